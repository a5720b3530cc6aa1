namespace LightLinkedList.Tests;

/// <summary>A lambda that captures an argument makes garbage at every call of its method, even where it goes unused.</summary>
internal sealed class ClosureTests
{
    [TestCase(false)]
#if NET
    [TestCase(true)]
#endif
    public void A_map_allocates_nothing_to_give_the_value_that_it_has(bool unloadable) => Collector.AllocatedOnceWarm(() =>
    {
        Func<object, object, object> getOrAdd = unloadable ? new UnloadableWeakMap().GetOrAdd : GetOrAddOf(new());
        getOrAdd(X, A);
        return () => Invariants.Require(getOrAdd(X, B) == A, "the first value stays");
    }).ShouldBe(0);

    [Test]
    public void No_method_of_the_library_makes_a_closure()
    {
        ClosuresIn(typeof(ClosureTests)).ShouldNotBeEmpty();
        ClosuresIn(typeof(Lill)).ShouldBeEmpty();
    }

    private static Func<object, object, object> GetOrAddOf(WeakMap<object> map) => (key, value) => map.GetOrAdd(key, value);

    private static IEnumerable<Type> ClosuresIn(Type neighbour) =>
        neighbour.Assembly.GetTypes().Where(type => type.Namespace == neighbour.Namespace && type.Name.StartsWith("<>c__DisplayClass", StringComparison.Ordinal));
}
