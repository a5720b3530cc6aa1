using System.Collections.Immutable;
using System.Collections.ObjectModel;
using System.Numerics;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.RegularExpressions;

namespace LightLinkedList.Tests.Game;

internal enum Suit { Clubs, Hearts, Spades }

internal sealed class Card(string name) : Prop(name)
{
    public Suit Suit { get; set; }

    public double Odds { get; set; }

    /// <summary>A property that old saves have, and that the game has retired.</summary>
    [JsonIgnore]
    public int Price { get; set; }
}

internal sealed class Pet() : Prop("pet")
{
    public Pet Friend { get; set; }
}

internal sealed class Barrel(int pints) : Prop("barrel")
{
    public int Contents { get; set; } = pints;
}

internal record Stone(int Weight);

internal sealed record Ruby(int Weight, int Carats) : Stone(Weight);

internal interface IRune;

internal sealed class Rune : IRune;

[JsonDerivedType(typeof(Curse), "curse")]
internal interface ISpell;

internal sealed record Curse(int Turns) : ISpell;

internal readonly struct Coins(int count)
{
    public int Count { get; } = count;
}

/// <summary>Equal to any other, as a type that compares only an id may be.</summary>
internal sealed class Badge
{
    public int Rank { get; private set; }

    public Badge Promoted() => new() { Rank = Rank + 1 };

    public override bool Equals(object obj) => obj is Badge;

    public override int GetHashCode() => 0;
}

internal sealed class Job
{
    public int Progress { get; set; }
}

/// <summary>All that it holds may be shared, but for its jobs, which it copies only if it is told to.</summary>
internal sealed class Worker() : Prop("worker")
{
    public List<Job> Jobs { get; set; }

    public bool CopiesJobs { get; set; }

    public string Title { get; set; } = "smith";

    public Stone Stone { get; set; } = new(1);

    public Uri Home { get; set; } = new("app:forge");

    public Job[] NoJobs { get; set; } = [];

    public IReadOnlyList<int> NoNumbers { get; set; } = [];

    public IReadOnlyList<int> Numbers { get; set; } = [1, 2];

    public ImmutableHashSet<int> Skills { get; set; } = [3];

    public override Thing Clone()
    {
        var copy = (Worker)base.Clone();
        if (CopiesJobs) copy.Jobs = Jobs.ConvertAll(job => new Job { Progress = job.Progress });
        return copy;
    }
}

internal sealed record Vow(ImmutableArray<int> Days, List<int> Lapses = null);

internal sealed class Robe
{
    public int Size { get; init; }
}

/// <summary>As it is made, nothing that it holds can be changed, so a copy may share it all.</summary>
internal sealed class Monk() : Prop("monk")
{
#pragma warning disable SYSLIB1045 // A generated one would be static, and so the same object after a load.
    private readonly Regex _prayer = new("^om+$");
#pragma warning restore SYSLIB1045
    private readonly ReadOnlyDictionary<string, int> _fasts = new(new Dictionary<string, int> { ["lent"] = 40 });
    private readonly object _lock = new();
#if NET9_0_OR_GREATER
    private readonly Lock _newerLock = new();
#else
    private readonly object _newerLock = new();
#endif

    public IReadOnlyList<string> Tags { get; set; } = ["calm", "bald"];

    public IReadOnlyDictionary<string, IReadOnlyList<int>> Hours { get; set; } = new Dictionary<string, IReadOnlyList<int>> { ["bell"] = [6, 18] };

    public IEnumerable<int> Steps { get; set; } = [1, 2];

    public Vow Vow { get; set; } = new([1, 2]);

    public IReadOnlyList<Robe> Robes { get; set; } = [new() { Size = 1 }, new() { Size = 2 }];

    public JsonElement Rule { get; set; } = JsonDocument.Parse("[1,2]").RootElement;

    public Robe Worn { get; set; }

    public IReadOnlyList<Job> Chores { get; set; }

    public List<string> Drafts { get; set; }

    public int[] Beads { get; set; }

    public Job Job { get; set; }

    public StringBuilder Letter { get; set; }

    public bool Prays(string words)
    {
        lock (_lock) lock (_newerLock) return _prayer.IsMatch(words) || _fasts.ContainsKey(words);
    }
}

/// <summary>Keeps a handler on its list as the manual says to.</summary>
internal sealed class Troll : Prop
{
    private LillList<Stone> _runes;

    public Troll() : base("troll") => Runes = [];

    public int Gained { get; set; }

    public LillList<Stone> Runes { get => _runes; set => (_runes = value).Added += _ => Gained++; }

    public override Thing Clone()
    {
        var copy = (Troll)base.Clone();
        copy.Runes = [.. Runes];
        return copy;
    }
}

/// <summary>Can be saved with a name twice in one object.</summary>
internal sealed class Mod() : Prop("mod")
{
    public Dictionary<char, int> Letters { get; set; }

    public JsonElement Settings { get; set; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool IsTooBig { get => false; set => throw new InsufficientMemoryException(); }
}

/// <summary>Has a type with a common name, and a dictionary that already has its keys when it is loaded.</summary>
internal sealed class Diary() : Prop("diary")
{
    public List<Entry> Entries { get; set; } = [];

    [JsonObjectCreationHandling(JsonObjectCreationHandling.Populate)]
    public Dictionary<string, int> Counts { get; } = new() { ["days"] = 0 };

    internal sealed record Entry(string Text);
}

/// <summary>Saves whole as it is made. Each member has a way to lose state.</summary>
internal sealed class Pouch() : Prop("pouch")
{
    public readonly List<int> Fixed = [];
    private int _secret, _health = 10;

    public LillList<Stone> NoSetter { get; } = [];

    public int PrivateSetter { get; private set; }

    public List<Stone> Stones { get; set; } = [];

    public Stack<int> Pile { get; set; } = new();

    public Random Dice { get; set; }

    public Dictionary<string, object> Notes { get; set; } = [];

    public Coins Coins { get; set; }

    public IRune Rune { get; set; }

    public Badge Badge { get; set; }

    public (int, Badge) Award { get; set; }

    public HashSet<string> Names { get; set; } = [];

    public Thing Target { get; set; }

    public List<Job> Jobs { get; set; } = [];

    public Queue<Job> Queued { get; set; } = new();

    public ImmutableList<Job> Planned { get; set; } = [];

    public Job Current { get; set; }

    [JsonIgnore]
    public int Health => _health;

    [JsonIgnore(Condition = JsonIgnoreCondition.Never)]
    public int Never { get; private set; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public int UnlessZero { get; set; } = 1;

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string UnlessNull { get; set; } = "";

    public void Hurt() => _health--;

    public void CountNever() => Never++;

    public int Whisper() => ++_secret;

    public void Count() => PrivateSetter++;
}

/// <summary>State that a game commonly has, all of which either loads or need not.</summary>
internal sealed class Ordinary() : Prop("ordinary")
{
    public Vector3 Place = new(1.5f, float.NaN, -0f);
    public Quaternion Facing = Quaternion.CreateFromYawPitchRoll(1, 2, 3);
    public (int Row, string Label) Cell = (3, "c");
    public int[][] Grid = [[1], [2, 3]];

    [JsonInclude]
    internal int Included;

    [JsonIgnore]
    private string _description;

    private readonly object _lock = new();

    public event Action Changed;

    public (long, decimal, float, double, char, bool, byte?) Numbers { get; set; }

    public string Text { get; set; }

    public (DateTime, DateTime, DateTimeOffset, TimeSpan, DateOnly, Guid, Uri) Stamps { get; set; }

    public Stone Stone { get; set; }

    public ISpell Spell { get; set; }

    public List<Stone> Stones { get; set; } = [];

    public LillList<Stone> Linked { get; set; } = [];

    public Dictionary<Suit, List<int>> BySuit { get; set; } = [];

    public HashSet<int> Seen { get; set; } = [];

    public SortedSet<int> Sorted { get; set; } = [];

    public Queue<int> Waiting { get; set; } = new();

    public LinkedList<int> Chain { get; set; } = new();

    public ImmutableArray<int> Frozen { get; set; } = [];

    public IReadOnlyList<int> Behind { get; set; }

    public int Weight => Stones.Sum(stone => stone.Weight);

    [JsonIgnore]
    public Random Dice { get; set; } = new();

    public string Describe()
    {
        lock (_lock) Changed?.Invoke();
        return _description ??= $"{Name} {Text}";
    }
}
