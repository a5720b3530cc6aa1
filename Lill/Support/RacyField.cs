namespace LightLinkedList;

/// <summary>A field that leads to an array which is about to be indexed, and which a racing writer could replace.</summary>
/// <remarks>
/// Given two plain reads of one field, the JIT of .NET or .NET Framework may check an index against the first array and then
/// use the second, which corrupts the heap. It never merges volatile reads. The fault is of the kind in
/// https://github.com/dotnet/runtime/issues/134489 and https://github.com/dotnet/coreclr/issues/15671.
/// The netstandard2.0 build goes without this guard, because a volatile read is a full barrier on IL2CPP.
/// </remarks>
internal struct RacyField<T> where T : class?
{
#if NETSTANDARD
    public T Value;
#else
    public volatile T Value;
#endif
}
