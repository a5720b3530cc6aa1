namespace LightLinkedList;

/// <summary>The free batches of a collectible type, which all threads share.</summary>
/// <remarks>
/// Such a type must use no thread static. .NET 9, 10 and 11 give its index to a type of a later context, and a thread that had used
/// it then clears a handle of that context as it ends: see FreeLoaderAllocatorHandlesForTLSData in the runtime. This is a
/// class apart because a static initializer in <see cref="Batch{T}"/> slows all its members on Mono.
/// </remarks>
internal static class SharedBatches<T> where T : class
{
    public static readonly bool AreNeeded = LoadContexts.IsCollectible(typeof(Batch<T>));

    private static readonly object Gate = new();
    private static Batch<T>? s_free;

    public static Batch<T> Borrow()
    {
        lock (Gate)
        {
            Batch<T> batch = s_free ?? new(isShared: true);
            s_free = batch.NextFree;
            return batch;
        }
    }

    public static void Return(Batch<T> batch)
    {
        lock (Gate) (batch.NextFree, s_free) = (s_free, batch);
    }
}
