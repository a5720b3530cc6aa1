namespace LightLinkedList;

/// <summary>How closely a list must look at its items' types.</summary>
internal enum ItemKinds : byte
{
    /// <summary>The list's item type rules out strings, boxed values and delegates.</summary>
    Plain,

    /// <summary>It does not, but the list has never held a delegate.</summary>
    Any,

    /// <summary>The list has held a delegate.</summary>
    Delegates,
}
