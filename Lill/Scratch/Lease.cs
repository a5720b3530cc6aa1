namespace LightLinkedList;

/// <summary>Holds an object until two full collections have passed without a renewal.</summary>
/// <remarks>A weak reference would lose it at every collection, even if it were used in every frame.</remarks>
internal sealed class Lease
{
    private volatile int _renewedAt = FullCollections;

    public Lease(object value)
    {
        Value = value;
        _ = new Finalizer(this);
    }

    /// <summary>Null once the lease has run out, which happens on the finalizer's thread.</summary>
    public object? Value { get; private set; }

    private static int FullCollections => GC.CollectionCount(GC.MaxGeneration);

    public void Renew() => _renewedAt = FullCollections;

    // Nothing refers to it, so it is finalized at each collection of its generation. Some runtimes also finalize it at exit
    // and when a domain unloads, and then it must not keep coming back.
    private sealed class Finalizer(Lease lease)
    {
        ~Finalizer()
        {
            bool isEnding = Environment.HasShutdownStarted || AppDomain.CurrentDomain.IsFinalizingForUnload();
            if (!isEnding && FullCollections - lease._renewedAt < 2) GC.ReRegisterForFinalize(this);
            else lease.Value = null;
        }
    }
}
