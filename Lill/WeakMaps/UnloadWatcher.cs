using System.Runtime.CompilerServices;

namespace LightLinkedList;

/// <summary>Makes the maps for one collectible type of value, and tells them when a context of that type has started to unload.</summary>
/// <remarks>The context's own event would not do, since the type may be first used after it.</remarks>
internal sealed class UnloadWatcher
{
    private readonly ConditionalWeakTable<UnloadableWeakMap, object> _maps = new();
    private readonly Type _type;
    private bool _isUnloading;

    // The root holds the type until the maps have been told. It does not hold the context, which may unload by being dropped.
    public UnloadWatcher(Type type) => _ = new AtEachCollection(TellIfUnloading, _type = type, rooted: this);

    public UnloadableWeakMap NewMap()
    {
        var map = new UnloadableWeakMap();
        lock (_maps)
        {
            if (_isUnloading) map.PrepareToUnload(_type);
            else _maps.Add(map, map);
        }

        return map;
    }

    private bool TellIfUnloading(Type type)
    {
        if (LoadContexts.UnloadingOf(type).Length == 0 && !LoadContexts.GoesUnannounced(type)) return false;

        lock (_maps)
        {
            foreach (var entry in Portable.Entries(_maps)) entry.Key.PrepareToUnload(type).Advance(type);
            return _isUnloading = true;
        }
    }
}
