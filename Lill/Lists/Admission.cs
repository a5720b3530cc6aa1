namespace LightLinkedList;

/// <summary>What a list tells of each item that enters or leaves. It holds the list's handlers, and posts their events.</summary>
/// <remarks>
/// <code>
/// The list's admission   When                                      Ends
/// none                   plain or detached, with no handlers       at a subscription, or Attach under an exclusive key
/// ListEvents             plain, with handlers or still delivering  when it has no handlers and has delivered
/// an exclusive key's     attached under that key                   at Detach
/// </code>
/// Only the list's one writer changes it. The exception is an exclusive key's Attach, which finds a detached list with none.
/// </remarks>
internal abstract class Admission<T>(bool isExclusive) where T : class
{
    public Delegate[]? OnAdded { get; set; }

    public Delegate[]? OnRemoved { get; set; }

    /// <summary>Where this list's events wait. Null if no handler could hear of them.</summary>
    public abstract EventQueue<T>? Queue { get; }

    /// <summary>Whether this is an exclusive key's, which must hear of every change and shares its queue among its lists.</summary>
    public bool IsExclusive { get; } = isExclusive;

    /// <summary>The most events that so many adds and removals can post.</summary>
    public abstract int EventsFor(int adding, int removing);

    /// <summary>The queue, which is made now if there is none.</summary>
    public abstract EventQueue<T> RequireQueue();

    /// <summary>Does whatever may throw for an item that is about to be added.</summary>
    /// <param name="item">The item.</param>
    /// <param name="name">The argument to blame.</param>
    public virtual void Prepare(T item, string name)
    {
    }

    /// <summary>Must not throw, or run the caller's code.</summary>
    public abstract void Added(T item);

    /// <summary>Must not throw, or run the caller's code.</summary>
    public abstract void Removed(T item);
}
