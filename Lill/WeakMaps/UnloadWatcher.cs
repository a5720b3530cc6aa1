using System.Reflection;
using System.Runtime.CompilerServices;

namespace LightLinkedList;

/// <summary>Makes the maps for one collectible type of value, and tells them when a context of that type starts to unload.</summary>
internal sealed class UnloadWatcher
{
    private readonly ConditionalWeakTable<UnloadableWeakMap, object> _maps = new();
    private readonly Type _type;
    private readonly Action<object> _onUnloading;
    private bool _isUnloading;

    private UnloadWatcher(Type type)
    {
        _type = type;
        _onUnloading = OnUnloading;
    }

    /// <summary>Null for a type that cannot be unloaded.</summary>
    public static UnloadWatcher? For(Type type)
    {
        if (!LoadContexts.IsCollectible(type)) return null;

        var watcher = new UnloadWatcher(type);
        watcher.Listen(true);
        return watcher;
    }

    public UnloadableWeakMap NewMap()
    {
        var map = new UnloadableWeakMap();
        lock (_maps)
        {
            if (_isUnloading) map.BecomeStrong();
            else _maps.Add(map, map);
        }

        return map;
    }

    private static IEnumerable<Assembly> AssembliesOf(Type type) =>
        (type.GetElementType() is { } element ? [element] : type.GenericTypeArguments).SelectMany(AssembliesOf).Append(type.Assembly);

    // The contexts are looked up each time. Holding one would stop it from unloading by being dropped.
    private void Listen(bool on)
    {
        foreach (Assembly assembly in AssembliesOf(_type).Distinct()) LoadContexts.Listen(assembly, _onUnloading, on);
    }

    private void OnUnloading(object context)
    {
        // A generic type may span contexts, and a handler left on another would keep this one.
        Listen(false);
        lock (_maps)
        {
            _isUnloading = true;
            foreach (var entry in Portable.Entries(_maps)) entry.Key.BecomeStrong();
        }
    }
}
