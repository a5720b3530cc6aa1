namespace LightLinkedList;

/// <summary>Knows which list of an exclusive key each item is in, and takes the item out when it enters another.</summary>
internal sealed class Memberships<T>(LillExclusiveKey<T> key, bool allowCycles) where T : class
{
    private readonly WeakMap<Membership> _members = new();
    private readonly WeakReference<LillExclusiveKey<T>> _key = new(key);

    // Null until the key or one of its lists has a handler.
    private EventQueue<T>? _queue;

    /// <summary>The key's own handlers. Call <see cref="RequireQueue"/> before adding any.</summary>
    public Delegate[]? OnAdded { get; set; }

    /// <inheritdoc cref="OnAdded"/>
    public Delegate[]? OnRemoved { get; set; }

    public EventQueue<T> RequireQueue() => _queue ??= new();

    public object? OwnerOf(T item) => _members.Find(item)?.Home?.Owner;

    public Admission<T> AdmissionFor(object owner, LillList<T> list) =>
        new Exclusive(this, new Home(owner, list, allowCycles ? null : MembershipOf(owner)));

    // Even a member may not be found, by a finalizer on a runtime that has already cleared its weak reference.
    private Membership MembershipOf(object member) => _members.Find(member) ?? _members.GetOrAdd(member, new Membership());

    private LillList<T>? ListOf(Home home)
    {
        if (home.List.TryGetTarget(out LillList<T>? list)) return list;

        // The home's weak reference is finalized with the owner, although a finalizer may go on using the list.
        if (!_key.TryGetTarget(out LillExclusiveKey<T>? live)) live = PluginKeys<T>.Find(this);
        return live is not null && live.TryGetList(home.Owner, out list) ? list : null;
    }

    // An object keeps this for life, since the map has no removal.
    private sealed class Membership
    {
        public Home? Home { get; private set; }

        /// <summary>The number of items in this object's own list. It is counted only where cycles are refused.</summary>
        public int Children { get; private set; }

        public void MoveTo(Home? home)
        {
            if (Home?.Parent is { } old) old.Children--;
            if (home?.Parent is { } parent) parent.Children++;
            Home = home;
        }

        public bool IsAtOrAbove(Membership other)
        {
            if (Children == 0) return other == this;

            // Only racing writers can make a cycle, and in one the fast climber would lap the slow.
            Membership? slow = other;
            for (Membership? fast = other; fast is not null;)
            {
                Membership? parent = fast.Home?.Parent;
                if (fast == this || parent == this) return true;

                fast = parent?.Home?.Parent;
                slow = slow?.Home?.Parent;
                if (fast is not null && fast == slow) Throw.Corrupted();
            }

            return false;
        }
    }

    private sealed class Home(object owner, LillList<T> list, Membership? parent)
    {
        public object Owner { get; } = owner;

        /// <summary>The owner's own membership, where cycles are refused.</summary>
        public Membership? Parent { get; } = parent;

        // Weak, because the list leads back to the map, and a value that references its own map would keep a dropped
        // key's lists for as long as any item lived. The owner keeps the list for as long as the key lives.
        public WeakReference<LillList<T>> List { get; } = new(list);
    }

    private sealed class Exclusive(Memberships<T> memberships, Home home) : Admission<T>(isExclusive: true)
    {
        public override EventQueue<T>? Queue => memberships._queue;

        // An add may cause two events, since it can take the item from another list.
        public override int EventsFor(int adding, int removing) => (2 * adding) + ((OnRemoved ?? memberships.OnRemoved) is null ? 0 : removing);

        public override EventQueue<T> RequireQueue() => memberships.RequireQueue();

        public override void Prepare(T item, string name)
        {
            Membership membership = memberships.MembershipOf(item);
            if (home.Parent is { } parent && membership.IsAtOrAbove(parent)) Throw.Cycle(name);
        }

        public override void Added(T item)
        {
            Membership membership = memberships.MembershipOf(item);
            if (membership.Home is { } old) memberships.ListOf(old)?.LeaveIfMember(item);
            membership.MoveTo(home);
            memberships._queue?.Post(memberships.OnAdded, home.Owner, OnAdded, item);
        }

        public override void Removed(T item)
        {
            memberships.MembershipOf(item).MoveTo(null);
            memberships._queue?.Post(memberships.OnRemoved, home.Owner, OnRemoved, item);
        }
    }
}
