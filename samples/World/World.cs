// A world of things that own things. Copy this file, World.Saving.cs and World.SaveCheck.cs into your game, and adapt them.
// They need .NET 8 and C# 12, or later. Lill's docs/recipes.md shows how to use them.

#nullable enable

using System;
using System.Collections.Generic;
using System.Linq;
using System.Runtime.CompilerServices;
using System.Text.Json.Serialization;
using LightLinkedList;

/// <summary>An entity, a component or an item. Derive your own, and name each for saving as World.Saving.cs does the root.</summary>
/// <remarks>A thing has no field for its owner, its parts or its world, so saving and copying cannot stray through one.</remarks>
abstract partial class Thing
{
    // Only World sets these three. The id is 0 in a new thing, and no other may enter a world.
    [JsonIgnore] internal long IdInWorld { get; set; }
    internal bool HasLeftWorld { get; set; }

    // Whether it entered a living owner, and so is due a CleanUp.
    [JsonIgnore] internal bool HasLived { get; set; }

    /// <summary>Called for a new thing, but not for a moved, copied or loaded one. So add parts here, but do not subscribe: a load would lose that.</summary>
    public virtual void Start(World world, Thing owner) { }

    /// <summary>Called once, when the thing is destroyed. All is still in place, and a part that it moves elsewhere is rescued.</summary>
    public virtual void CleanUp(World world, Thing owner) { }

    /// <summary>Copies this thing's fields for World.Copy. Override it if one is a list, which the two would otherwise share.</summary>
    /// <remarks>Things are not records, because under .NET 8's Native AOT a record's "with" can give an object of a base type.</remarks>
    public virtual Thing Clone() => (Thing)MemberwiseClone();
}

sealed class RootThing : Thing;

/// <summary>One tree of things, with an index by type. Any call may be made from a loop, a handler, a Start or a CleanUp.</summary>
/// <remarks>
/// A call that is refused throws an ArgumentException, and changes nothing. If a Start, a CleanUp or a handler throws,
/// the call is finished all the same, and the outermost one then throws an AggregateException.
/// </remarks>
sealed partial class World
{
    // The lists are private, so a thing leaves only by Destroy. One that was merely unlinked would stay in the index.
    private readonly LillExclusiveKey<Thing> _parts = new(allowCycles: false);
    private readonly Dictionary<Type, LillList<Thing>> _index = []; // Not static, or it would keep every thing for ever.
    private readonly Dictionary<long, Thing> _byId = []; // As a flat list of owners, this also spares the collector the cost of nesting.
    private readonly LillList<Thing> _dying = [];
    private long _lastId;

    // A list holds an item once, so each handler is in a box of its own.
    private readonly LillList<StrongBox<Action<Thing, Thing>>> _onAdded = [], _onRemoved = [];
    private readonly Queue<(LillList<StrongBox<Action<Thing, Thing>>> Handlers, Thing Owner, Thing Part)> _events = [];
    private readonly List<Exception> _errors = [];
    private int _callDepth;

    public World() : this(new RootThing()) { }

    private World(Thing root)
    {
        Root = _byId[root.IdInWorld = ++_lastId] = root;
        root.HasLived = true;
        _parts.Attach(root);

        // The key reports after each list edit, which may be halfway through a trade. So the game's handlers wait for Finish.
        _parts.Removed += (owner, part) => _events.Enqueue((_onRemoved, (Thing)owner, part));
        _parts.Added += (owner, part) =>
        {
            _events.Enqueue((_onAdded, (Thing)owner, part));
            if (_dying.Contains((Thing)owner)) _dying.Add(part); // What is put into a dying thing dies with it.
        };
    }

    /// <summary>Reports an owner and a part that came to it, but not why. Handlers run when the outermost call is done.</summary>
    public event Action<Thing, Thing> Added { add => Subscribe(_onAdded, value); remove => Unsubscribe(_onAdded, value); }

    /// <summary>The same for a part that left its owner, whether it was moved or destroyed.</summary>
    public event Action<Thing, Thing> Removed { add => Subscribe(_onRemoved, value); remove => Unsubscribe(_onRemoved, value); }

    public Thing Root { get; }

    /// <summary>Whether a thing is in this world, and is not being destroyed.</summary>
    public bool IsAlive(Thing thing) => _parts.IsAttached(thing) && !_dying.Contains(thing);

    public Thing? OwnerOf(Thing thing) => (Thing?)_parts.GetOwner(thing);

    /// <summary>A number above 0 that no other thing of this world has had, or will have. A thing that is gone keeps it.</summary>
    public long IdOf(Thing thing)
    {
        if (thing is not { HasLeftWorld: true }) RequireHere(thing);
        return thing.IdInWorld;
    }

    /// <summary>Null if the thing is gone, or if there never was one.</summary>
    public Thing? ById(long id) => _byId.GetValueOrDefault(id);

    public T? Find<T>(Thing owner) where T : class => _parts.TryGetList(owner, out var parts) ? parts.Find<T>() : null;

    // A view is read-only. A loop over one makes no garbage, and may change the world.
    public LillList<Thing>.View<T> PartsOf<T>(Thing owner) where T : class => _parts.TryGetList(owner, out var parts) ? parts.OfType<T>() : default;

    /// <summary>Every thing of a type or a derived one, but for the root, in order of id. So neither a move nor a load changes that order.</summary>
    public LillList<Thing>.View<T> All<T>() where T : Thing => IndexFor(typeof(T)).OfType<T>();

    /// <summary>Gives an owner a new thing and starts it, or moves a thing there with all its parts.</summary>
    public T Add<T>(Thing owner, T thing) where T : Thing => Give(owner, thing, follower: null);

    /// <summary>As Add, but puts the thing just before another, among the parts of that one's owner.</summary>
    public T AddBefore<T>(Thing sibling, T thing) where T : Thing
    {
        RequireHere(sibling);
        return Give(OwnerOf(sibling) ?? throw new ArgumentException("The root has no siblings."), thing, sibling);
    }

    /// <summary>Destroys a thing and the parts that it does not rescue. It does nothing to a thing that is not alive.</summary>
    public void Destroy(Thing thing)
    {
        ArgumentNullException.ThrowIfNull(thing);
        if (thing == Root) throw new ArgumentException("The root cannot be destroyed. Drop the world instead.");
        if (!IsAlive(thing)) return;

        // A clean-up that destroys something leaves it to the loop below, so that nothing vanishes under any clean-up.
        _dying.Add(thing);
        if (_dying.Count > 1) return;

        // A loop by index sees the list grow, where a foreach would not. Recursion would limit the depth of the tree.
        for (int i = 0; i < _dying.Count; i++)
        {
            Thing next = _dying[i];
            if (next.HasLived) Call((owner, part) => part.CleanUp(this, owner), OwnerOf(next)!, next);
            _dying.AddRange(_parts.GetList(next));
        }

        while (_dying.RemoveFirst() is { } dead) Leave(dead); // Only now, since a Removed handler would be too late to rescue a part.
        Finish();
    }

    /// <summary>Gives an owner a copy of a thing and all its parts. Each is cloned, since the key would take them from the original.</summary>
    public T Copy<T>(Thing owner, T thing) where T : Thing
    {
        RequireHere(owner);
        RequireHere(thing);

        // All is copied before any enters, because the owner may be inside the thing, and a Clone may throw.
        var copies = Flatten(thing).ConvertAll(entry => (entry.Owner, Thing: entry.Thing.Clone()));
        foreach (var copy in copies) Enter(copy.Owner < 0 ? owner : copies[copy.Owner].Thing, copy.Thing, ++_lastId);
        Finish();
        return (T)copies[0].Thing;
    }

    /// <summary>Puts each of two things in the other's place.</summary>
    public void Exchange(Thing first, Thing second)
    {
        RequireAlive(first);
        RequireAlive(second);

        // The key would refuse this too, but perhaps only after one of them had moved.
        if (Holds(first, second) || Holds(second, first)) throw new ArgumentException("A thing cannot change places with one that it holds.");

        LillList<Thing> here = _parts.GetList(OwnerOf(first)!), there = _parts.GetList(OwnerOf(second)!);
        if (here == there)
        {
            here.Swap(first, second);
            return;
        }

        // Each add takes its thing out of the other list, so the second one's place is noted by its neighbour.
        // Replace would shift that list's positions too, so a second Replace by position would drop the wrong thing.
        Thing? follower = there.GetNext(second);
        here.AddBefore(first, second);
        Place(there, first, follower);
        Finish();
    }

    private T Give<T>(Thing owner, T thing, Thing? follower) where T : Thing
    {
        RequireHere(owner);
        ArgumentNullException.ThrowIfNull(thing);
        if (thing.IdInWorld != 0)
        {
            RequireAlive(thing);
            Place(_parts.GetList(owner), thing, follower);
        }
        else
        {
            Enter(owner, thing, ++_lastId, follower);
            if (thing.HasLived) Call((to, part) => part.Start(this, to), owner, thing); // At once: a later foreach would miss what it adds.
        }

        Finish();
        return thing;
    }

    // The key takes the thing from its old owner, and refuses to put it inside itself.
    private static void Place(LillList<Thing> parts, Thing thing, Thing? follower)
    {
        if (follower is null) parts.Add(thing);
        else if (!parts.AddBefore(follower, thing)) parts.MoveBefore(follower, thing);
    }

    // A thing that enters a dying owner never lives. Otherwise a clean-up that replaces its thing could go on for ever.
    private void Enter(Thing owner, Thing thing, long id, Thing? follower = null)
    {
        _parts.Attach(thing);
        thing.HasLived = IsAlive(owner);
        _byId[thing.IdInWorld = id] = thing;
        Place(_parts.GetList(owner), thing, follower);
        for (Type type = thing.GetType(); type != typeof(object); type = type.BaseType!) IndexFor(type).Add(thing);
    }

    private void Leave(Thing thing)
    {
        thing.HasLeftWorld = true;
        _byId.Remove(thing.IdInWorld);
        _parts.Unlink(thing);
        _parts.Detach(thing);
        for (Type type = thing.GetType(); type != typeof(object); type = type.BaseType!) IndexFor(type).Remove(thing);
    }

    private LillList<Thing> IndexFor(Type type) => _index.TryGetValue(type, out var things) ? things : _index[type] = [];

    // A thing and its living parts, level by level, each with the position of its owner. GetOwners would also list dropped things.
    private List<(int Owner, Thing Thing)> Flatten(Thing top)
    {
        List<(int Owner, Thing Thing)> entries = [(-1, top)];
        for (int i = 0; i < entries.Count; i++)
        {
            foreach (Thing part in PartsOf<Thing>(entries[i].Thing))
            {
                if (IsAlive(part)) entries.Add((i, part));
            }
        }

        return entries;
    }

    private bool Holds(Thing outer, Thing inner)
    {
        Thing? above = OwnerOf(inner);
        while (above is not null && above != outer) above = OwnerOf(above);
        return above is not null;
    }

    private static void Subscribe(LillList<StrongBox<Action<Thing, Thing>>> handlers, Action<Thing, Thing>? handler)
    {
        if (handler is not null) handlers.Add(new(handler));
    }

    private static void Unsubscribe(LillList<StrongBox<Action<Thing, Thing>>> handlers, Action<Thing, Thing> handler)
    {
        if (handlers.Reversed.FirstOrDefault(box => box.Value == handler) is { } last) handlers.Remove(last);
    }

    // Every Start, CleanUp and handler runs in here, so that an exception cannot leave a call half done.
    private void Call(Action<Thing, Thing> code, Thing owner, Thing part)
    {
        _callDepth++;
        try { code(owner, part); }
        catch (Exception error) { _errors.Add(error); }
        _callDepth--;
    }

    private void Finish()
    {
        if (_callDepth > 0) return;

        while (_events.TryDequeue(out var next))
        {
            foreach (var handler in next.Handlers) Call(handler.Value!, next.Owner, next.Part);
        }

        if (_errors.Count == 0) return;

        var all = new AggregateException("A Start, a CleanUp or a handler threw. The call was finished all the same.", _errors);
        _errors.Clear();
        throw all;
    }

    private void RequireHere(Thing thing)
    {
        if (!_parts.TryGetList(thing, out _))
            throw new ArgumentException($"This {thing.GetType().Name} is {(thing.HasLeftWorld ? "destroyed" : "not in this world. To add a clone of a thing, call Copy")}.");
    }

    private void RequireAlive(Thing thing)
    {
        RequireHere(thing);
        if (_dying.Contains(thing)) throw new ArgumentException($"This {thing.GetType().Name} is being destroyed. Rescue it sooner, in its owner's CleanUp.");
    }
}
