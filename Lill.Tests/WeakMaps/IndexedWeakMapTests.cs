#if PORTABLE
namespace LightLinkedList.Tests;

internal sealed class IndexedWeakMapTests
{
    [Test]
    public void A_miss_allocates_nothing_however_many_keys_have_died()
    {
        // On Mono a new object often has the address, and so the hash, of a dead key.
        var map = new IndexedWeakMap(hasLongWeakReferences: true);
        for (int frame = 0; frame < 20; frame++)
        {
            for (int i = 0; i < 500; i++) map.GetOrAdd(new object(), A);
            GC.Collect();
            Item[] strangers = Many(2_000);
            long allocated = Collector.AllocatedBy(() =>
            {
                foreach (Item stranger in strangers) Invariants.Require(map.Find(stranger) is null, "a stranger is not found");
            });

            // The first frame compiles the code, which may allocate.
            if (frame > 0) allocated.ShouldBe(0);
        }
    }

    [Test]
    public async Task A_finalizer_finds_its_value_only_by_a_long_weak_reference_but_may_always_add_it_again([Values] bool hasLongWeakReferences)
    {
        var map = new IndexedWeakMap(hasLongWeakReferences);
        (object Found, object Added, object FoundThen) seen = default;
        await Collector.Track(() =>
        {
            var key = new Finalizable(self => seen = (map.Find(self), map.GetOrAdd(self, B), map.Find(self)));
            map.GetOrAdd(key, A);
            return [key];
        }).ShouldLeave(0);
        seen.ShouldBe((hasLongWeakReferences ? A : null, A, A));
        GC.KeepAlive(map);
    }
}
#endif
