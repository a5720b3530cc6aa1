using System.Runtime.CompilerServices;

namespace LightLinkedList;

/// <summary>What a long table has beyond its entries: the index, the count of used slots, the open walks and the spare arrays.</summary>
internal sealed class LongStorage(Entry[] entries)
{
    // One is in use for each level of nested walks that edit.
    private const int MostSpares = 4;

    public readonly IdentityIndex Index = new(entries.Length - 1);

    private WalkRegistry?[]? _spares;

    public WalkRegistry Walks { get; private set; } = new(entries);

    /// <summary>The highest slot handed out.</summary>
    public int Used { get; set; }

    /// <summary>A reserved table takes a spare array at its first add or move in a walk, so that no later one has to.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void KeepSpareIfWalked()
    {
        if (_spares is null && Walks.AnyOpen) KeepSpare();
    }

    /// <summary>Leaves the present array to its walks, and returns a cleared one of the same length.</summary>
    public Entry[] ReplaceEntries()
    {
        Walks = Walks.Replace(_spares ??= new WalkRegistry[MostSpares]);
        return Walks.Entries;
    }

    public void DropSpares() => _spares = null;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void KeepSpare()
    {
        var spare = new WalkRegistry(new Entry[Walks.Entries.Length]);
        _spares = new WalkRegistry[MostSpares];
        _spares[0] = spare;
    }
}
