using static LightLinkedList.Tests.Invariants;

namespace LightLinkedList.Tests;

/// <summary>Which operations a run draws from. Each mix keeps the table in different states.</summary>
internal enum Mix
{
    /// <summary>Appends and removes only, so the table stays ordered and walks meet holes and compactions.</summary>
    Churn,

    /// <summary>Also inserts and moves, so walks follow the links.</summary>
    Links,

    /// <summary>Mostly short walks that move the item they are on.</summary>
    MovesInWalks,

    /// <summary>Mostly look-ups and edits by position, between edits by item.</summary>
    Positions,

    Everything,

    /// <summary>Everything, while the list is often filled past 15 items and trimmed below that again.</summary>
    Crossing,
}

/// <summary>Applies operations to two owners' lists and to their models, and compares them after each.</summary>
/// <remarks>The model always goes first, so that a handler finds it up to date.</remarks>
internal sealed class ModelRun
{
    private readonly Item[] _pool;
    private readonly ModelOwners _owners;
    private readonly ModelHandlers _handlers;
    private readonly ModelCursor[] _cursors = new ModelCursor[2];
    private readonly ModelPositions[] _positions = new ModelPositions[2];
    private readonly List<ModelWalk> _walks = [];
    private readonly int _mostWalks;

    public ModelRun(int poolSize, int mostWalks, bool exclusive, bool handlers)
    {
        _pool = [.. Enumerable.Range(0, poolSize).Select(i => i % 3 == 0 ? new Vowel($"{i}") : new Item($"{i}"))];
        _mostWalks = mostWalks;
        _owners = new(exclusive);
        if (handlers) _handlers = new(_owners, _pool);

        Item[] half = [.. _pool.Take(poolSize / 2)];
        Step(() => Require(_owners.Models[0].InsertAll(0, half) == _owners.Lists[0].AddRange(half), "AddRange"));
    }

    /// <summary>How often a list crossed between short and long under an open walk.</summary>
    public int WalksMadeLong { get; private set; }

    public int WalksMadeShort { get; private set; }

    /// <summary>The digits of a step, a number from 0 up, choose an operation and its arguments.</summary>
    public void Apply(Mix mix, int step)
    {
        int kind = step % 100, a = step / 100 % 1000, b = step / 100_000 % 1000;
        int side = _owners.Exclusive is not null && step / 100_000_000 % 4 == 0 ? 1 : 0;
        (LillList<Item> list, ModelList model) = (_owners.Lists[side], _owners.Models[side]);
        Item item = _pool[a % _pool.Length];
        bool wasLong = list.Table.Long is not null;

        Step(() =>
        {
            if (kind < 16) Walk(side, kind, a);
            else if (kind is >= 60 and < 70 && mix == Mix.Crossing) Cross(list, model, a);
            else if (mix == Mix.Positions ? kind is >= 18 and < 60 : mix >= Mix.Everything && kind is >= 22 and < 30) (_positions[side] ??= new(list, model)).Act(kind, item, b);
            else if (kind == 30) RemoveByType(list, model);
            else if (kind is >= 70 and < 74 && mix != Mix.Churn) ModelPositions.SwapOrReplace(list, model, b % (model.Count + 1), item);
            else if (kind < (mix == Mix.MovesInWalks ? 60 : 22) && mix != Mix.Churn) MoveInWalk(side, kind, a, b);
            else if (kind < (mix == Mix.MovesInWalks ? 84 : 70) || mix == Mix.Churn) Churn(list, model, kind % 10, item);
            else if (kind < 86 || mix == Mix.Links) Relink(list, model, kind % 8, item, b);
            else if (kind < 90 || (mix == Mix.MovesInWalks && kind < 99)) (_cursors[side] ??= new(list, model)).Act(b, item);
            else Bulk(side, mix == Mix.MovesInWalks ? a % 10 : kind - 90, a, b);
        });

        bool crossed = wasLong != list.Table.Long is not null && _walks.Any(walk => walk.List == list);
        if (crossed && wasLong) WalksMadeShort++;
        else if (crossed) WalksMadeLong++;

        _owners.Check(item);
        Read(list, model, item, byPosition: b % 3);
    }

    public void Finish()
    {
        while (_walks.Count > 0) Advance(0, _pool.Length + 1);
    }

    private void Step(Action step)
    {
        if (_handlers is null) step();
        else _handlers.Around(step);
        _owners.AttachBoth();
    }

    private void Walk(int side, int kind, int a)
    {
        if (kind < 4 && _walks.Count < _mostWalks) _walks.Add(new ModelWalk(_owners.Lists[side], _owners.Models[side], a / 4 % 6));
        else if (_walks.Count > 0 && kind < 15) Advance(a % _walks.Count, kind == 14 ? _pool.Length : 1);
        else if (_walks.Count > 0)
        {
            // Half of these are abandoned.
            if (a < 500) _walks[a % _walks.Count].Close();
            _walks.RemoveAt(a % _walks.Count);
        }
    }

    private void MoveInWalk(int side, int kind, int a, int b)
    {
        if (_walks.Count == 0 || kind % 8 == 0) Walk(side, a % 4, a);
        if (_walks.Count == 0) return;

        ModelWalk walk = _walks[a % _walks.Count];
        if (kind % 4 != 1) Advance(a % _walks.Count, 1);
        if (walk.Model.IndexOf(walk.Current) >= 0) Relink(walk.List, walk.Model, 4 + (b % 4), walk.Current, b / 4);
        if (kind % 8 == 3 && _walks.Remove(walk)) walk.Close();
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

    private void Cross(LillList<Item> list, ModelList model, int a)
    {
        if (list.Table.Long is null)
        {
            Item[] more = [.. _pool.Skip(a % 3).Take(16 + (a % 4))];
            Require(model.InsertAll(model.Count, more) == list.AddRange(more), "AddRange");
            return;
        }

        int count = Math.Max(0, model.Count - 12 - (a % 4)), start = a % (model.Count - count + 1);
        Require(model.RemoveRange(start, count).SequenceEqual(list.Splice(start, count, [])), "Splice");
        list.TrimExcess();
    }

    private void Churn(LillList<Item> list, ModelList model, int kind, Item item)
    {
        if (kind is < 2 or 7) Require(model.Remove(item) == list.Remove(item), "Remove");
        _owners.AttachBoth();
        if (kind is > 0 and < 8) Require(model.Insert(model.Count, item) == list.Add(item), "Add");
        if (kind == 8) Require(model.RemoveAt(0) == list.RemoveFirst(), "RemoveFirst");
        if (kind == 9) Require(model.RemoveAt(model.Count - 1) == list.RemoveLast(), "RemoveLast");
    }

    private static void RemoveByType(LillList<Item> list, ModelList model) =>
        Require(model.RemoveAt(model.Stays.FindIndex(stay => stay.Item is IVowel)) == list.Remove<IVowel>(), "Remove by type");

    private static void Relink(LillList<Item> list, ModelList model, int kind, Item item, int b)
    {
        int at = b % Math.Max(model.Count, 1), from = model.IndexOf(item);
        Item anchor = model.At(at);
        if (anchor is null || kind == 0) Require(model.Insert(0, item) == list.AddFirst(item), "AddFirst");
        else if (kind < 4 || from < 0)
        {
            bool added = model.Insert(at + (kind % 2), item);
            Require(added == (kind % 2 == 0 ? list.AddBefore(anchor, item) : list.AddAfter(anchor, item)), "AddBefore and AddAfter");
        }
        else
        {
            model.Move(from, kind switch { 4 => 0, 5 => model.Count, 6 => at, _ => at + 1 });
            if (kind == 4) list.MoveToFirst(item);
            if (kind == 5) list.MoveToLast(item);
            if (kind == 6) list.MoveBefore(anchor, item);
            if (kind == 7) list.MoveAfter(anchor, item);
        }
    }

    private void Bulk(int side, int kind, int a, int b)
    {
        (LillList<Item> list, ModelList model) = (_owners.Lists[side], _owners.Models[side]);
        int start = a % (model.Count + 1), count = b % (model.Count - start + 1);
        IEnumerable<Item> source = b % 5 == 0 ? list.Reversed : _pool.Skip(a % _pool.Length).Take(b % 40);
        Item[] incoming = [.. source];
        Item item = _pool[a % _pool.Length];
        int Key(Item item) => Array.IndexOf(_pool, item) * ((a % 3) + 1) % 5;

        switch (kind)
        {
            case 0:
                Require(model.InsertAll(model.Count, incoming) == list.AddRange(source), "AddRange");
                break;
            case 1:
                Item[] spliced = model.RemoveRange(start, count);
                model.InsertAll(start, incoming);
                Require(list.Splice(start, count, source).SequenceEqual(spliced), "Splice");
                break;
            case 2:
                int removed = model.Items.Where(item => Key(item) == 1).ToArray().Count(model.Remove);
                Require(list.RemoveAll(item => Key(item) == 1) == removed, "RemoveAll");
                break;
            case 3:
                model.SortBy(Key);
                list.Sort((x, y) => Key(x) - Key(y));
                break;
            case 4:
                model.Stays.Reverse();
                list.Reverse();
                break;
            case 5:
                Require(list.Slice(start, count).SequenceEqual(model.Items.Skip(start).Take(count)), "Slice");
                if (start < model.Count) Require(model.RemoveAt(start) == list.RemoveAt(start), "RemoveAt");
                break;
            case 6 when b < 700:
                list.TrimExcess();
                break;
            case 6:
                list.EnsureCapacity(a / 4);
                break;
            case 7 when _owners.Exclusive is { } key:
                Require(_owners.Models.Any(m => m.Remove(item)) == key.Unlink(item), "Unlink");
                break;
            case 8 when b < 200:
                _owners.Detach(side);
                break;
            case 8 when b < 400:
                model.RemoveRange(0, model.Count);
                list.Clear();
                break;
            case 9:
                bool added = model.Insert(model.Stays.FindLastIndex(stay => Key(stay.Item) <= Key(item)) + 1, item);
                Require(added == list.AddSorted(item, (x, y) => Key(x) - Key(y)), "AddSorted");
                break;
        }
    }

    private static void Read(LillList<Item> list, ModelList model, Item item, int byPosition)
    {
        int at = model.IndexOf(item);
        Require(list.Contains(item) == at >= 0, "Contains");
        Require(list.GetNext(item) == (at < 0 ? null : model.At(at + 1)), "GetNext");
        Require(list.GetPrevious(item) == model.At(at - 1), "GetPrevious");
        Require(list.Find<IVowel>() == model.Items.OfType<IVowel>().FirstOrDefault(), "Find");
        Require(list.Find(other => ByName(other, item) >= 0) == model.Items.FirstOrDefault(other => ByName(other, item) >= 0), "Find by a predicate");

        // Not after every step, so that edits also meet what earlier edits left of the known positions.
        if (byPosition == 0) Require(list.IndexOf(item) == at, "IndexOf");
        if (byPosition == 1) Require(at < 0 || list.GetAt(at) == item, "GetAt");
    }
}
