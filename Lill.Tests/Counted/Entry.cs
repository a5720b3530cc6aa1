namespace LightLinkedList;

/// <summary>Stands in for the library's entry, and counts each read of a link, whichever code makes it.</summary>
internal struct Entry
{
    public object? Item;

    public long Stamp;

    public int Previous { readonly get => Links.Follow(field); set; }

    public int Next { readonly get => Links.Follow(field); set; }
}

public static class Links
{
    /// <summary>The count for all lists, so tests that read it must not run in parallel.</summary>
    public static long Followed { get; set; }

    /// <summary>Runs at each read, where another thread could cut in.</summary>
    public static Action? OnFollow { get; set; }

    internal static int Follow(int link)
    {
        Followed++;
        OnFollow?.Invoke();
        return link;
    }
}
