using static LightLinkedList.Tests.Turnover;

namespace LightLinkedList.Tests;

/// <summary>Counts the bytes of a whole process. The managed heap alone would not show a weak table's handles.</summary>
internal sealed class FlatMemoryTests
{
    private const int Many = 4_000_000, Few = 60_000;

    [Test]
    public void Memory_stays_flat_while_owners_come_and_go([Values(Way.Plain, Way.WithoutDetach, Way.Exclusive)] Way way) =>
        Measure(way, Many).BytesPerOwner.ShouldBeLessThan(10);

    [Test]
    public void The_switch_turns_that_off() => Measure(Way.SwitchedOff, Many).BytesPerOwner.ShouldBeGreaterThan(25);

    // Only Native AOT would leave a no-GC region for memory pressure, so Package/Consumer.cs checks that.
    [Test]
    public void These_programs_get_no_full_collection([Values(Way.Pooled, Way.LowLatency)] Way way) =>
        Measure(way, Few).FullCollections.ShouldBe(0);

    [Test]
    public void Owners_that_all_stay_bring_no_more_full_collections_than_with_the_switch_off() =>
        Measure(Way.AllStay, Few).FullCollections.ShouldBeLessThanOrEqualTo(Measure(Way.AllStay | Way.SwitchedOff, Few).FullCollections);
}
