namespace LightLinkedList;

/// <summary>Finds the exclusive keys of a collectible type in its context's last finalizers, when every weak reference has been cleared.</summary>
internal static class PluginKeys<T> where T : class
{
    private static readonly WeakMap<Memberships<T>>? All = LoadContexts.IsCollectible(typeof(PluginKeys<T>)) ? new WeakMap<Memberships<T>>() : null;

    public static void Note(LillExclusiveKey<T> key, Memberships<T> memberships) => All?.GetOrAdd(key, memberships);

    /// <summary>Null if the key is gone, or its type is not collectible. O(keys).</summary>
    public static LillExclusiveKey<T>? Find(Memberships<T> memberships) => (LillExclusiveKey<T>?)All?.Keys(memberships.Equals).FirstOrDefault();
}
