using static LightLinkedList.Tests.Invariants;

namespace LightLinkedList.Tests;

/// <summary>Mirrors both lists by their own events and an exclusive key's, beside handlers that edit, subscribe, unsubscribe, detach and throw.</summary>
internal sealed class ModelHandlers
{
    private readonly ModelOwners _owners;
    private readonly Item[] _pool;
    private readonly Random _random = new(1);
    private readonly HashSet<Item>[] _mirrors = [[], []];
    private readonly HashSet<Item>[] _keyMirrors = [[], []];
    private readonly bool[] _isInHandler = new bool[2];
    private readonly Action<Item>[] _meddlers;
    private readonly Action<object, Item> _keyMeddler;
    private int _fuel, _thrown;

    public ModelHandlers(ModelOwners owners, Item[] pool)
    {
        (_owners, _pool) = (owners, pool);
        _meddlers = [Handler(0, Meddle), Handler(1, Meddle)];
        owners.OnAttached = Subscribe;
        Subscribe(0);
        Subscribe(1);
        _keyMeddler = (owner, item) => _meddlers[owners.SideOf(owner)](item);
        if (owners.Exclusive is not { } key) return;

        key.Added += _keyMeddler;
        key.Added += KeyHandler((side, item) => Require(_keyMirrors[side].Add(item) && !_mirrors[side].Contains(item), "the key hears of an add once, and first"));
        key.Removed += _keyMeddler;
        key.Removed += KeyHandler((side, item) => Require(_keyMirrors[side].Remove(item) && _mirrors[side].Contains(item), "the key hears of a removal once, and first"));
    }

    /// <summary>Runs one step, and checks that exactly what the handlers threw came out of it.</summary>
    public void Around(Action step)
    {
        (_fuel, _thrown) = (3, 0);
        int caught = 0;
        try { step(); }
        catch (Exception error) when (Planned(error) > 0) { caught = Planned(error); }

        Require(caught == _thrown, "every exception reaches the caller");
        for (int side = 0; side < 2; side++)
        {
            Require(_mirrors[side].SetEquals(_owners.Lists[side].ToArray()), "the mirror equals the list");
            Require(_owners.Exclusive is null || _keyMirrors[side].SetEquals(_mirrors[side]), "so does the key's");
        }
    }

    /// <summary>How many planned exceptions there are in one; 0 if there is any other.</summary>
    private static int Planned(Exception error)
    {
        Exception[] all = error is AggregateException several ? [.. several.Flatten().InnerExceptions] : [error];
        return all.All(one => one is TimeoutException) ? all.Length : 0;
    }

    private void Subscribe(int side)
    {
        LillList<Item> list = _owners.Lists[side];
        list.Added += _meddlers[side];
        list.Added += Handler(side, item =>
        {
            Require(_mirrors[side].Add(item), "an add is reported once");
            Require(_owners.Exclusive is null || !_mirrors[1 - side].Contains(item), "an item leaves before it enters");
        });
        list.Removed += _meddlers[side];
        list.Removed += Handler(side, item => Require(_mirrors[side].Remove(item), "a removal is reported once"));
    }

    private Action<object, Item> KeyHandler(Action<int, Item> work) => (owner, item) => Handler(0, _ => work(_owners.SideOf(owner), item))(item);

    private Action<Item> Handler(int side, Action<Item> work) => item =>
    {
        int order = _owners.Exclusive is null ? side : 0;
        Require(!_isInHandler[order], "handlers do not nest");
        _isInHandler[order] = true;
        try { work(item); }
        finally { _isInHandler[order] = false; }
    };

    private void Meddle(Item reported)
    {
        if (_random.Next(3) > 0 || _fuel-- <= 0) return;

        _owners.Check(reported);
        _owners.AttachBoth();
        int side = _random.Next(2), choice = _random.Next(_owners.Exclusive is null ? 40 : 44);
        (LillList<Item> list, ModelList model) = (_owners.Lists[side], _owners.Models[side]);
        Item item = choice % 2 == 0 ? reported : _pool[_random.Next(_pool.Length)];
        if (choice < 4) ModelPositions.SwapOrReplace(list, model, _random.Next(model.Count + 1), item);
        else if (choice < 16) Require(model.Insert(model.Count, item) == list.Add(item), "Add in a handler");
        else if (choice < 28) Require(model.Remove(item) == list.Remove(item), "Remove in a handler");
        else if (choice < 30) list.Added += _meddlers[side];
        else if (choice < 32) list.Added -= _meddlers[side];
        else if (choice == 32) list.Removed += _meddlers[side];
        else if (choice == 33) list.Removed -= _meddlers[side];
        else if (choice == 34) _owners.Detach(side);
        else if (choice == 40) _owners.Exclusive.Added += _keyMeddler;
        else if (choice == 41) _owners.Exclusive.Added -= _keyMeddler;
        else if (choice == 42) _owners.Exclusive.Removed += _keyMeddler;
        else if (choice == 43) _owners.Exclusive.Removed -= _keyMeddler;
        else
        {
            _thrown++;
            throw new TimeoutException();
        }
    }
}
