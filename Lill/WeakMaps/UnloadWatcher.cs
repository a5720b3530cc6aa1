using System.Reflection;
using System.Runtime.CompilerServices;

namespace LightLinkedList;

/// <summary>Makes the maps for one collectible type of value, and tells them when a context of that type starts to unload.</summary>
/// <remarks>It works by reflection, because netstandard2.0 has no load contexts but .NET 9 and older load that build.</remarks>
internal sealed class UnloadWatcher
{
    private readonly ConditionalWeakTable<UnloadableWeakMap, object?> _maps = new();
    private readonly Type _type;
    private bool _isUnloading;

    private UnloadWatcher(Type type) => _type = type;

    /// <summary>Null for a type that cannot be unloaded.</summary>
    public static UnloadWatcher? For(Type type)
    {
        if (!Portable.IsCollectible(type)) return null;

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
            else _maps.Add(map, null);
        }

        return map;
    }

    private static IEnumerable<Assembly> AssembliesOf(Type type) =>
        (type.GetElementType() is { } element ? [element] : type.GenericTypeArguments).SelectMany(AssembliesOf).Append(type.Assembly);

    // The contexts are looked up each time. Holding one would stop it from unloading by being dropped.
    private void Listen(bool on)
    {
        if (Type.GetType("System.Runtime.Loader.AssemblyLoadContext, System.Runtime.Loader") is not { } contexts) return;

        EventInfo unloading = contexts.GetEvent("Unloading")!;
        var handler = Delegate.CreateDelegate(unloading.EventHandlerType!, this, new Action<object>(OnUnloading).Method);
        foreach (Assembly assembly in AssembliesOf(_type).Distinct())
        {
            object? context = contexts.GetMethod("GetLoadContext")!.Invoke(null, [assembly]);
            if (context is null || contexts.GetProperty("IsCollectible")?.GetValue(context) is not true) continue;

            if (on) unloading.AddEventHandler(context, handler);
            else unloading.RemoveEventHandler(context, handler);
        }
    }

    private void OnUnloading(object context)
    {
        // A generic type may span contexts, and a handler left on another would keep this one.
        Listen(false);
        lock (_maps)
        {
            _isUnloading = true;
            foreach (var entry in (IEnumerable<KeyValuePair<UnloadableWeakMap, object?>>)(object)_maps) entry.Key.BecomeStrong();
        }
    }
}
