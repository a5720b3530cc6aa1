using System.Collections;
using System.Reflection;
#if NET
using System.Runtime.Loader;
#endif

namespace LightLinkedList;

/// <summary>The runtime's load contexts. netstandard2.0 does not declare them, but .NET 7 and older load that build.</summary>
internal static class LoadContexts
{
#if NET
    public const bool Exist = true;

    // The Mono inside .NET 8 says so of every type, but is right about assemblies.
    public static bool IsCollectible(Type type) => type.IsCollectible && AssembliesOf(type).Any(static assembly => assembly.IsCollectible);

    private static IEnumerable All() => AssemblyLoadContext.All;

    private static AssemblyLoadContext? ContextOf(Assembly assembly) => AssemblyLoadContext.GetLoadContext(assembly);
#else
    /// <summary>False on Mono, IL2CPP and .NET Framework, which therefore never reach the reflection below.</summary>
    /// <remarks>It goes by the name of the core library, which no code stripper can remove.</remarks>
    public static bool Exist { get; } = typeof(object).Assembly.FullName.StartsWith("System.Private.CoreLib,", StringComparison.Ordinal);

    public static bool IsCollectible(Type type) =>
        Exist && AssembliesOf(type).Any(static assembly => typeof(Assembly).GetMethod("get_IsCollectible")?.Invoke(assembly, null) is true);

    private static IEnumerable? All() => (IEnumerable?)Call("get_All");

    private static object? ContextOf(Assembly assembly) => Call("GetLoadContext", assembly);

    private static object? Call(string method, params object[] arguments) =>
        Exist ? typeof(object).Assembly.GetType("System.Runtime.Loader.AssemblyLoadContext")?.GetMethod(method)?.Invoke(null, arguments) : null;
#endif

    /// <summary>A type's contexts that have started to unload, and whose handlers of that event have run.</summary>
    public static object[] UnloadingOf(Type type) => All() is { } loaded ? [.. Of(type).Except(loaded.Cast<object>(), ByIdentity.Comparer)] : [];

    /// <summary>Whether an object of a type keeps all these contexts loaded.</summary>
    public static bool KeepsAll(Type type, object[] contexts)
    {
        foreach (object context in contexts)
        {
            if (!Of(type).Contains(context, ByIdentity.Comparer)) return false;
        }

        return true;
    }

    /// <summary>An emitted assembly may be collected while its context stays loaded.</summary>
    public static bool GoesUnannounced(Type type) => AssembliesOf(type).Any(static assembly => assembly.IsDynamic);

    // A generic type may have several.
    private static IEnumerable<object> Of(Type type) => AssembliesOf(type).Select(ContextOf).OfType<object>();

    private static IEnumerable<Assembly> AssembliesOf(Type type) =>
        (type.GetElementType() is { } element ? [element] : type.GenericTypeArguments).SelectMany(AssembliesOf).Append(type.Assembly);
}
