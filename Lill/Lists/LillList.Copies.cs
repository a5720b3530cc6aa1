namespace LightLinkedList;

public sealed partial class LillList<T>
{
    /// <summary>Copies the items to a new array. O(n).</summary>
    /// <returns>The items, in order.</returns>
    public T[] ToArray()
    {
        T[] array = Count == 0 ? [] : new T[Count];
        CopyTo(array, 0);
        return array;
    }

    /// <summary>Copies the items into an array, in order. O(n).</summary>
    /// <param name="array">The array to fill.</param>
    /// <param name="arrayIndex">Where in the array the first item goes.</param>
    /// <exception cref="ArgumentNullException">The array is null.</exception>
    /// <exception cref="ArgumentOutOfRangeException">The index is negative.</exception>
    /// <exception cref="ArgumentException">The items do not fit.</exception>
    public void CopyTo(T[] array, int arrayIndex)
    {
        Guard.NotNull(array, nameof(array));
        if (arrayIndex < 0) Throw.OutOfRange(nameof(arrayIndex), arrayIndex, array.Length);
        if (array.Length - arrayIndex < Count) Throw.ArrayTooShort(nameof(array), Count);

        CopyAfter(0, array, arrayIndex, Count);
    }

    private void CopyAfter(int slot, T[] array, int start, int count)
    {
        for (int i = 0; i < count; i++) array[start + i] = ItemIn(slot = Table.Next(slot))!;
    }
}
