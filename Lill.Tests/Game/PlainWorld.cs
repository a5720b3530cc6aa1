namespace LightLinkedList.Tests.Game;

/// <summary>A thing of the plain model. Its kind is its name, and its rules are those of the type of that name.</summary>
internal sealed class Node(string name)
{
    public string Name => name;

    public Node Owner { get; set; }

    public List<Node> Parts { get; } = [];

    public bool IsDying { get; set; }

    public bool NeverLived { get; init; }

    public int CleanUps { get; set; }

    /// <summary>When it came into the world, counted in things.</summary>
    public int Arrival { get; set; }

    /// <summary>The id that its twin had when the two were first compared.</summary>
    public long? Id { get; set; }

    /// <summary>The thing of the real world that stands in the same place, once the two were compared.</summary>
    public Prop Twin { get; set; }

    public IEnumerable<Node> Below => Parts.SelectMany(part => part.Below.Prepend(part));

    public bool Holds(Node other) => Below.Contains(other);
}

/// <summary>The sample world's rules, and those of the test's things and handler, with plain lists and no events.</summary>
internal sealed class PlainWorld
{
    private readonly List<Node> _dying = [], _disarmed = [];
    private int _arrivals;

    public Node Root { get; } = new("");

    public int Explosions { get; set; }

    public void Spawn(Node owner, string name, Node follower = null)
    {
        Move(owner, new Node(name) { NeverLived = owner.IsDying, Arrival = ++_arrivals }, follower);
        string[] needs = name switch { "engine" => ["tank", "battery"], "battery" => ["fuel"], _ => [] };
        foreach (string need in needs) Spawn(owner, need);
    }

    public void Move(Node owner, Node node, Node follower = null)
    {
        if (node == follower || (node.Owner == owner && follower is null)) return;

        if (node.Owner == owner) owner.Parts.Remove(node);
        else Unlink(node);
        (node.Owner = owner).Parts.Insert(follower is null ? owner.Parts.Count : owner.Parts.IndexOf(follower), node);
        if (owner.IsDying) Doom(node);
    }

    public void Copy(Node owner, Node node)
    {
        Node copy = Clone(node);
        Move(owner, copy);
        for (Node[] level = [copy]; level is not []; level = [.. level.SelectMany(above => above.Parts)])
            Array.ForEach(level, part => part.Arrival = ++_arrivals);
    }

    /// <summary>A load changes nothing but which objects the things are.</summary>
    public void Reload()
    {
        foreach (Node node in Root.Below) node.Twin = null;
    }

    public void Exchange(Node first, Node second)
    {
        (Node here, Node there) = (first.Owner, second.Owner);
        (int i, int j) = (here.Parts.IndexOf(first), there.Parts.IndexOf(second));
        NoteLoss(first);
        NoteLoss(second);
        (here.Parts[i], there.Parts[j], first.Owner, second.Owner) = (second, first, there, here);
        if (here == there) _disarmed.Clear();
    }

    public void Destroy(Node target)
    {
        Doom(target);
        for (int i = 0; i < _dying.Count; i++)
        {
            if (!_dying[i].NeverLived) CleanUp(_dying[i]);
            _dying[i].Parts.ForEach(Doom);
        }

        _dying.ForEach(Unlink);
        _dying.Clear();
    }

    /// <summary>What the handler does when a call is done.</summary>
    public void ArmOrcs()
    {
        foreach (Node orc in _disarmed.Where(orc => !orc.IsDying && !orc.Parts.Exists(IsWeapon))) Spawn(orc, "fists");
        _disarmed.Clear();
    }

    private static bool IsWeapon(Node node) => node.Name is "sword" or "fists";

    private static Node Clone(Node node)
    {
        var clone = new Node(node.Name);
        clone.Parts.AddRange(node.Parts.Select(Clone));
        clone.Parts.ForEach(part => part.Owner = clone);
        return clone;
    }

    private void CleanUp(Node node)
    {
        node.CleanUps++;
        if (node.Name == "orc") node.Parts.FindAll(part => part.Name == "bag" && !part.IsDying).ForEach(bag => Move(node.Owner, bag));
        if (node.Name == "heart" && node.Owner != Root) Doom(node.Owner);
        if (node.Name == "mine") Explosions++;
        if (node.Name != "ghost") return;

        Spawn(node.Owner, "light");
        Spawn(node.Owner, "ghost");
    }

    private void Doom(Node node)
    {
        if (!node.IsDying) _dying.Add(node);
        node.IsDying = true;
    }

    private void NoteLoss(Node node)
    {
        if (IsWeapon(node) && node.Owner?.Name == "orc") _disarmed.Add(node.Owner);
    }

    private void Unlink(Node node)
    {
        NoteLoss(node);
        node.Owner?.Parts.Remove(node);
    }
}
