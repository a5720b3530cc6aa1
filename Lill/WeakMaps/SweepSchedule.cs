namespace LightLinkedList;

/// <summary>Decides whether an unloading map is swept at a turn of its finalizer job. Most turns must pass without that.</summary>
/// <remarks>
/// A collection during one map's sweep queues the jobs of the others again, and a sweep's own garbage can bring one. If every
/// turn swept, the finalizer's queue would never empty. A job in that queue also keeps its context loaded.
/// </remarks>
internal struct SweepSchedule
{
    private const int Period = 8;

    private int _contextsAtSweep, _turnsSinceSweep;
    private bool _hasNewEntry, _wasOvertaken;

    /// <summary>Whether this is one of the few turns at which to look for dead keys.</summary>
    public readonly bool IsTimeToCheck => _turnsSinceSweep % Period == 0;

    public void NoteNewEntry() => _hasNewEntry = true;

    /// <param name="contexts">How many contexts were unloading.</param>
    /// <param name="wasOvertaken">Whether a full collection came during the sweep.</param>
    public void NoteSweep(int contexts, bool wasOvertaken) => this = new() { _contextsAtSweep = contexts, _wasOvertaken = wasOvertaken };

    /// <summary>Counts a turn, and tells whether a new entry or another unloading context calls for a sweep.</summary>
    public bool TakeTurn(int contexts)
    {
        // A plug-in that runs on may have new entries at every turn. They wait if sweeps cannot keep up with collections.
        bool isResting = ++_turnsSinceSweep < Period && _wasOvertaken;
        return contexts != _contextsAtSweep || (_hasNewEntry && !isResting && contexts > 0);
    }
}
