namespace LightLinkedList.Tests;

internal interface IVowel;

internal class Item(string name)
{
    public string Name { get; } = name;

    public override string ToString() => Name;
}

internal sealed class Vowel(string name) : Item(name), IVowel;

/// <summary>Items named by one letter, so that a list can be spelt as a word.</summary>
internal static class Items
{
    private static readonly Item[] Letters =
        [.. "abcdefghijklmnopqrstuvwxyz".Select(c => c is 'a' or 'e' or 'i' or 'o' or 'u' ? new Vowel($"{c}") : new Item($"{c}"))];

    public static readonly Item A = Letter('a'), B = Letter('b'), C = Letter('c'), D = Letter('d'), E = Letter('e');
    public static readonly Item X = Letter('x'), Y = Letter('y');

    public static Item Letter(char name) => Letters[name - 'a'];

    public static int ByName(Item p, Item q) => string.CompareOrdinal(p.Name, q.Name);

    public static LillList<Item> ListOf(string word) => new(word.Select(Letter));

    /// <summary>The same items in a long table, which is not reserved.</summary>
    public static LillList<Item> LongListOf(string word) => ListOf(word).MadeLong();

    public static LillList<T> MadeLong<T>(this LillList<T> list) where T : class
    {
        list.Table.Reserve(adding: LinkTable.MaxShortCapacity + 1, removing: 0);
        return list;
    }

    /// <summary>Spells what is left of a walk.</summary>
    public static string Rest(this IEnumerator<Item> walk)
    {
        string seen = "";
        while (walk.MoveNext()) seen += walk.Current;
        return seen;
    }

    public static Item[] Many(int count) => [.. Enumerable.Range(0, count).Select(i => new Item($"{i}"))];

    public static string Spell(this IEnumerable<object> items) => string.Concat(items);

    /// <summary>Checks the order both ways, the count and the table's invariants.</summary>
    public static void ShouldSpell<T>(this LillList<T> list, string word) where T : class
    {
        list.Spell().ShouldBe(word);
        list.Reversed.Spell().ShouldBe(new string([.. word.Reverse()]));
        list.Count.ShouldBe(word.Length);
        Invariants.Check(list);
    }
}
