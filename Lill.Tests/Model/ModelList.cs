using static LightLinkedList.Tests.Invariants;

namespace LightLinkedList.Tests;

/// <summary>One unbroken stay of an item in a list. An item that leaves and comes back has a new one.</summary>
internal sealed class Stay(Item item)
{
    public Item Item { get; } = item;

    public bool Ended { get; set; }
}

/// <summary>The contract, written the slow and obvious way on a <see cref="List{T}"/>.</summary>
internal sealed class ModelList
{
    public List<Stay> Stays { get; } = [];

    /// <summary>The other list under the same exclusive key, if any.</summary>
    public ModelList Rival { get; set; }

    public int Count => Stays.Count;

    public IEnumerable<Item> Items => Stays.Select(stay => stay.Item);

    public Item At(int index) => index >= 0 && index < Count ? Stays[index].Item : null;

    public int IndexOf(Item item) => Stays.FindIndex(stay => stay.Item == item);

    public bool Insert(int index, Item item)
    {
        if (IndexOf(item) >= 0) return false;

        Rival?.Remove(item);
        Stays.Insert(index, new Stay(item));
        return true;
    }

    public int InsertAll(int index, IEnumerable<Item> items) => items.Count(item => Insert(index, item) && ++index > 0);

    public Item RemoveAt(int index)
    {
        Item item = At(index);
        if (item is null) return null;

        Stays[index].Ended = true;
        Stays.RemoveAt(index);
        return item;
    }

    public bool Remove(Item item) => RemoveAt(IndexOf(item)) is not null;

    public Item[] RemoveRange(int start, int count) => [.. Enumerable.Range(0, count).Select(_ => RemoveAt(start))];

    /// <summary>Moves an item to the gap before <paramref name="gap"/>, counted before the move.</summary>
    public void Move(int from, int gap)
    {
        Stay stay = Stays[from];
        Stays.RemoveAt(from);
        Stays.Insert(gap > from ? gap - 1 : gap, stay);
    }

    public void Swap(int i, int j) => (Stays[i], Stays[j]) = (Stays[j], Stays[i]);

    public void SortBy(Func<Item, int> key)
    {
        Stay[] sorted = [.. Stays.OrderBy(stay => key(stay.Item))];
        Stays.Clear();
        Stays.AddRange(sorted);
    }

    public void Check(LillList<Item> list)
    {
        Invariants.Check(list);
        Require(list.Count == Count && list.First == At(0) && list.Last == At(Count - 1), "count and ends match");
        Require(list.ToArray().SequenceEqual(Items), "the order matches");
    }
}
