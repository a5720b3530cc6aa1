using static LightLinkedList.Tests.Invariants;

namespace LightLinkedList.Tests;

/// <summary>Two owners under one key, with their lists and those lists' models.</summary>
internal sealed class ModelOwners
{
    private readonly object[] _owners = [new(), new()];
    private readonly LillKey<Item> _plain = new();

    public ModelOwners(bool exclusive)
    {
        if (exclusive)
        {
            Exclusive = new();
            (Models[0].Rival, Models[1].Rival) = (Models[1], Models[0]);
        }

        Lists = [.. _owners.Select(Attach)];
    }

    /// <summary>Null under a plain key.</summary>
    public LillExclusiveKey<Item> Exclusive { get; }

    public LillList<Item>[] Lists { get; }

    public ModelList[] Models { get; } = [new(), new()];

    public Action<int> OnAttached { get; set; }

    public int SideOf(object owner) => Array.IndexOf(_owners, owner);

    public void Detach(int side)
    {
        Models[side].RemoveRange(0, Models[side].Count);
        if (Exclusive is null) _plain.Detach(_owners[side]);
        else Exclusive.Detach(_owners[side]);
    }

    public void AttachBoth()
    {
        for (int side = 0; side < 2; side++)
        {
            if (Exclusive?.IsAttached(_owners[side]) ?? _plain.IsAttached(_owners[side])) continue;

            Require(Attach(_owners[side]) == Lists[side], "an owner keeps its list");
            OnAttached?.Invoke(side);
        }
    }

    public void Check(Item item)
    {
        for (int side = 0; side < 2; side++) Models[side].Check(Lists[side]);
        if (Exclusive is null) return;

        int holder = Array.FindIndex(Models, model => model.IndexOf(item) >= 0);
        Require(Exclusive.GetOwner(item) == _owners.ElementAtOrDefault(holder), "GetOwner");
    }

    private LillList<Item> Attach(object owner) => Exclusive?.Attach(owner) ?? _plain.Attach(owner);
}
