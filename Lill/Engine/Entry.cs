using System.Runtime.InteropServices;

namespace LightLinkedList;

/// <summary>One slot of a <see cref="LinkTable"/>. Slot 0 never holds an item, so a link of 0 means "none".</summary>
[StructLayout(LayoutKind.Explicit)]
internal struct Entry
{
    /// <summary>Null in an unused slot, and in a hole: a slot whose item was removed.</summary>
    [FieldOffset(0)]
    public object? Item;

    [FieldOffset(8)]
    public int Previous;

    [FieldOffset(12)]
    public int Next;

    /// <summary>In slot 0 alone, which has no links: the <see cref="WalkRegistry"/>'s tally for this array.</summary>
    [FieldOffset(8)]
    public long OpenWalks;
}
