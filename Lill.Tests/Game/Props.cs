using System.Runtime.CompilerServices;
using System.Text.Json.Serialization;

namespace LightLinkedList.Tests.Game;

/// <summary>Counts the calls that it gets. A copy or a load keeps the counts, so a second start shows.</summary>
internal record Prop(string Name) : Thing
{
    public int Starts { get; set; }

    public int CleanUps { get; set; }

    public sealed override void Start(World world, Thing owner)
    {
        Starts++;
        OnStart(world, owner);
    }

    public sealed override void CleanUp(World world, Thing owner)
    {
        CleanUps++;
        OnCleanUp(world, owner);
    }

    protected virtual void OnStart(World world, Thing owner) { }

    protected virtual void OnCleanUp(World world, Thing owner) { }
}

internal sealed record Light() : Prop("light");

internal sealed record Weapon(string Name) : Prop(Name);

internal sealed record Bag() : Prop("bag");

/// <summary>Drops its bags where it stood.</summary>
internal sealed record Orc() : Prop("orc")
{
    protected override void OnCleanUp(World world, Thing owner)
    {
        foreach (Bag bag in world.PartsOf<Bag>(this))
        {
            if (world.IsAlive(bag)) world.Add(owner, bag);
        }
    }
}

internal sealed record Heart() : Prop("heart")
{
    protected override void OnCleanUp(World world, Thing owner)
    {
        if (owner != world.Root) world.Destroy(owner);
    }
}

internal sealed record Engine() : Prop("engine")
{
    protected override void OnStart(World world, Thing owner)
    {
        world.Add(owner, new Prop("tank"));
        world.Add(owner, new Battery());
    }
}

internal sealed record Battery() : Prop("battery")
{
    protected override void OnStart(World world, Thing owner) => world.Add(owner, new Prop("fuel"));
}

internal sealed record Mine() : Prop("mine")
{
    protected override void OnCleanUp(World world, Thing owner) => throw new FormatException("bang");
}

/// <summary>Leaves a light and another ghost with its owner, which never ends if those get clean-ups in a dying owner.</summary>
internal sealed record Ghost() : Prop("ghost")
{
    protected override void OnCleanUp(World world, Thing owner)
    {
        world.Add(owner, new Light());
        world.Add(owner, new Ghost());
    }
}

internal sealed record Scripted(string Name) : Prop(Name)
{
    [JsonIgnore]
    public Action WhenStarted { get; init; }

    [JsonIgnore]
    public Action WhenCleanedUp { get; init; }

    protected override void OnStart(World world, Thing owner) => WhenStarted?.Invoke();

    protected override void OnCleanUp(World world, Thing owner) => WhenCleanedUp?.Invoke();
}

/// <summary>Has a list of its own, and refuses to be copied when that is empty.</summary>
internal sealed record Scroll : Prop
{
    public Scroll() : base("scroll") { }

    private Scroll(Scroll other) : base(other) =>
        Runes = other.Runes.Count == 0 ? throw new FormatException("blank") : [.. other.Runes.Select(rune => new StrongBox<int>(rune.Value))];

    public LillList<StrongBox<int>> Runes { get; set; } = [];
}
