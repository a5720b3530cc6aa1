namespace LightLinkedList;

/// <summary>What a table needs only once it has displaced a walk or given out a cursor. Other tables pay one null field.</summary>
internal sealed class Annex
{
    public AddHistory History = new();

    public SpareArrays Spares;

    /// <summary>The slot that the walk in a shared seat is on, or 0 before its first step. Of the readers, only it writes this.</summary>
    public int Bookmark;
}
