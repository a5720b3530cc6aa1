using System.Collections;
using System.Reflection;
using System.Runtime.InteropServices;

namespace LightLinkedList.Tests;

/// <summary>Runs the shared tests on whichever runtime it was built for. An argument picks tests by a part of their name.</summary>
internal static class Program
{
    private static async Task<int> Main(string[] args)
    {
        int passed = 0, failed = 0;
        foreach (Type type in typeof(Program).Assembly.GetTypes())
        {
            foreach (MethodInfo test in type.GetMethods())
            {
                string name = $"{type.Name}.{test.Name}";
                if (!args.All(name.Contains)) continue;

                foreach (object[] fixture in Fixtures(type))
                {
                    foreach (object[] arguments in Cases(test))
                    {
                        if (await Passes(name, test, fixture, arguments)) passed++;
                        else failed++;
                    }
                }
            }
        }

        Console.WriteLine($"{RuntimeInformation.FrameworkDescription} on {RuntimeInformation.ProcessArchitecture}: {passed} passed, {failed} failed");
        return passed > 0 && failed == 0 ? 0 : 1;
    }

    private static IEnumerable<object[]> Fixtures(Type type) =>
        type.GetCustomAttributes<TestFixtureAttribute>().Select(fixture => fixture.Arguments).DefaultIfEmpty([]);

    private static IEnumerable<object[]> Cases(MethodInfo test)
    {
        if (test.GetCustomAttribute<TestCaseSourceAttribute>() is { } source)
        {
            object cases = test.DeclaringType.GetMethod(source.Method, BindingFlags.NonPublic | BindingFlags.Static).Invoke(null, null);
            return ((IEnumerable)cases).Cast<object>().Select(argument => new[] { argument });
        }

        if (!test.IsDefined(typeof(TestAttribute))) return [];

        IEnumerable<object[]> combinations = [[]];
        foreach (ParameterInfo parameter in test.GetParameters())
            combinations = combinations.SelectMany(_ => Values(parameter), (earlier, value) => earlier.Append(value).ToArray());
        return combinations;
    }

    private static IEnumerable<object> Values(ParameterInfo parameter)
    {
        object[] values = parameter.GetCustomAttribute<ValuesAttribute>().Values;
        if (values.Length > 0) return values;
        return parameter.ParameterType == typeof(bool) ? [false, true] : Enum.GetValues(parameter.ParameterType).Cast<object>();
    }

    private static async Task<bool> Passes(string name, MethodInfo test, object[] fixture, object[] arguments)
    {
        try
        {
            object instance = Activator.CreateInstance(test.DeclaringType, fixture);
            test.DeclaringType.GetMethods().SingleOrDefault(method => method.IsDefined(typeof(SetUpAttribute)))?.Invoke(instance, null);
            if (test.Invoke(instance, arguments) is Task running) await running;
            return true;
        }
        catch (Exception error)
        {
            Console.WriteLine($"{name}({string.Join(", ", fixture.Concat(arguments))}) failed: {error}");
            return false;
        }
    }
}
