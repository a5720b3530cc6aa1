namespace LightLinkedList;

/// <summary>A list's handlers. It takes the place of the list's admission, passes everything on to that, and posts events.</summary>
internal sealed class ListEvents<T> : Admission<T> where T : class
{
    private readonly bool _ownsQueue;

    public Delegate[]? OnAdded;
    public Delegate[]? OnRemoved;

    public ListEvents(Admission<T>? inner)
    {
        EventQueue<T>? shared = inner?.ShareQueue();
        _ownsQueue = shared is null;
        Queue = shared ?? new();
        Inner = inner;
        Events = this;
    }

    /// <summary>The admission that the list would have without handlers.</summary>
    public Admission<T>? Inner { get; private set; }

    public override EventQueue<T> Queue { get; }

    /// <summary>Whether the list can do without this. A handler that subscribes in mid-delivery must find the same queue.</summary>
    public bool IsSpent => OnAdded is null && OnRemoved is null && !(_ownsQueue && Queue.IsDelivering);

    /// <summary>Whether a single edit causes one event, with none ahead of it, which therefore need not be posted.</summary>
    public bool CanSkipQueue => Inner is null && !Queue.IsDelivering;

    public override void Prepare(T item, string name) => Inner?.Prepare(item, name);

    public override void Added(T item)
    {
        Inner?.Added(item);
        if (OnAdded is { } handlers) Queue.Post(handlers, item);
    }

    public override void Removed(T item)
    {
        Inner?.Removed(item);
        if (OnRemoved is { } handlers) Queue.Post(handlers, item);
    }

    public void Detach()
    {
        OnAdded = OnRemoved = null;
        Inner = Detached;
        IsDetached = true;
    }

    /// <summary>The caller holds the lock on this object.</summary>
    public bool TryAttach(Admission<T>? admission)
    {
        if (!IsDetached) return false;

        Inner = admission;
        IsDetached = false;
        return true;
    }
}
