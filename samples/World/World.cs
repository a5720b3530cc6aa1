// A world of things that own things. Copy this file into your game and adapt it. It needs .NET 8 and C# 12, or later.
// Lill's docs/recipes.md shows how to use it.

#nullable enable

using System;
using System.Collections.Generic;
using System.IO;
using System.Text.Json;
using System.Text.Json.Serialization;
using LightLinkedList;

/// <summary>An entity, a component or an item. Derive your own, and name each for saving as this attribute does, in any file.</summary>
/// <remarks>A thing has no field for its owner, its parts or its world, so saving and copying cannot stray through one.</remarks>
[JsonDerivedType(typeof(RootThing), "root")]
abstract partial class Thing
{
    // Tells a new thing from one that was destroyed or is in another world. Only World sets it.
    internal bool HasLived { get; set; }

    /// <summary>Called once, when a new thing is added. A thing that is moved, copied or loaded has what this gave it already.</summary>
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
    private readonly Dictionary<Type, LillList<Thing>> _index = [];
    private readonly LillList<Thing> _dying = [];

    private readonly LillList<Action<Thing, Thing>> _onAdded = [], _onRemoved = [];
    private readonly Queue<(LillList<Action<Thing, Thing>> Handlers, Thing Owner, Thing Part)> _events = [];
    private readonly List<Exception> _errors = [];
    private int _callDepth;

    public World() : this(new RootThing()) { }

    private World(Thing root)
    {
        Root = root;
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
    public event Action<Thing, Thing> Added { add => _onAdded.Add(value); remove => _onAdded.Remove(value); }

    /// <summary>The same for a part that left its owner, whether it was moved or destroyed.</summary>
    public event Action<Thing, Thing> Removed { add => _onRemoved.Add(value); remove => _onRemoved.Remove(value); }

    public Thing Root { get; }

    /// <summary>Whether a thing is in this world, and is not being destroyed.</summary>
    public bool IsAlive(Thing thing) => _parts.IsAttached(thing) && !_dying.Contains(thing);

    public Thing? OwnerOf(Thing thing) => (Thing?)_parts.GetOwner(thing);

    public T? Find<T>(Thing owner) where T : class => _parts.TryGetList(owner, out var parts) ? parts.Find<T>() : null;

    // A view is read-only. A loop over one makes no garbage, and may change the world.
    public LillList<Thing>.View<T> PartsOf<T>(Thing owner) where T : class => _parts.TryGetList(owner, out var parts) ? parts.OfType<T>() : default;

    /// <summary>Every thing of a type or a derived one, but for the root. A thing that is moved keeps its place here.</summary>
    public LillList<Thing>.View<T> All<T>() where T : Thing => IndexFor(typeof(T)).OfType<T>();

    /// <summary>Gives an owner a new thing and starts it, or moves a thing there with all its parts.</summary>
    public T Add<T>(Thing owner, T thing) where T : Thing
    {
        RequireHere(owner);
        ArgumentNullException.ThrowIfNull(thing);
        if (thing.HasLived || _parts.IsAttached(thing))
        {
            RequireAlive(thing);
            _parts.GetList(owner).Add(thing); // The key takes it from its old owner, and refuses to put it inside itself.
        }
        else
        {
            Enter(owner, thing);
            if (thing.HasLived) Call((to, part) => part.Start(this, to), owner, thing);
        }

        Finish();
        return thing;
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

        while (_dying.RemoveFirst() is { } dead) Leave(dead);
        Finish();
    }

    /// <summary>Gives an owner a copy of a thing and all its parts.</summary>
    public T Copy<T>(Thing owner, T thing) where T : Thing
    {
        RequireHere(owner);
        RequireHere(thing);

        // All is copied before any enters, because the owner may be inside the thing, and a Clone may throw.
        List<Entry> copies = Flatten(thing).ConvertAll(entry => new Entry(entry.Owner, entry.Thing.Clone()));
        foreach (Entry copy in copies) Enter(copy.Owner < 0 ? owner : copies[copy.Owner].Thing, copy.Thing);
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
        Thing? follower = there.GetNext(second);
        here.AddBefore(first, second);
        if (follower is null) there.Add(first);
        else there.AddBefore(follower, first);
        Finish();
    }

    public string Save() => JsonSerializer.Serialize(Flatten(Root), Json.Default.ListEntry);

    /// <summary>Makes a new world, with no handlers. So a damaged file, which throws an InvalidDataException, cannot harm a running one.</summary>
    public static World Load(string json)
    {
        try
        {
            List<Entry>? saved = JsonSerializer.Deserialize(json, Json.Default.ListEntry);
            if (saved is not [{ Owner: -1, Thing: RootThing root }, ..]) throw new JsonException("It does not begin with the root.");

            var world = new World(root);
            for (int i = 1; i < saved.Count; i++)
            {
                if (saved[i] is not { Owner: >= 0 and int owner, Thing: { } thing } || owner >= i)
                    throw new JsonException($"Entry {i} has no thing, or its owner does not come before it.");
                world.Enter(saved[owner].Thing, thing);
            }

            world.Finish();
            return world;
        }
        catch (Exception error)
        {
            throw new InvalidDataException($"The saved world cannot be loaded. {error.Message}", error);
        }
    }

    // A thing that enters a dying owner never lives. Otherwise a clean-up that replaces its thing could go on for ever.
    private void Enter(Thing owner, Thing thing)
    {
        thing.HasLived = IsAlive(owner);
        _parts.Attach(thing);
        _parts.GetList(owner).Add(thing);
        for (Type type = thing.GetType(); type != typeof(object); type = type.BaseType!) IndexFor(type).Add(thing);
    }

    private void Leave(Thing thing)
    {
        _parts.Unlink(thing);
        _parts.Detach(thing);
        for (Type type = thing.GetType(); type != typeof(object); type = type.BaseType!) IndexFor(type).Remove(thing);
    }

    private LillList<Thing> IndexFor(Type type) => _index.TryGetValue(type, out var things) ? things : _index[type] = [];

    // Each entry names its owner's position. Nested JSON would stop at the serializer's limit of 64 levels.
    private List<Entry> Flatten(Thing top)
    {
        List<Entry> entries = [new(-1, top)];
        for (int i = 0; i < entries.Count; i++)
        {
            foreach (Thing part in PartsOf<Thing>(entries[i].Thing))
            {
                if (IsAlive(part)) entries.Add(new(i, part));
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
            foreach (var handler in next.Handlers) Call(handler, next.Owner, next.Part);
        }

        if (_errors.Count == 0) return;

        var all = new AggregateException("A Start, a CleanUp or a handler threw. The call was finished all the same.", _errors);
        _errors.Clear();
        throw all;
    }

    private void RequireHere(Thing thing)
    {
        if (!_parts.TryGetList(thing, out _)) throw new ArgumentException($"This {thing.GetType().Name} is destroyed, or is not in this world.");
    }

    private void RequireAlive(Thing thing)
    {
        RequireHere(thing);
        if (_dying.Contains(thing)) throw new ArgumentException($"This {thing.GetType().Name} is being destroyed. Rescue it sooner, in its owner's CleanUp.");
    }

    private sealed record Entry([property: JsonRequired] int Owner, Thing Thing);

    // Generated code works under Native AOT, where reflection would not. Without the options, fields and misspelt names are silently lost.
    [JsonSourceGenerationOptions(IncludeFields = true, UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow)]
    [JsonSerializable(typeof(List<Entry>))]
    private sealed partial class Json : JsonSerializerContext;
}
