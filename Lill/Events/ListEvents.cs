namespace LightLinkedList;

/// <summary>The admission of a list that has handlers and no exclusive key.</summary>
internal sealed class ListEvents<T>() : Admission<T>(isExclusive: false) where T : class
{
    public override EventQueue<T> Queue { get; } = new();

    public override int EventsFor(int adding, int removing) => (OnAdded is null ? 0 : adding) + (OnRemoved is null ? 0 : removing);

    public override EventQueue<T> RequireQueue() => Queue;

    public override void Added(T item) => Queue.Post(keyHandlers: null, owner: null, OnAdded, item);

    public override void Removed(T item) => Queue.Post(keyHandlers: null, owner: null, OnRemoved, item);
}
