using System.Collections;

namespace LightLinkedList.Tests;

internal sealed class DefaultViewTests
{
    [Test]
    public void A_default_view_visits_nothing_in_either_direction([Values] bool reversed)
    {
        LillList<Item>.View<Vowel> view = [];
        if (reversed) view = view.Reversed;

        foreach (Vowel vowel in view) Assert.Fail($"Visited {vowel}.");
        view.ToArray().ShouldBeEmpty();
        ShouldHaveEnded(view.GetEnumerator());
        ShouldHaveEnded(((IEnumerable<Vowel>)view).GetEnumerator());
        ((IEnumerable)view).GetEnumerator().MoveNext().ShouldBeFalse();
        ListOf("ab").AddRange(view).ShouldBe(0);
    }

    [Test]
    public void A_default_enumerator_has_ended_and_Reset_leaves_it_so()
    {
        ShouldHaveEnded(default(LillList<Item>.Enumerator));
        ShouldHaveEnded(default(LillList<Item>.View<Vowel>.Enumerator));
    }

    [Test]
    public void An_empty_collection_expression_stands_in_for_a_view_without_garbage([Values] bool wanted)
    {
        object owner = Lill.Add(Lill.Attach(new object()), A);
        LillList<Item> list = wanted ? ListOf("ab") : null;
        int visits = 0;
        Collector.AllocatedOnceWarm(() => () =>
        {
            visits = 0;
            foreach (Vowel vowel in wanted ? Lill.Iterate<Vowel>(owner) : []) visits++;
            foreach (Vowel vowel in (list?.OfType<Vowel>() ?? []).Reversed) visits++;
            default(LillList<Item>.Enumerator).Reset();
            default(LillList<Item>.View<Vowel>.Enumerator).Reset();
        }).ShouldBe(0);
        visits.ShouldBe(wanted ? 2 : 0);
    }

    private static void ShouldHaveEnded(IEnumerator<Item> walk)
    {
        foreach (Action step in new Action[] { () => { }, walk.Reset, walk.Dispose, walk.Reset })
        {
            step();
            walk.Current.ShouldBeNull();
            Should.Throw<InvalidOperationException>(() => ((IEnumerator)walk).Current);
            walk.MoveNext().ShouldBeFalse();
        }
    }
}
