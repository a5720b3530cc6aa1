using System.Runtime.CompilerServices;

namespace LightLinkedList;

/// <summary>How a list looks at the items and positions that it is given. It is not generic, because Mono would then inline none of it.</summary>
internal static class ItemChecks
{
    /// <summary>A class that is no string, boxed value or delegate, and no base of one, spares each add three tests.</summary>
    public static ItemKinds KindsOf(Type type) =>
        type.IsInterface || type.IsAssignableFrom(typeof(string)) || type.IsAssignableFrom(typeof(Enum)) || typeof(Delegate).IsAssignableFrom(type)
            ? ItemKinds.Any
            : ItemKinds.Plain;

    /// <summary>Throws for a value that cannot be an item, and notes a delegate.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Inspect(this ref LinkTable table, object item, string name)
    {
        if (item is not null && table.Kinds == ItemKinds.Plain) return;

        Guard.Identity(item, name);
        if (item is Delegate) table.Kinds = ItemKinds.Delegates;
    }

    /// <summary>The item's slot, or 0 for a non-member. Throws for a value that could never be one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int SlotOf(this ref LinkTable table, object item, string name)
    {
        int slot = table.Find(item);
        if (slot == 0) Guard.Identity(item, name);
        return slot;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int SlotOfMember(this ref LinkTable table, object item, string name)
    {
        int slot = table.SlotOf(item, name);
        if (slot == 0) Throw.NotAMember(item, name);
        return slot;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int SlotOfPosition(this ref LinkTable table, int index)
    {
        if ((uint)index >= (uint)table.Count) Throw.OutOfRange(nameof(index), index, table.Count - 1);
        return table.SlotAt(index);
    }

    /// <summary>The slot of the item, or else of the last delegate that equals it, or 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int SlotOfEqual(this ref LinkTable table, object? item)
    {
        int slot = table.Find(item);
        return table.Kinds == ItemKinds.Delegates && slot == 0 ? table.FindEqualDelegate(item) : slot;
    }
}
