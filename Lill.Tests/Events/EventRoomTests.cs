namespace LightLinkedList.Tests;

/// <summary>If an edit allocated after its first change, running out of memory could leave an event unreported.</summary>
internal sealed class EventRoomTests
{
    [Test]
    public void An_edit_makes_room_for_its_events_before_it_changes_anything(
        [Values("add", "remove", "add range", "remove all", "splice", "clear", "cursor remove")] string edit)
    {
        // The first round compiles the code, which may allocate.
        AllocatedInMidEdit(edit);
        AllocatedInMidEdit(edit).ShouldBe(0);
    }

    private static long AllocatedInMidEdit(string edit)
    {
        var key = new Meter();
        var list = LillList<Item>.CreateDetached();
        list.TryAttach(key);
        list.EnsureCapacity(100);
        list.AddRange(Many(20));
        Item[] more = Many(20);
        var cursor = list.GetCursor();
        cursor.MoveNext();

        long atFirstHandler = 0;
        void Handle(Item item) => atFirstHandler = atFirstHandler == 0 ? GC.GetAllocatedBytesForCurrentThread() : atFirstHandler;
        list.Added += Handle;
        list.Removed += Handle;
        key.AtFirstChange = 0;

        if (edit == "add") list.Add(X);
        else if (edit == "remove") list.RemoveFirst();
        else if (edit == "add range") list.AddRange(more);
        else if (edit == "remove all") list.RemoveAll(_ => true);
        else if (edit == "splice") list.Splice(0, 10, more);
        else if (edit == "clear") list.Clear();
        else cursor.Remove();
        return atFirstHandler - key.AtFirstChange;
    }

    /// <summary>Like an exclusive key, it posts an event of its own for each add.</summary>
    private sealed class Meter : Admission<Item>
    {
        private readonly Delegate[] _nobody = [];
        private EventQueue<Item> _queue;

        public long AtFirstChange { get; set; }

        public override EventQueue<Item> ShareQueue() => _queue = new();

        public override void Prepare(Item item, string name)
        {
        }

        public override void Added(Item item)
        {
            Removed(item);
            _queue?.Post(_nobody, item);
        }

        public override void Removed(Item item) => AtFirstChange = AtFirstChange == 0 ? GC.GetAllocatedBytesForCurrentThread() : AtFirstChange;
    }
}
