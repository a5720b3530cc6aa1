namespace LightLinkedList.Benchmarks;

/// <summary>The floor: a hand-written ring through fields in the items, which can therefore be in one list only.</summary>
internal readonly struct IntrusivePeer() : IPeer
{
    private readonly Item _end = new();

    public void Add(Item item)
    {
        Item last = _end.Previous ?? _end;
        item.Previous = last;
        item.Next = _end;
        item.IsLinked = true;
        last.Next = _end.Previous = item;
    }

    public bool Contains(Item item) => item.IsLinked;

    public void Remove(Item item)
    {
        item.Previous!.Next = item.Next;
        item.Next!.Previous = item.Previous;
        item.IsLinked = false;
    }

    public void MoveToLast(Item item)
    {
        Remove(item);
        Add(item);
    }

    public int Walk()
    {
        int sum = 0;
        for (Item item = _end.Next ?? _end; item != _end; item = item.Next!) sum += item.Value;
        return sum;
    }
}
