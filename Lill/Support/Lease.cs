namespace LightLinkedList;

/// <summary>Holds an object until two full collections have passed without a renewal.</summary>
/// <remarks>A weak reference would lose it at every collection, even if it were used in every frame.</remarks>
internal sealed class Lease
{
    private volatile bool _isRenewed = true;

    public Lease(object value)
    {
        Value = value;
        _ = new Finalizer(this);
    }

    /// <summary>Null once the lease has run out, which happens on the finalizer's thread.</summary>
    public object? Value { get; private set; }

    public void Renew() => _isRenewed = true;

    // Nothing refers to it, so it is finalized at each collection of its generation, which is soon the oldest.
    private sealed class Finalizer(Lease lease)
    {
        ~Finalizer()
        {
            if (lease._isRenewed) GC.ReRegisterForFinalize(this);
            else lease.Value = null;
            lease._isRenewed = false;
        }
    }
}
