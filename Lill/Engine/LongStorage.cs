namespace LightLinkedList;

/// <summary>What a long table has beyond its entries. A table that changes its capacity gets a new one.</summary>
internal sealed class LongStorage(int capacity)
{
    public readonly IdentityIndex Index = new(capacity);

    public PositionCache Positions = new(capacity);

    public WalkRegistry Walks = new();

    public SpareArrays Spares;

    /// <summary>The highest slot handed out.</summary>
    public int Used;
}
