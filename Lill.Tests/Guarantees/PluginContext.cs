using System.Reflection;
using System.Runtime.Loader;

namespace LightLinkedList.Tests;

internal enum LillIn { Host, Plugin, AnotherPlugin }

/// <summary>A collectible context in which a second copy of this assembly plays a plug-in.</summary>
internal class PluginContext(LillIn where) : AssemblyLoadContext("plug-in", isCollectible: true)
{
    // It outlives the contexts under test.
    private static readonly AssemblyLoadContext Another = new("another plug-in", isCollectible: true);

    // This makes it the older one. A generic type belongs to the newest of its contexts, which then keeps the others loaded.
    private readonly AssemblyLoadContext _another = Another;

    /// <summary>The plug-in's copy of a type.</summary>
    public Type Copy(Type type) => LoadFromAssemblyPath(type.Assembly.Location).GetType(type.FullName);

    /// <summary>Calls the plug-in's copy of a static method.</summary>
    public object Call(Delegate method, params object[] arguments) =>
        Copy(method.Method.DeclaringType).GetMethod(method.Method.Name, BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic).Invoke(null, arguments);

    protected override Assembly Load(AssemblyName assemblyName) => assemblyName.Name != "Lill" || where == LillIn.Host ? null
        : (where == LillIn.Plugin ? this : _another).LoadFromAssemblyPath(typeof(Lill).Assembly.Location);
}
