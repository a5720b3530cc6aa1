namespace LightLinkedList.Tests;

internal sealed class EventTests(Side side) : OnBothSides(side)
{
    public enum Route { Add, AddFirst, AddAfter, AddBefore, AddSorted, AddRange, Remove, RemoveFirst, RemoveLast, RemoveAt, RemoveAll, Splice, Clear, Detach, Cursor, Nothing }

    private readonly List<string> _log = [];

    private string Log => string.Join(" ", _log);

    [SetUp]
    public void SetUp() => _log.Clear();

    [Test]
    public void Every_change_of_membership_is_reported_once([Values] Route route, [Values] bool exclusive)
    {
        var plain = new LillKey<Item>();
        var only = new LillExclusiveKey<Item>();
        LillList<Item> list = Sized(exclusive ? only.Attach(this) : plain.Attach(this));
        list.AddRange([A, B, C]);
        Logged(list);
        string expected = route switch
        {
            Route.Add => After(() => list.Add(X), "+x"),
            Route.AddFirst => After(() => list.AddFirst(X), "+x"),
            Route.AddAfter => After(() => list.AddAfter(A, X), "+x"),
            Route.AddBefore => After(() => list.AddBefore(A, X), "+x"),
            Route.AddSorted => After(() => list.AddSorted(X, ByName), "+x"),
            Route.AddRange => After(() => list.AddRange([X, A, Y, X]), "+x +y"),
            Route.Remove => After(() => list.Remove(B), "-b"),
            Route.RemoveFirst => After(() => list.RemoveFirst(), "-a"),
            Route.RemoveLast => After(() => list.RemoveLast(), "-c"),
            Route.RemoveAt => After(() => list.RemoveAt(1), "-b"),
            Route.RemoveAll => After(() => list.RemoveAll(item => item != B), "-a -c"),
            Route.Splice => After(() => list.Splice(0, 2, [B, X]), "-a -b +b +x"),
            Route.Clear => After(list.Clear, "-a -b -c"),
            Route.Detach => After(exclusive ? () => only.Detach(this) : () => plain.Detach(this), "-a -b -c"),
            Route.Cursor => After(() => { var cursor = list.GetCursor(); cursor.Insert(X); _log.Add("|"); cursor.Remove(); }, "+x | -x"),
            _ => After(() => { list.Add(A); list.Remove(X); list.MoveToLast(A); list.Reverse(); list.Sort(ByName); list.TrimExcess(); }, ""),
        };
        Log.ShouldBe(expected);
    }

    [Test]
    public void The_static_class_reports_too()
    {
        object owner = Lill.Attach(new object());
        Logged(Lill.GetList(owner));
        Lill.Detach(Lill.Add(Lill.Clear(Lill.Add(Lill.Remove(Lill.Add(owner, A), A), B)), C));
        Log.ShouldBe("+a -a +b -b +c -c");
    }

    [Test]
    public void An_item_leaves_its_old_list_first_and_handlers_see_its_new_owner([Values] bool takerListens)
    {
        var key = new LillExclusiveKey<Item>();
        LillList<Item> from = key.Attach(X), to = key.Attach(Y);
        from.AddRange([A, B, C]);
        from.Removed += item => _log.Add($"-{item}:{key.GetOwner(item)}{from.Count}{to.Count}");
        if (takerListens) Logged(to);
        to.AddRange([A, B]);
        to.Add(C);
        Log.ShouldBe(takerListens ? "-a:y12 +a -b:y12 +b -c:y03 +c" : "-a:y12 -b:y12 -c:y03");
    }

    [Test]
    public void A_handlers_edit_takes_effect_at_once_and_its_event_waits()
    {
        var list = ListOf("");
        list.Added += item =>
        {
            if (item == A) _log.Add($"{list.Add(X)}:{list.Remove(A)}:{list.Spell()}");
        };
        Logged(list).AddRange([A, B]);
        Log.ShouldBe("True:True:bx +a +b +x -a");
    }

    [Test]
    public void An_unrelated_list_reports_before_its_own_call_returns()
    {
        LillList<Item> list = ListOf(""), other = Logged(ListOf(""));
        list.Added += item => _log.Add($"{other.Add(item)}");
        list.Add(A);
        Log.ShouldBe("+a True");
    }

    [Test]
    public void An_event_goes_to_the_handlers_of_the_time_of_its_change()
    {
        var list = ListOf("");
        void Late(Item item) => _log.Add($"late:{item}");
        void Early(Item item)
        {
            list.Added -= Early;
            if (item == A) list.Added += Late;
            if (item == A) list.Add(X);
            _log.Add($"early:{item}");
        }

        list.Added += Early;
        list.AddRange([A, B]);
        Log.ShouldBe("early:a early:b late:x");
    }

    [Test]
    public void One_exception_reaches_the_caller_itself_after_every_event()
    {
        var list = ListOf("");
        var error = new TimeoutException();
        list.Added += item => Fail(item == A ? error : null);
        Logged(list);
        Should.Throw<TimeoutException>(() => list.AddRange([A, B])).ShouldBeSameAs(error);
        list.Add(C);
        Log.ShouldBe("+a +b +c");
        list.ShouldSpell("abc");
    }

    [Test]
    public void Several_exceptions_come_together_in_order()
    {
        var list = ListOf("ab");
        list.Removed += item => Fail(new TimeoutException(item.Name));
        AggregateException all = null;
        try { list.Clear(); }
        catch (AggregateException error) { all = error; }

        all.InnerExceptions.Select(error => error.Message).Spell().ShouldBe("ab");
        all.Message.ShouldContain("stands");
        list.ShouldSpell("");
    }

    [Test]
    public void A_call_that_is_refused_reports_nothing()
    {
        var list = Logged(new LillList<object> { A });
        Should.Throw<ArgumentException>(() => list.AddRange([B, "text"]));
        Should.Throw<ArgumentException>(() => list.Add("text")).ParamName.ShouldBe("item");
        Should.Throw<TimeoutException>(() => list.RemoveAll(_ => throw new TimeoutException()));
        list.Add(C);
        Log.ShouldBe("+c");
    }

    [Test]
    public void Detach_drops_the_handlers_and_a_detached_list_takes_none()
    {
        var key = new LillKey<Item>();
        LillList<Item> list = Logged(key.Attach(X));
        list.Removed += _ => _log.Add($"{key.IsAttached(X)}:{Should.Throw<InvalidOperationException>(() => list.Add(Y)) is not null}");
        list.Add(A);
        key.Detach(X);
        Should.Throw<InvalidOperationException>(() => list.Added += Ignore);
        Should.Throw<InvalidOperationException>(() => list.Removed += Ignore);
        list.Added -= Ignore;
        key.Attach(X).AddRange([B]);
        list.Clear();
        Log.ShouldBe("+a -a False:True");
    }

    [Test]
    public void A_handler_may_attach_the_owner_that_is_being_detached()
    {
        var key = new LillKey<Item>();
        LillList<Item> list = key.Attach(X);
        list.AddRange([A, B]);
        list.Removed += item =>
        {
            if (item != A) return;

            Logged(key.Attach(X)).Add(B);
            Should.Throw<InvalidOperationException>(() => key.Attach(X));
        };
        Logged(list);
        key.Detach(X);
        Log.ShouldBe("-a -b +b");
        key.GetList(X).ShouldSpell("b");
    }

    [Test]
    public void Unsubscribing_takes_the_last_equal_run_as_an_ordinary_event_does()
    {
        var list = ListOf("");
        Action<Item> p = _ => _log.Add("p"), q = _ => _log.Add("q");
        Action<object> wider = _ => _log.Add("w");
        list.Added += p + q;
        list.Added += wider;
        list.Added += p + q + p;
        list.Added += null;
        list.Added -= null;
        list.Added -= q + q;
        list.Removed -= p;
        list.Added -= p + q;
        list.Add(A);
        list.Added -= p;
        list.Added -= p;
        list.Add(B);
        Log.ShouldBe("p q w p q w");
    }

    [Test]
    public void A_cursor_has_moved_by_the_time_its_handlers_run()
    {
        var list = ListOf("a");
        var cursor = list.GetCursor();
        cursor.MoveNext();
        list.Added += _ => _log.Add($"{cursor.Current}");
        list.Removed += _ => _log.Add($"{cursor.Current}");
        cursor.Insert(B);
        cursor.Remove();
        Log.ShouldBe("b a");
    }

    [Test]
    public void A_long_chain_of_events_needs_neither_stack_nor_room()
    {
        var list = ListOf("");
        int left = 100_000;
        list.Added += item => list.Remove(item);
        list.Removed += item => { if (--left > 0) list.Add(item); };
        Collector.AllocatedBy(() => list.Add(A)).ShouldBeLessThan(50_000);
        left.ShouldBe(0);
    }

    private static void Ignore(Item item)
    {
    }

    private static void Fail(Exception error)
    {
        if (error is not null) throw error;
    }

    private static string After(Action edit, string expected)
    {
        edit();
        return expected;
    }

    private LillList<T> Logged<T>(LillList<T> list) where T : class
    {
        list.Added += item => _log.Add($"+{item}");
        list.Removed += item => _log.Add($"-{item}");
        return list;
    }
}
