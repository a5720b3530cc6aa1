namespace LightLinkedList;

/// <summary>One slot of a <see cref="LinkTable"/>, which describes the states that it can be in.</summary>
internal struct Entry
{
    public object? Item;

    /// <summary>The table's clock when the item was added. It tells an item that stayed from one that left and came back.</summary>
    /// <remarks>Slot 0 has no item, and lends this to the <see cref="WalkRegistry"/>.</remarks>
    public long Stamp;

    public int Previous;

    public int Next;
}
