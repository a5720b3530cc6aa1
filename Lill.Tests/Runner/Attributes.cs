namespace LightLinkedList.Tests;

// Stand-ins for the NUnit attributes that the shared tests use. NUnit itself does not run on all of these runtimes.

[AttributeUsage(AttributeTargets.Class, AllowMultiple = true)]
internal sealed class TestFixtureAttribute(params object[] arguments) : Attribute
{
    public object[] Arguments { get; } = arguments;
}

[AttributeUsage(AttributeTargets.Method)]
internal sealed class SetUpAttribute : Attribute;

[AttributeUsage(AttributeTargets.Method)]
internal sealed class TestAttribute : Attribute;

[AttributeUsage(AttributeTargets.Method)]
internal sealed class TestCaseSourceAttribute(string method) : Attribute
{
    public string Method { get; } = method;
}

/// <summary>With no values, every value of a <see cref="bool"/> or an enum.</summary>
[AttributeUsage(AttributeTargets.Parameter)]
internal sealed class ValuesAttribute(params object[] values) : Attribute
{
    public object[] Values { get; } = values;
}
