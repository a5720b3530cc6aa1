namespace LightLinkedList;

/// <summary>A key's say in what enters and leaves one of its lists. Lists that take any item have none.</summary>
internal abstract class Admission<T> where T : class
{
    /// <summary>Refuses everything: the state of a list whose owner is detached.</summary>
    public static readonly Admission<T> Detached = new DetachedAdmission();

    public bool IsDetached { get; private set; }

    /// <summary>Does whatever may throw for an item that is about to be added.</summary>
    public abstract void Prepare(T item);

    /// <summary>Must not throw.</summary>
    public virtual void Added(T item)
    {
    }

    /// <summary>Must not throw.</summary>
    public virtual void Removed(T item)
    {
    }

    private sealed class DetachedAdmission : Admission<T>
    {
        public DetachedAdmission() => IsDetached = true;

        public override void Prepare(T item) => Throw.Detached();
    }
}
