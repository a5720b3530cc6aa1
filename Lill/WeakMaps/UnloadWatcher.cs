using System.Runtime.CompilerServices;

namespace LightLinkedList;

/// <summary>Makes the maps for one collectible type of value, and tells them when a context of that type has started to unload.</summary>
/// <remarks>The context's own event would not do, since the type may be first used after it.</remarks>
internal sealed class UnloadWatcher
{
    private readonly ConditionalWeakTable<UnloadableWeakMap, object> _maps = new();
    private readonly Type _type;
    private bool _hasTold;

    private object[] _unloading = [];
    private int _askedAt = -1;

    public UnloadWatcher(Type type)
    {
        _type = type;
        UnloadableWeakMap.Rehearse(UnloadingContexts);

        // The root holds the type until the maps have been told. It does not hold the context, which may unload by being dropped.
        _ = new AtEachCollection(TellIfUnloading, rooted: this);
    }

    public UnloadableWeakMap NewMap()
    {
        var map = new UnloadableWeakMap();
        lock (_maps)
        {
            if (_hasTold) map.PrepareToUnload(UnloadingContexts);
            else _maps.Add(map, map);
        }

        return map;
    }

    private bool TellIfUnloading()
    {
        if (UnloadingContexts().Length == 0 && !LoadContexts.GoesUnannounced(_type)) return false;

        lock (_maps)
        {
            foreach (var entry in Portable.Entries(_maps))
            {
                entry.Key.PrepareToUnload(UnloadingContexts);

                // Its first sweep would otherwise wait for the next collection.
                entry.Key.Advance();
            }

            return _hasTold = true;
        }
    }

    // One answer for each collection serves all the maps, of which there may be thousands.
    private object[] UnloadingContexts()
    {
        int collections = GC.CollectionCount(0);
        if (collections != _askedAt) (_unloading, _askedAt) = (LoadContexts.UnloadingOf(_type), collections);
        return _unloading;
    }
}
