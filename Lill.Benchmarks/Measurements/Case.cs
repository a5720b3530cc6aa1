using System.Reflection;

namespace LightLinkedList.Benchmarks;

/// <summary>A benchmark class at one of its sizes, for what BenchmarkDotNet does not do.</summary>
internal sealed class Case(Type type, int size)
{
    public static IReadOnlyList<Case> All { get; } =
    [
        .. from type in typeof(Work).Assembly.GetTypes()
           where type.IsSubclassOf(typeof(Work)) && !type.IsAbstract
           from int size in type.GetProperty(nameof(Work.Size))!.GetCustomAttribute<ParamsAttribute>()!.Values
           select new Case(type, size),
    ];

    public string Title => type.Name;

    public int Size => size;

    public string Name => $"{Title}/{Size}";

    /// <summary>Sets the work up, and gives each of its benchmarks by name.</summary>
    public Dictionary<string, Func<int>> SetUp(out Work work)
    {
        Work target = work = (Work)Activator.CreateInstance(type)!;
        work.Size = size;
        work.SetUp();
        return type.GetMethods().Where(method => method.IsDefined(typeof(BenchmarkAttribute)))
            .ToDictionary(method => method.Name, method => (Func<int>)Delegate.CreateDelegate(typeof(Func<int>), target, method));
    }
}
