namespace LightLinkedList;

/// <summary>The free batches of a collectible type, which all threads share.</summary>
/// <remarks>
/// Such a type must use no thread static. .NET 10 and 11 give its index to a type of a later context, and a thread that had used
/// it then clears a handle of that context as it ends: see FreeLoaderAllocatorHandlesForTLSData in the runtime. This is a
/// class apart because a static initializer in <see cref="Batch{T}"/> slows all its members on Mono.
/// </remarks>
internal static class SharedBatches<T> where T : class
{
    public static readonly bool AreNeeded = LoadContexts.IsCollectible(typeof(Batch<T>));

    // Not a Stack, which would make the net472 build need System.dll.
    private static readonly List<Batch<T>> Free = [];

    public static Batch<T> Borrow()
    {
        lock (Free)
        {
            if (Free.Count == 0) return new(isShared: true);

            Batch<T> batch = Free[Free.Count - 1];
            Free.RemoveAt(Free.Count - 1);
            return batch;
        }
    }

    public static void Return(Batch<T> batch)
    {
        lock (Free) Free.Add(batch);
    }
}
