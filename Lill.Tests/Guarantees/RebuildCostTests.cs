namespace LightLinkedList.Tests;

/// <summary>Adds up the slots that rebuilds touch in random calls, and holds the sum to the costs that the docs state.</summary>
internal sealed class RebuildCostTests
{
    // A table may be 64 times as large as its items need before a rebuild shrinks it, and capacities are powers of two.
    private const int SlotsPerStep = 128;

    private LillList<Item> _list;
    private long _touched, _steps;

    [Test]
    public void Rebuilds_cost_no_more_than_the_calls_have_paid_for([Values] bool reserved, [Values(4, 40, 400)] int items)
    {
        for (int seed = 0; seed < 40; seed++)
        {
            var random = new Random(seed);
            Item[] pool = Many(items);
            (_list, _touched, _steps) = (new(), 0, 0);
            if (reserved) _list.EnsureCapacity(20_000);

            // A fault shows when a few calls take turns, and a mix of all of them would hide it.
            Action[] calls = [.. Calls(random, pool, reserved).OrderBy(_ => random.Next()).Take(random.Next(2, 6)), () => AddRange(random, pool)];
            for (int step = 0; step < 80; step++) calls[random.Next(calls.Length)]();
            _touched.ShouldBeLessThanOrEqualTo(SlotsPerStep * _steps, $"seed {seed}");
        }
    }

    private Action[] Calls(Random random, Item[] pool, bool reserved)
    {
        Item Any() => pool[random.Next(pool.Length)];

        // These may take time in proportion to a reserved capacity, and otherwise to the items.
        void Reorder(Action call) => Pay(_list.Count + 32 + (reserved ? _list.Table.Capacity / SlotsPerStep : 0), call);

        return
        [
            () => Pay(1, () => _list.Add(Any())),
            () => Pay(1, () => _list.AddFirst(Any())),
            () => Pay(1, () => _list.Remove(Any())),
            () => Pay(1, () => _list.RemoveLast()),
            () => Pay(1, () => { if (_list.Count > 0) _list.Replace(_list.First, new Item("new")); }),
            () => Pay(_list.Count + 1, _list.Clear),
            () => Pay(_list.Count + 1, () => _list.RemoveAll(_ => random.Next(4) > 0)),
            () => Pay(_list.Count + 2, () => _list.Splice(0, _list.Count, [Any(), Any()])),
            () => Pay(_list.Count + 1, () => _list.EnsureCapacity(_list.Count + 1)),
            () => Pay(_list.Count + 1, reserved ? _list.Clear : _list.TrimExcess),
            () => Reorder(() => _list.Sort(ByName)),
            () => Reorder(_list.Reverse),
            () => InAWalk(int.MaxValue, _list.MoveToLast),
            () => InAWalk(int.MaxValue, _list.MoveToFirst),
            () => InAWalk(1, _list.MoveToLast),
            () => InAWalk(int.MaxValue, item => _ = _list.Remove(item) && _list.Add(item)),
        ];
    }

    private void AddRange(Random random, Item[] pool)
    {
        Item[] source = [.. Enumerable.Range(0, random.Next(1, 2 * pool.Length)).Select(_ => pool[random.Next(pool.Length)])];
        Pay(source.Length, () => _list.AddRange(source));
    }

    private void InAWalk(int visits, Action<Item> edit)
    {
        foreach (Item item in _list.Take(visits)) Pay(1, () => edit(item));
    }

    /// <summary>A rebuild shows as a new array, as slots taken back, or as order restored. It touches the whole capacity.</summary>
    private void Pay(int steps, Action call)
    {
        (Entry[] entries, int? used, bool wasInOrder) = (_list.Table.Entries, _list.Table.Long?.Used, _list.Table.IsInSlotOrder);
        call();
        LinkTable table = _list.Table;
        bool reordered = !wasInOrder && table.IsInSlotOrder && table.Long.Used == table.Count;
        if (table.Entries != entries || table.Long?.Used < used || reordered) _touched += table.Capacity;
        _steps += steps;
    }
}
