using System.Runtime;

namespace LightLinkedList;

/// <summary>Tells the collector about dead entries in the runtime's weak tables, so that it frees what they leave behind.</summary>
/// <remarks>
/// <para>
/// A table that is full copies its live entries to a new container. The old containers, and the handles of their dead entries,
/// then wait for several full collections. A program with a steady heap seldom gets one, and so would pile them up:
/// https://github.com/dotnet/runtime/issues/50683.
/// </para>
/// <para>
/// The table does not say when an entry dies, so a sample of entries is watched. Each death there is reported once, as memory
/// pressure, when later entries are added. The runtime decides when that is worth a collection.
/// </para>
/// </remarks>
internal static class HandlePressure
{
    private const string OffSwitch = "LightLinkedList.DisableMemoryPressure";

    // A prime, so that the sample does not fall in step with a program that makes several kinds of entry in turn.
    private const int EntriesPerSample = 1021;

    // More than a dead entry takes. The runtime weighs pressure against the whole heap, and 64 did nothing beside one of 200 MB.
    private const long BytesPerEntry = 256;

    // For all maps together, since a program may spread its owners over many keys. The list is also the lock.
    private static readonly List<WeakReference> Samples = [];
    private static int s_entries, s_unreportedDeaths, s_collectionsSeen;

    /// <summary>Counts a new entry, by its value, which dies with its key or with its map.</summary>
    public static void NoteNewEntry(object value)
    {
        if (Interlocked.Increment(ref s_entries) % EntriesPerSample != 0 || !IsWelcome() || !SampleAndTakeDeath(value)) return;

        // The runtime goes by what was added since the last full collection, so taking it back at once loses nothing.
        GC.AddMemoryPressure(EntriesPerSample * BytesPerEntry);
        GC.RemoveMemoryPressure(EntriesPerSample * BytesPerEntry);
    }

    // Pressure would start a collection even in LowLatency mode, and under Native AOT it would end a no-GC region.
    private static bool IsWelcome() =>
        GCSettings.LatencyMode is not (GCLatencyMode.LowLatency or GCLatencyMode.NoGCRegion) && !(AppContext.TryGetSwitch(OffSwitch, out bool isOff) && isOff);

    // One death at a time, because the containers need several collections, and a lump of pressure would bring only one.
    private static bool SampleAndTakeDeath(object value)
    {
        lock (Samples)
        {
            int collections = GC.CollectionCount(0);
            if (collections != s_collectionsSeen) s_unreportedDeaths += Samples.RemoveAll(static sample => !sample.IsAlive);
            s_collectionsSeen = collections;
            Samples.Add(new WeakReference(value));
            if (s_unreportedDeaths == 0) return false;

            s_unreportedDeaths--;
            return true;
        }
    }
}
