namespace LightLinkedList.Tests;

/// <summary>The room that events take. If an edit allocated after its first change, running out of memory could leave an event unreported.</summary>
internal sealed class EventRoomTests
{
    [Test]
    public void An_edit_makes_room_for_its_events_before_it_changes_anything(
        [Values("add", "remove", "add range", "remove all", "splice", "replace", "clear", "cursor remove")] string edit)
    {
        // The first round compiles the code, which may allocate.
        AllocatedInMidEdit(edit);
        AllocatedInMidEdit(edit).ShouldBe(0);
    }

    [Test]
    public void A_key_that_reports_removals_has_room_made_for_them()
    {
        var key = new LillExclusiveKey<Item>();
        key.Attach(X).AddRange(Many(100));
        key.Removed += (_, _) => { };
        key.GetList(X).ReserveEvents(adding: 0, removing: 100);
        EventsOf(key).Elements.Length.ShouldBeGreaterThanOrEqualTo(100);
    }

    [Test]
    public void A_queue_that_racing_writers_left_with_any_count_works_again([Values(-3, 2, 100, 100_000)] int count, [Values] bool inAHandler)
    {
        var key = new LillExclusiveKey<Item>();
        void Damage() => typeof(Scratch<WaitingEvent>).GetProperty("Count").SetValue(EventsOf(key), count);
        key.Attach(X).Added += _ => Damage();
        Damaged.ErrorIn("Add", () => key.GetList(X).Add(A))?.ShouldBeOfType<IndexOutOfRangeException>();
        key.GetList(X).ShouldSpell("a");

        if (!inAHandler) Damage();
        string heard = "";
        key.Added += (owner, item) => heard += $"{owner}{item}";
        Damaged.ShouldEnd("AddRange", () => key.Attach(Y).AddRange([B, C]));
        heard.ShouldBe("ybyc");
    }

    [Test]
    public void A_list_pays_nothing_once_its_last_handler_has_unsubscribed_itself()
    {
        var list = ListOf("");
        void Once(Item item) => list.Added -= Once;
        list.Added += Once;
        list.Add(A);
        list.Field("_admission").ShouldBeNull();
    }

    [Test]
    public void Waiting_events_are_not_shifted_for_each_edit_by_a_handler()
    {
        var list = new LillList<Item>(Many(100));
        object delivered = null;
        list.Removed += item =>
        {
            if (item.Name == "9" && list.Add(X)) delivered = list.Field("_admission").Call("get_Queue").Field("_delivered");
        };
        list.Clear();
        delivered.ShouldBe(10);
    }

    [Test]
    public void Detaching_a_huge_list_without_handlers_leaves_no_huge_queue_in_its_key()
    {
        var key = new LillExclusiveKey<Item>();
        key.Attach(X).Added += _ => { };
        key.Attach(Y).AddRange(Many(Scratch<int>.MostKept + 1));
        key.Detach(Y);
        EventsOf(key).Elements.Length.ShouldBeLessThanOrEqualTo(Scratch<int>.MostKept);
    }

    private static Scratch<WaitingEvent> EventsOf(LillExclusiveKey<Item> key) =>
        (Scratch<WaitingEvent>)key.Field("_memberships").Field("_queue").Field("_events");

    private static long AllocatedInMidEdit(string edit)
    {
        var key = new Meter();
        var list = LillList<Item>.CreateDetached();
        list.Attach(key);
        list.EnsureCapacity(100);
        list.AddRange(Many(20));
        Item[] more = Many(20);
        var cursor = list.GetCursor();
        cursor.MoveNext();

        long atFirstHandler = 0;
        void Handle(Item item) => atFirstHandler = atFirstHandler == 0 ? GC.GetAllocatedBytesForCurrentThread() : atFirstHandler;
        list.Added += Handle;
        list.Removed += Handle;

        // Filling the list left room in the queue, which would hide an edit that makes none. Only a large queue is trimmed.
        key.Queue.Reserve(1_000);
        key.Queue.Trim();
        key.AtFirstChange = 0;

        if (edit == "add") list.Add(X);
        else if (edit == "remove") list.RemoveFirst();
        else if (edit == "add range") list.AddRange(more);
        else if (edit == "remove all") list.RemoveAll(_ => true);
        else if (edit == "splice") list.Splice(0, 10, more);
        else if (edit == "replace") list.Replace(list.First, X);
        else if (edit == "clear") list.Clear();
        else cursor.Remove();
        return atFirstHandler - key.AtFirstChange;
    }

    /// <summary>Like an exclusive key, it posts an event of its own for each add.</summary>
    private sealed class Meter : FakeKey
    {
        private readonly Delegate[] _nobody = [];

        public long AtFirstChange { get; set; }

        public override void Added(Item item)
        {
            Note();
            Queue.Post(null, null, _nobody, item);
            base.Added(item);
        }

        public override void Removed(Item item)
        {
            Note();
            base.Removed(item);
        }

        private void Note() => AtFirstChange = AtFirstChange == 0 ? GC.GetAllocatedBytesForCurrentThread() : AtFirstChange;
    }
}
