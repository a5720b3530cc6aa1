namespace LightLinkedList;

/// <summary>An item in scratch space. In a struct, a store needs no check of the array's type.</summary>
internal readonly struct Held(object item)
{
    public readonly object Item = item;
}

/// <summary>Scratch space for the items of one bulk call, on loan from its thread.</summary>
/// <remarks>A call made from inside the caller's predicate, comparison or source borrows another, so any may nest.</remarks>
internal sealed class Batch : IDisposable
{
    [ThreadStatic]
    private static Batch? t_free;

    private Batch? _nextFree;

    public Scratch<Held> Space { get; } = new();

    public int Count => Space.Count;

    public object this[int index] => Space.Items[index].Item;

    public static Batch Borrow()
    {
        Batch batch = t_free ?? new Batch();
        t_free = batch._nextFree;
        return batch;
    }

    public void Add(object item) => Space.Add(new Held(item));

    public void Dispose()
    {
        Space.Clear();
        _nextFree = t_free;
        t_free = this;
    }
}
