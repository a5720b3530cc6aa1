namespace LightLinkedList;

/// <summary>Knows which list of an exclusive key each item is in, and takes the item out when it enters another.</summary>
internal sealed class Memberships<T>(LillExclusiveKey<T> key) where T : class
{
    private readonly WeakMap<Membership> _items = new();
    private readonly WeakReference<LillExclusiveKey<T>> _key = new(key);

    public object? OwnerOf(T item) => _items.Find(item)?.Home?.Owner;

    public Admission<T> AdmissionFor(object owner, LillList<T> list) => new Exclusive(this, new Home(owner, list));

    private LillList<T>? ListOf(Home home)
    {
        if (home.List.TryGetTarget(out LillList<T>? list)) return list;

        // The home's weak reference is finalized with the owner, although a finalizer may go on using the list.
        return _key.TryGetTarget(out LillExclusiveKey<T>? live) ? live.GetList(home.Owner) : null;
    }

    // An item keeps this for life, since the map has no removal.
    private sealed class Membership
    {
        public Home? Home { get; set; }
    }

    private sealed class Home(object owner, LillList<T> list)
    {
        public object Owner { get; } = owner;

        // Weak, because the list leads back to the map, and a value that references its own map would keep a dropped
        // key's lists for as long as any item lived. The owner keeps the list for as long as the key lives.
        public WeakReference<LillList<T>> List { get; } = new(list);
    }

    private sealed class Exclusive(Memberships<T> memberships, Home home) : Admission<T>
    {
        public override void Prepare(T item) => memberships._items.GetOrAdd(item, static () => new Membership());

        public override void Added(T item)
        {
            Membership membership = memberships._items.Find(item)!;
            if (membership.Home is { } old) memberships.ListOf(old)?.Remove(item);
            membership.Home = home;
        }

        public override void Removed(T item) => memberships._items.Find(item)!.Home = null;
    }
}
