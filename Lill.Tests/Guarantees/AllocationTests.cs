namespace LightLinkedList.Tests;

[TestFixture(4)]
[TestFixture(8)]
[TestFixture(40)]
[TestFixture(1_000)]
internal sealed class AllocationTests(int size)
{
    private Item[] _items;
    private object _owner;
    private LillList<object> _list;

    [SetUp]
    public void SetUp()
    {
        _items = Many(size);
        _owner = Lill.Attach(new object());
        _list = Lill.GetList(_owner);
        _list.AddRange(_items);
    }

    [Test]
    public void Walks_allocate_nothing([Values("dense", "holes", "shuffled")] string shape)
    {
        if (shape == "holes") _list.RemoveAt(1);
        if (shape == "shuffled") _list.MoveToLast(_list.First);
        ShouldNotAllocate(() =>
        {
            int visits = 0;
            foreach (object _ in _list) visits++;
            foreach (object _ in _list.Reversed) visits++;
            foreach (Item _ in _list.OfType<Item>()) visits++;
            foreach (object _ in Lill.Iterate(_owner)) visits++;
            foreach (Item _ in Lill.Iterate<Item>(_owner)) visits++;
            Invariants.Require(visits == 5 * _list.Count, "the walks ran");
        });
    }

    [Test]
    public void Each_and_Find_with_static_lambdas_allocate_nothing() => ShouldNotAllocate(() =>
    {
        Lill.Each(_owner, static _ => { });
        Lill.Each<Item>(_owner, static (_, _) => { });
        Lill.Each(_owner, static (_, _, _) => { }, 7);
        Lill.Find(_owner, static _ => true);
        Lill.Find<Item>(_owner, static (_, _) => false);
        Lill.Find<Item, int>(_owner, static (_, index, wanted) => index == wanted, 2);
        Lill.Find<Item>(_owner);
    });

    [Test]
    public void Look_ups_allocate_nothing()
    {
        var key = new LillKey<Item>();
        ShouldNotAllocate(() =>
        {
            key.GetOrAttach(_owner);
            Lill.IsAttached(_items);
            Lill.Has(_owner, X);
            Lill.GetNext<Item>(_owner, _items[1]);
            _list.IndexOf(_list.GetAt(2));
        });
    }

    [Test]
    public void Moves_outside_a_walk_allocate_nothing() => ShouldNotAllocate(() =>
    {
        foreach (object _ in _list) break;
        _list.MoveToLast(_list.First);
        _list.MoveToFirst(_items[2]);
        _list.MoveAfter(_items[0], _items[3]);
        _list.MoveBefore(_items[0], _items[1]);
    });

    [Test]
    public void Steady_remove_and_add_allocates_nothing() => ShouldNotAllocate(() =>
    {
        foreach (Item item in _items) Lill.Add(Lill.Remove(_owner, item), item);
    });

    [Test]
    public void Steady_edits_inside_walks_allocate_nothing([Values] bool move) => ShouldNotAllocate(() =>
    {
        foreach (object item in _list)
        {
            if (move) _list.MoveToFirst(item);
            else Lill.Add(Lill.Remove(_owner, item), item);
        }
    });

    [Test]
    public void Steady_edits_inside_nested_walks_allocate_nothing() => ShouldNotAllocate(() =>
    {
        foreach (object _ in _list)
        {
            for (int i = 0; i < 5; i++) Lill.Each(_owner, static (item, _, owner) => Lill.Add(Lill.Remove(owner, item), item), _owner);
        }
    });

    [Test]
    public void Clearing_and_refilling_allocates_nothing() => ShouldNotAllocate(() =>
    {
        _list.Clear();
        foreach (Item item in _items) _list.Add(item);
    });

    [Test]
    public void Handing_items_between_exclusive_lists_allocates_nothing()
    {
        var key = new LillExclusiveKey<Item>();
        LillList<Item> one = key.Attach(_owner), two = key.Attach(_items);
        ShouldNotAllocate(() =>
        {
            foreach (Item item in _items) one.Add(item);
            foreach (Item item in one) two.Add(item);
        });
    }

    private static void ShouldNotAllocate(Action frame)
    {
        for (int i = 0; i < 20; i++) frame();
        long before = GC.GetAllocatedBytesForCurrentThread();
        for (int i = 0; i < 50; i++) frame();
        (GC.GetAllocatedBytesForCurrentThread() - before).ShouldBe(0);
    }
}
