using System.Reflection;
using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using NUnit.Framework.Api;
using NUnit.Framework.Interfaces;
using NUnit.Framework.Internal;

namespace LightLinkedList.Tests;

/// <summary>Runs the shared tests on whichever runtime it was built for. An argument picks tests by a part of their name.</summary>
/// <remarks>NUnit finds the tests. Its own runner blocks a thread to wait for an async test, which WebAssembly cannot do.</remarks>
internal static class Program
{
    private static async Task<int> Main(string[] args)
    {
#if STARTS_PROCESSES
        if (ChildProcess.TryServe(args)) return 0;
#endif
        ITest all = new DefaultTestAssemblyBuilder().Build(typeof(Program).Assembly, new Dictionary<string, object>());
        int passed = 0, failed = 0;
        foreach (TestMethod test in Cases(all).Where(test => args.All(test.FullName.Contains)))
        {
            try
            {
                await Run(test);
                passed++;
            }
            catch (Exception error)
            {
                Console.WriteLine($"{test.FullName} failed: {error}");
                failed++;
            }
        }

        string build = typeof(Lill).Assembly.GetCustomAttribute<TargetFrameworkAttribute>().FrameworkName;
        Console.WriteLine($"The {build} build on {RuntimeInformation.FrameworkDescription}, {RuntimeInformation.ProcessArchitecture}: {passed} passed, {failed} failed");
        return passed > 0 && failed == 0 ? 0 : 1;
    }

    private static IEnumerable<TestMethod> Cases(ITest test) =>
        test.RunState != RunState.Runnable ? throw new InvalidOperationException($"{test.FullName} is {test.RunState}: {test.Properties.Get(PropertyNames.SkipReason)}")
        : test is TestMethod method ? [method] : test.Tests.SelectMany(Cases);

    private static async Task Run(TestMethod test)
    {
        TestFixture fixture = test.Parent as TestFixture ?? (TestFixture)test.Parent.Parent;
        object instance = fixture.TypeInfo.Construct(fixture.Arguments);
        foreach (IMethodInfo setUp in fixture.SetUpMethods) setUp.Invoke(instance);
        if (test.Method.Invoke(instance, test.Arguments) is Task running) await running;
    }
}
