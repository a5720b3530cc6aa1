namespace LightLinkedList.Tests;

[TestFixture(4)]
[TestFixture(15)]
[TestFixture(16)]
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
            foreach (Item _ in Lill.Iterate<Item>(_owner).Reversed) visits++;
            Invariants.Require(visits == 6 * _list.Count, "the walks ran");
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
            _list.Find<IVowel>();
            _list.Find(static _ => false);
            _list.IndexOf(_list.GetAt(2));
            Lill.Has<IVowel>(_owner);
            Lill.TryGetList(_owner, out _);
            Lill.GetOrAttach(_owner);
        });
    }

    [Test]
    public void Loops_and_edits_by_position_allocate_nothing() => ShouldNotAllocate(() =>
    {
        _list.MoveTo(size / 2, _list.First);
        for (int i = size - 1; i >= 0; i--) _list.Insert(i, _list.RemoveAt(i));
        _list.Add(Lill.Remove<Item>(_owner));
        for (int i = 0; i < size; i++) _list.IndexOf(_list[i]);
    });

    [Test]
    public void Swaps_and_replacements_allocate_nothing([Values] bool inAWalk)
    {
        object spare = X;
        ShouldNotAllocate(() =>
        {
            using var walk = inAWalk ? _list.GetEnumerator() : default;
            for (int i = 0; i < size; i++)
            {
                _list.Swap(_list[i], _list[i * 7 % size]);
                object member = _list[i];
                _list.Replace(member, spare);
                spare = member;
            }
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

    [Test]
    public void A_loop_that_moves_its_items_and_leaves_allocates_nothing() => ShouldNotAllocate(() =>
    {
        for (int loops = 0; loops < size / 2; loops++)
        {
            foreach (object item in _list)
            {
                _list.MoveToLast(item);
                break;
            }
        }
    });

    [Test]
    public void Sorting_allocates_nothing([Values] bool byComparer)
    {
        static int Compare(object p, object q) => ByName((Item)p, (Item)q);

        var comparer = Comparer<object>.Create(Compare);
        ShouldNotAllocate(() =>
        {
            _list.Reverse();
            for (int again = 0; again < 2; again++)
            {
                if (byComparer) _list.Sort(comparer);
                else _list.Sort(Compare);
            }

            if (byComparer) _list.AddSorted(_list.RemoveFirst(), comparer);
            else _list.AddSorted(_list.RemoveFirst(), Compare);
        });
    }

    [Test]
    public void RemoveAll_and_AddRange_allocate_nothing([Values("array", "list", "list of a derived type", "LillList")] string from)
    {
        IEnumerable<object> source = from switch
        {
            "array" => _items,
            "list" => new List<object>(_items),
            "LillList" => new LillList<object>(_items),
            _ => new List<Item>(_items),
        };
        ShouldNotAllocate(() => Invariants.Require(_list.RemoveAll(static _ => true) == size && _list.AddRange(source) == size, "both ran"));
    }

    [Test]
    public void Events_allocate_nothing([Values] bool exclusive)
    {
        var key = new LillExclusiveKey<object>(allowCycles: false);
        LillList<object> one = exclusive ? key.Attach(_owner) : [], two = exclusive ? key.Attach(_items) : [];
        int events = 0;
        one.Added += _ => events++;
        one.Removed += item => two.Add(item);
        two.Removed += _ => events++;
        ShouldNotAllocate(() =>
        {
            one.AddRange(_items);
            one.Add(one.RemoveFirst());
            one.Replace(one.First, X);
            one.Clear();
            two.Clear();
        });
        events.ShouldBeGreaterThan(70 * 2 * size);
    }

    [Test]
    public void Removing_a_delegate_by_an_equal_one_allocates_nothing()
    {
        Func<string> member = A.ToString, twin = A.ToString;
        ShouldNotAllocate(() =>
        {
            for (int i = 0; i < size; i++) Invariants.Require(_list.Add(member) && _list.Remove(twin), "the twin stood in");
        });
    }

    [Test]
    public void The_runtime_counts_a_single_small_allocation() => Collector.AllocatedBy(() => _owner = new object()).ShouldBeGreaterThan(0);

#if NET
    [Test]
    public void A_background_collection_does_not_count_as_garbage()
    {
        if (!Collector.InBrowser) GC.Collect(2, GCCollectionMode.Forced, blocking: false);
        _owner = new object();
        Collector.AllocatedBy(() => GC.Collect()).ShouldBe(0);
    }
#endif

    private static void ShouldNotAllocate(Action frame)
    {
        for (int i = 0; i < 20; i++) frame();
        long Measure() => Collector.AllocatedBy(() =>
        {
            for (int i = 0; i < 50; i++) frame();
        });

        // WebAssembly's interpreter now and then allocates a few bytes as it warms up, so there the best of four counts.
        Enumerable.Range(0, Collector.InBrowser ? 4 : 1).Min(_ => Measure()).ShouldBe(0);
    }
}
