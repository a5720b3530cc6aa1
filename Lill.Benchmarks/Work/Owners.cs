namespace LightLinkedList.Benchmarks;

/// <summary>Adds a fifth component to each owner, and removes it again.</summary>
public class AddAndRemove : OnEditedOwners
{
    private readonly Effect _effect = new();

    [Benchmark(Baseline = true)]
    public int Table()
    {
        foreach (Entity owner in InTable)
        {
            TablePeer.Add(owner, _effect);
            TablePeer.Remove(owner, _effect);
        }

        return TablePeer.ListOf(InTable[0]).Count;
    }

    [Benchmark]
    public int Lill()
    {
        foreach (Entity owner in InLill)
        {
            LightLinkedList.Lill.Add(owner, _effect);
            LightLinkedList.Lill.Remove(owner, _effect);
        }

        return LightLinkedList.Lill.GetSize(InLill[0]);
    }
}

/// <summary>Replaces each owner by a new one, which is attached and given four components.</summary>
public class Attach : OnEditedOwners
{
    private readonly object[] _components = Entities.Components();

    [Benchmark(Baseline = true)]
    public int Table()
    {
        for (int i = 0; i < InTable.Length; i++)
        {
            Entity owner = InTable[i] = new();
            TablePeer.Attach(owner);
            foreach (object component in _components) TablePeer.Add(owner, component);
        }

        return TablePeer.ListOf(InTable[0]).Count;
    }

    [Benchmark]
    public int Lill()
    {
        for (int i = 0; i < InLill.Length; i++)
        {
            Entity owner = InLill[i] = new();
            LightLinkedList.Lill.Attach(owner);
            foreach (object component in _components) LightLinkedList.Lill.Add(owner, component);
        }

        return LightLinkedList.Lill.GetSize(InLill[0]);
    }
}

/// <summary>Detaches each owner, attaches it again and gives it four components. The peer only clears its list, and keeps it.</summary>
public class Pool : OnEditedOwners
{
    private readonly object[] _components = Entities.Components();

    [Benchmark(Baseline = true)]
    public int Table()
    {
        foreach (Entity owner in InTable)
        {
            TablePeer.ListOf(owner).Clear();
            foreach (object component in _components) TablePeer.Add(owner, component);
        }

        return TablePeer.ListOf(InTable[0]).Count;
    }

    [Benchmark]
    public int Lill()
    {
        foreach (Entity owner in InLill)
        {
            LightLinkedList.Lill.Attach(LightLinkedList.Lill.Detach(owner));
            foreach (object component in _components) LightLinkedList.Lill.Add(owner, component);
        }

        return LightLinkedList.Lill.GetSize(InLill[0]);
    }
}
