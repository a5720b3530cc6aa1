using static LightLinkedList.Tests.Invariants;

namespace LightLinkedList.Tests.Game;

/// <summary>Plays random turns in the sample world and in a plain model, each from a random caller, and compares the two after each.</summary>
internal sealed class WorldModelTests
{
    private const int Turns = 500, MostThings = 60;

    private static readonly Func<Prop>[] Kinds =
    [
        () => new Prop("rock"), () => new Light(), () => new Weapon("sword"), () => new Weapon("sword"), () => new Bag(), () => new Bag(),
        () => new Orc(), () => new Orc(), () => new Orc(), () => new Heart(), () => new Engine(), () => new Mine(), () => new Ghost(),
    ];

    // What a game's interface might keep: each thing's owner, as the handlers heard it.
    private readonly Dictionary<Thing, Thing> _heard = [];

    // Each id that was ever seen, with the model's thing that had it.
    private Dictionary<long, Node> _ids;

    private Random _random;
    private PlainWorld _model;
    private World _world, _loaded;

    [Test]
    public void Random_turns_agree_with_the_model([Range(1, 12)] int seed)
    {
        (_random, _model, _ids) = (new(seed), new(), []);
        Watch(new World());
        for (int turn = 0; turn < Turns; turn++)
        {
            Node[] nodes = [.. _model.Root.Below];
            Action call = PlayInModel(nodes);
            _model.ArmOrcs();

            int explosions = 0;
            try { _world.From((Caller)_random.Next(5), call); }
            catch (AggregateException all) when (all.InnerExceptions.All(error => error is FormatException)) { explosions = all.InnerExceptions.Count; }
            Require(explosions == _model.Explosions, "each error arrives once");
            _model.Explosions = 0;

            foreach (Node node in nodes)
                Require(node.Twin.CleanUps == node.CleanUps && _world.IsAlive(node.Twin) != node.IsDying, "just the destroyed things were cleaned up, once");
            if (_loaded is not null)
            {
                _model.Reload();
                Watch(_loaded);
            }

            Compare();
        }
    }

    /// <summary>Plays a turn in the model, and returns the call that should do the same in the world.</summary>
    private Action PlayInModel(Node[] nodes)
    {
        Node Any() => nodes[_random.Next(nodes.Length)];
        Node owner = nodes is [] || _random.Next(4) == 0 ? _model.Root : Any();
        Node follower = owner.Parts is [] || _random.Next(2) == 0 ? null : owner.Parts[_random.Next(owner.Parts.Count)];
        Thing to = owner.Twin ?? _world.Root;
        Thing Add(Thing thing) => follower is null ? _world.Add(to, thing) : _world.AddBefore(follower.Twin, thing);
        int choice = nodes is [] ? 0 : _random.Next(nodes.Length > MostThings ? 17 : 0, 20);
        if (choice < 8)
        {
            Prop thing = Kinds[_random.Next(Kinds.Length)]();
            _model.Spawn(owner, thing.Name, follower);
            return () => Add(thing);
        }

        Node node = Any(), other = Any();
        switch (choice)
        {
            case < 11 when node == owner || node.Holds(owner):
                return () => Should.Throw<ArgumentException>(() => Add(node.Twin));
            case < 11:
                _model.Move(owner, node, follower);
                return () => Add(node.Twin);
            case < 14 when node.Holds(other) || other.Holds(node):
                return () => Should.Throw<ArgumentException>(() => _world.Exchange(node.Twin, other.Twin));
            case < 14:
                _model.Exchange(node, other);
                return () => _world.Exchange(node.Twin, other.Twin);
            case < 16:
                _model.Copy(owner, node);
                return () => _world.Copy(to, node.Twin);
            case 16 when _random.Next(2) == 0:
                return () => Should.Throw<InvalidDataException>(() => World.Load(_world.Save()[..^2]));
            case 16:
                return () => _loaded = World.Load(_world.SaveAndCheck());
            default:
                _model.Destroy(node);
                return () => _world.Destroy(node.Twin);
        }
    }

    private void Watch(World world)
    {
        (_world, _loaded) = (world, null);

        // A save that was made from a caller has that caller's trigger in it.
        foreach (Scripted trigger in world.All<Scripted>()) world.Destroy(trigger);
        _heard.Clear();
        foreach (Thing thing in world.All<Thing>()) _heard[thing] = world.OwnerOf(thing);

        world.ArmOrcs();
        world.Added += (owner, part) => _heard.Add(part, owner);
        world.Removed += (owner, part) => Require(_heard.Remove(part, out Thing known) && known == owner, "a part leaves the owner that it came to");
    }

    private void Compare()
    {
        var things = new HashSet<Thing>();
        void Visit(Node owner, Thing real)
        {
            Prop[] parts = [.. _world.PartsOf<Prop>(real)];
            Require(parts.Select(part => part.Name).SequenceEqual(owner.Parts.Select(part => part.Name)), "the parts match");
            foreach ((Node node, Prop part) in owner.Parts.Zip(parts))
            {
                Require((node.Twin ??= part) == part && things.Add(part), "each thing stays itself, and is in one place");
                Require(part.Starts == 1 && part.CleanUps == 0, "each living thing started once");
                Require(_world.OwnerOf(part) == real && _heard[part] == real, "each thing knows its owner, and so do the handlers");
                Require(node.Id is null ? _ids.TryAdd((node.Id = _world.IdOf(part)).Value, node) : node.Id == _world.IdOf(part), "an id is new, and lasts");
                Visit(node, part);
            }
        }

        Visit(_model.Root, _world.Root);
        Prop[] byArrival = [.. _model.Root.Below.OrderBy(node => node.Arrival).Select(node => node.Twin)];
        Require(_heard.Count == things.Count, "the handlers have no other thing");
        Require(_world.All<Thing>().SequenceEqual(byArrival) && _world.All<Light>().SequenceEqual(byArrival.OfType<Light>()), "the index is in order of arrival");
        Require(_ids.All(pair => _world.ById(pair.Key) == (pair.Value.IsDying ? null : pair.Value.Twin)), "an id gives its thing, until that is gone");
    }
}
