using System.Runtime.InteropServices;

namespace LightLinkedList;

/// <summary>Looks after one map at each collection of its generation. Nothing refers to it, so each of those finalizes it.</summary>
/// <remarks>
/// The context's own event would not do, since a map may be made after it. The context is looked up each time, because
/// holding it would stop it from unloading by being dropped.
/// </remarks>
/// <param name="map">The map, which this keeps from being freed until it has been made strong.</param>
/// <param name="table">The map's weak table. That would throw once it was finalized, so it has a root for as long as it is in use.</param>
/// <param name="valueType">The collectible type of the map's values.</param>
internal sealed class UnloadWatcher(UnloadableWeakMap map, object table, Type valueType)
{
    private readonly GCHandle _root = GCHandle.Alloc(table);

    ~UnloadWatcher()
    {
        try
        {
            if (map.IsAbandoned)
            {
                // Coming back again would keep the context loaded.
                map.BecomeStrong();
                _root.Free();
                return;
            }

            if (LoadContexts.UnloadingOf(valueType) is { Length: > 0 } contexts) map.HoldValuesOfKeysOutside(contexts);
        }
        catch (OutOfMemoryException)
        {
            // The map is unchanged, and the next collection tries again. An exception here would end the process.
        }

        GC.ReRegisterForFinalize(this);
    }
}
