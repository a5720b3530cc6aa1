#if !NET
// Mono clears every local of an inlined method at each call, even where the code assigns it first.
[module: System.Runtime.CompilerServices.SkipLocalsInit]

namespace System.Runtime.CompilerServices;

[AttributeUsage(AttributeTargets.Module)]
internal sealed class SkipLocalsInitAttribute : Attribute;
#endif
