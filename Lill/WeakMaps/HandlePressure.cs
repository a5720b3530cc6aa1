using System.Runtime;

namespace LightLinkedList;

/// <summary>Tells the collector about the handles of dead entries in the runtime's weak tables, so that it frees them.</summary>
/// <remarks>
/// <para>
/// Such a table frees a dead entry's handle only after several full collections. Handles are native memory, which the collector
/// does not count, so a program with a steady heap would pile them up: https://github.com/dotnet/runtime/issues/50683.
/// </para>
/// <para>
/// The table does not say when an entry dies, so a sample of entries is watched. Each death there is later reported as memory
/// pressure, and the runtime decides when that is worth a collection. While no entry dies, nothing is reported.
/// </para>
/// </remarks>
internal static class HandlePressure
{
    private const string OffSwitch = "LightLinkedList.DisableMemoryPressure";

    // A prime, so that the sample does not fall in step with a program that makes several kinds of entry in turn.
    private const int EntriesPerSample = 1021;

    // More than a handle takes. The runtime weighs pressure against the whole heap, and 64 did nothing beside one of 200 MB.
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

    // One death at a time, because the handles need several collections, and a lump of pressure would bring only one.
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
