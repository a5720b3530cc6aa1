namespace LightLinkedList;

/// <summary>A say in what enters and leaves a list, for its key or its handlers. Plain lists have none.</summary>
internal abstract class Admission<T> where T : class
{
    /// <summary>Refuses everything: the state of a list whose owner is detached.</summary>
    public static readonly Admission<T> Detached = new DetachedAdmission();

    private volatile bool _isDetached;

    public bool IsDetached
    {
        get => _isDetached;
        protected set => _isDetached = value;
    }

    /// <summary>This object, if it is the one that holds the list's handlers. A field is cheaper than a cast.</summary>
    public ListEvents<T>? Events { get; protected set; }

    /// <summary>Where the events caused by this list's changes wait, if there can be any.</summary>
    public virtual EventQueue<T>? Queue => null;

    /// <summary>The queue that the list's handlers must share with those of other lists, if any.</summary>
    public virtual EventQueue<T>? ShareQueue() => null;

    /// <summary>Does whatever may throw for an item that is about to be added.</summary>
    /// <param name="item">The item.</param>
    /// <param name="name">The argument to blame.</param>
    public abstract void Prepare(T item, string name);

    /// <summary>Must not throw, or run the caller's code.</summary>
    public virtual void Added(T item)
    {
    }

    /// <summary>Must not throw, or run the caller's code.</summary>
    public virtual void Removed(T item)
    {
    }

    private sealed class DetachedAdmission : Admission<T>
    {
        public DetachedAdmission() => IsDetached = true;

        public override void Prepare(T item, string name) => Throw.Detached();
    }
}
