using System.Reflection;
#if NET
using System.Runtime.Loader;
#endif

namespace LightLinkedList;

/// <summary>The runtime's load contexts. netstandard2.0 does not declare them, but .NET 7 and older load that build.</summary>
internal static class LoadContexts
{
#if NET
    public static bool IsCollectible(Type type) => type.IsCollectible;

    /// <summary>Adds a handler to the unloading event of an assembly's context, or removes it.</summary>
    public static void Listen(Assembly assembly, Action<object> handler, bool on)
    {
        if (AssemblyLoadContext.GetLoadContext(assembly) is not { IsCollectible: true } context) return;

        // A delegate is contravariant, but an event cannot combine two of different types.
        if (on) context.Unloading += handler.Invoke;
        else context.Unloading -= handler.Invoke;
    }
#else
    /// <summary>False on Mono, IL2CPP and .NET Framework, which therefore never reach the reflection below.</summary>
    /// <remarks>It goes by the name of the core library, which no code stripper can remove.</remarks>
    public static bool Exist { get; } = typeof(object).Assembly.FullName.StartsWith("System.Private.CoreLib,", StringComparison.Ordinal);

    public static bool IsCollectible(Type type) => Exist && IsCollectible(typeof(Type), type);

    /// <summary>Adds a handler to the unloading event of an assembly's context, or removes it.</summary>
    public static void Listen(Assembly assembly, Action<object> handler, bool on)
    {
        Type? contexts = typeof(object).Assembly.GetType("System.Runtime.Loader.AssemblyLoadContext");
        object? context = contexts?.GetMethod("GetLoadContext")?.Invoke(null, [assembly]);
        if (context is null || !IsCollectible(contexts!, context) || contexts!.GetEvent("Unloading") is not { } unloading) return;

        var typed = Delegate.CreateDelegate(unloading.EventHandlerType, handler.Target, handler.Method);
        if (on) unloading.AddEventHandler(context, typed);
        else unloading.RemoveEventHandler(context, typed);
    }

    private static bool IsCollectible(Type declarer, object target) => declarer.GetMethod("get_IsCollectible")?.Invoke(target, null) is true;
#endif
}
