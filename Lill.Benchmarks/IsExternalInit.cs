#if !NET
namespace System.Runtime.CompilerServices;

/// <summary>Records need this type, which netstandard2.1 lacks.</summary>
internal static class IsExternalInit;
#endif
