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

    private static readonly Stack<Batch<T>> Free = new();

    public static Batch<T> Borrow()
    {
        lock (Free) return Free.Count > 0 ? Free.Pop() : new(isShared: true);
    }

    public static void Return(Batch<T> batch)
    {
        lock (Free) Free.Push(batch);
    }
}
