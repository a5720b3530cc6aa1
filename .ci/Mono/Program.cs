using System.Reflection;

namespace LightLinkedList.Tests;

/// <summary>Stands in for NUnit's attribute in the test files that this program shares.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class TestAttribute : Attribute;

/// <summary>Runs the shared tests on Mono, against the netstandard2.0 build.</summary>
internal static class Program
{
    private static int Main()
    {
        Type.GetType("Mono.Runtime").ShouldNotBeNull("Run this program with mono.");
        MethodInfo[] tests =
        [
            .. typeof(Program).Assembly.GetTypes().SelectMany(type => type.GetMethods()).Where(method => method.IsDefined(typeof(TestAttribute))),
        ];
        int passed = tests.Count(Passes);
        Console.WriteLine($"Mono: {passed} passed, {tests.Length - passed} failed");
        return passed > 0 && passed == tests.Length ? 0 : 1;
    }

    /// <summary>CsCheck does not run here, so the steps come from a seeded generator.</summary>
    [Test]
    public static void Random_operations_match_a_plain_list()
    {
        for (int seed = 0; seed < 600; seed++)
        {
            var random = new Random(seed);
            int poolSize = ModelRun.PoolSizes[random.Next(ModelRun.PoolSizes.Length)];
            ModelRun.Run(poolSize, (Mix)(seed % 3), seed % 2 == 0, random.Next(6), Enumerable.Range(0, 600).Select(_ => random.Next()));
        }
    }

    private static bool Passes(MethodInfo test)
    {
        try
        {
            test.Invoke(test.IsStatic ? null : Activator.CreateInstance(test.DeclaringType), null);
            Console.WriteLine($"{test.Name} passed");
            return true;
        }
        catch (TargetInvocationException e)
        {
            Console.WriteLine($"{test.Name} failed: {e.InnerException}");
            return false;
        }
    }
}
