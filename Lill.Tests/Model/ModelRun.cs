using static LightLinkedList.Tests.Invariants;

namespace LightLinkedList.Tests;

/// <summary>Which operations a run draws from. Each mix keeps the table in different states.</summary>
internal enum Mix
{
    /// <summary>Appends and removes only, so the table stays ordered and walks meet holes and compactions.</summary>
    Churn,

    /// <summary>Also inserts and moves, so walks follow the links.</summary>
    Links,

    Everything,
}

/// <summary>Applies operations to two owners' lists and to their models, and compares them after each.</summary>
internal sealed class ModelRun
{
    private readonly Item[] _pool;
    private readonly object[] _owners = [new(), new()];
    private readonly LillKey<Item> _key = new();
    private readonly LillExclusiveKey<Item> _exclusiveKey;
    private readonly LillList<Item>[] _lists;
    private readonly ModelList[] _models = [new(), new()];
    private readonly ModelCursor[] _cursors = new ModelCursor[2];
    private readonly List<ModelWalk> _walks = [];
    private readonly int _mostWalks;

    private ModelRun(int poolSize, bool exclusive, int mostWalks)
    {
        _pool = [.. Enumerable.Range(0, poolSize).Select(i => i % 3 == 0 ? new Vowel($"{i}") : new Item($"{i}"))];
        _mostWalks = mostWalks;
        if (exclusive)
        {
            _exclusiveKey = new();
            (_models[0].Rival, _models[1].Rival) = (_models[1], _models[0]);
        }

        _lists = [.. _owners.Select(Attach)];
    }

    /// <summary>Sizes on both sides of each change of representation: 4 and 8 slots, the index, a second block of 64.</summary>
    public static int[] PoolSizes { get; } = [2, 4, 5, 8, 9, 12, 17, 40, 150];

    /// <summary>Each step is a number from 0 up, whose digits choose an operation and its arguments.</summary>
    public static void Run(int poolSize, Mix mix, bool exclusive, int mostWalks, IEnumerable<int> steps)
    {
        var run = new ModelRun(poolSize, exclusive, mostWalks);
        run._lists[0].AddRange(run._pool.Take(poolSize / 2));
        run._models[0].InsertAll(0, run._pool.Take(poolSize / 2));
        foreach (int step in steps) run.Apply(mix, step);
        while (run._walks.Count > 0) run.Advance(0, poolSize + 1);
    }

    private LillList<Item> Attach(object owner) => _exclusiveKey?.Attach(owner) ?? _key.Attach(owner);

    private void Apply(Mix mix, int step)
    {
        int kind = step % 100, a = step / 100 % 1000, b = step / 100_000 % 1000;
        int side = _exclusiveKey is not null && step / 100_000_000 % 4 == 0 ? 1 : 0;
        Item item = _pool[a % _pool.Length];

        if (kind < 16) Walk(side, kind, a);
        else if (kind < 70 || mix == Mix.Churn) Churn(_lists[side], _models[side], kind % 10, item);
        else if (kind < 86 || mix == Mix.Links) Relink(_lists[side], _models[side], kind % 8, item, b);
        else if (kind < 91) (_cursors[side] ??= new(_lists[side], _models[side])).Act(b, item);
        else Bulk(side, kind - 91, a, b);

        for (int i = 0; i < 2; i++) _models[i].Check(_lists[i]);
        Read(_lists[side], _models[side], item);
        if (_exclusiveKey is null) return;

        int holder = Array.FindIndex(_models, model => model.IndexOf(item) >= 0);
        Require(_exclusiveKey.GetOwner(item) == _owners.ElementAtOrDefault(holder), "GetOwner");
    }

    private void Walk(int side, int kind, int a)
    {
        if (kind < 4 && _walks.Count < _mostWalks) _walks.Add(new ModelWalk(_lists[side], _models[side], kind));
        else if (_walks.Count > 0 && kind < 15) Advance(a % _walks.Count, kind == 14 ? _pool.Length : 1);
        else if (_walks.Count > 0)
        {
            // Half of these are abandoned.
            if (a < 500) _walks[a % _walks.Count].Close();
            _walks.RemoveAt(a % _walks.Count);
        }
    }

    private void Advance(int walk, int steps)
    {
        while (steps-- > 0)
        {
            if (_walks[walk].Step()) continue;

            _walks.RemoveAt(walk);
            return;
        }
    }

    private static void Churn(LillList<Item> list, ModelList model, int kind, Item item)
    {
        if (kind is < 2 or 7) Require(list.Remove(item) == model.Remove(item), "Remove");
        if (kind is > 0 and < 8) Require(list.Add(item) == model.Insert(model.Count, item), "Add");
        if (kind == 8) Require(list.RemoveFirst() == model.RemoveAt(0), "RemoveFirst");
        if (kind == 9) Require(list.RemoveLast() == model.RemoveAt(model.Count - 1), "RemoveLast");
    }

    private static void Relink(LillList<Item> list, ModelList model, int kind, Item item, int b)
    {
        int at = b % Math.Max(model.Count, 1), from = model.IndexOf(item);
        Item anchor = model.At(at);
        if (anchor is null || kind == 0) Require(list.AddFirst(item) == model.Insert(0, item), "AddFirst");
        else if (kind < 4 || from < 0)
        {
            bool added = kind % 2 == 0 ? list.AddBefore(anchor, item) : list.AddAfter(anchor, item);
            Require(added == model.Insert(at + (kind % 2), item), "AddBefore and AddAfter");
        }
        else
        {
            if (kind == 4) list.MoveToFirst(item);
            if (kind == 5) list.MoveToLast(item);
            if (kind == 6) list.MoveBefore(anchor, item);
            if (kind == 7) list.MoveAfter(anchor, item);
            model.Move(from, kind switch { 4 => 0, 5 => model.Count, 6 => at, _ => at + 1 });
        }
    }

    private void Bulk(int side, int kind, int a, int b)
    {
        (LillList<Item> list, ModelList model) = (_lists[side], _models[side]);
        int start = a % (model.Count + 1), count = b % (model.Count - start + 1);
        IEnumerable<Item> source = b % 5 == 0 ? list.Reversed : _pool.Skip(a % _pool.Length).Take(b % 40);
        Item[] incoming = [.. source];
        int Key(Item item) => Array.IndexOf(_pool, item) * (a + 1) % 5;

        switch (kind)
        {
            case 0:
                Require(list.AddRange(source) == model.InsertAll(model.Count, incoming), "AddRange");
                break;
            case 1:
                Require(list.Splice(start, count, source).SequenceEqual(model.RemoveRange(start, count)), "Splice");
                model.InsertAll(start, incoming);
                break;
            case 2:
                int removed = model.Items.Where(item => Key(item) == 1).ToArray().Count(model.Remove);
                Require(list.RemoveAll(item => Key(item) == 1) == removed, "RemoveAll");
                break;
            case 3:
                list.Sort((x, y) => Key(x) - Key(y));
                model.SortBy(Key);
                break;
            case 4:
                list.Reverse();
                model.Stays.Reverse();
                break;
            case 5:
                Require(list.Slice(start, count).SequenceEqual(model.Items.Skip(start).Take(count)), "Slice");
                if (start < model.Count) Require(list.RemoveAt(start) == model.RemoveAt(start), "RemoveAt");
                break;
            case 6 when b < 700:
                list.TrimExcess();
                break;
            case 6:
                list.EnsureCapacity(a / 4);
                break;
            case 7:
                Item item = _pool[a % _pool.Length];
                if (_exclusiveKey is not null) Require(_exclusiveKey.Unlink(item) == _models.Any(m => m.Remove(item)), "Unlink");
                break;
            case 8 when b < 400:
                Empty(side, detach: b < 200);
                break;
        }
    }

    private void Empty(int side, bool detach)
    {
        _models[side].RemoveRange(0, _models[side].Count);
        if (!detach)
        {
            _lists[side].Clear();
            return;
        }

        if (_exclusiveKey is null) _key.Detach(_owners[side]);
        else _exclusiveKey.Detach(_owners[side]);
        _lists[side] = Attach(_owners[side]);
    }

    private static void Read(LillList<Item> list, ModelList model, Item item)
    {
        int at = model.IndexOf(item);
        Require(list.IndexOf(item) == at && list.Contains(item) == at >= 0, "IndexOf and Contains");
        Require(list.GetNext(item) == (at < 0 ? null : model.At(at + 1)), "GetNext");
        Require(list.GetPrevious(item) == model.At(at - 1), "GetPrevious");
        Require(at < 0 || list.GetAt(at) == item, "GetAt");
    }
}
