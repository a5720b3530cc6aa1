namespace LightLinkedList.Tests;

internal sealed class KeyEventTests
{
    private readonly List<string> _log = [];
    private LillExclusiveKey<Item> _key;

    private string Log => string.Join(" ", _log);

    [SetUp]
    public void SetUp()
    {
        _log.Clear();
        _key = new();
    }

    [Test]
    public void Every_list_reports_with_its_owner_whenever_it_was_attached()
    {
        _key.Attach(X).Add(A);
        Listen();
        _key.Attach(Y).AddRange([A, B]);
        _key.GetList(Y).Reverse();
        _key.GetList(X).GetCursor().Insert(C);
        _key.Unlink(B);
        _key.GetList(X).Clear();
        Log.ShouldBe("x-a y+a y+b x+c y-b x-c");
    }

    [Test]
    public void For_each_change_the_keys_handlers_come_before_the_lists()
    {
        _key.Attach(X).AddRange([A, B]);
        _key.GetList(X).Removed += item => _log.Add($"-{item}");
        _key.Attach(Y).Added += item => _log.Add($"+{item}");
        Listen();
        _key.GetList(Y).AddRange([A, B]);
        Log.ShouldBe("x-a -a y+a +a x-b -b y+b +b");
    }

    [Test]
    public void Detach_reports_to_them_and_does_not_drop_them()
    {
        Listen();
        _key.Attach(X).AddRange([A, B]);
        _key.Removed += (owner, _) => _log.Add($"{_key.IsAttached(owner)}");
        _key.Detach(X);
        _key.Attach(X).Add(C);
        Log.ShouldBe("x+a x+b x-a False x-b False x+c");
    }

    [Test]
    public void A_handlers_edit_waits_its_turn_and_goes_to_the_handlers_of_its_time()
    {
        void Early(object owner, Item item)
        {
            _key.Added -= Early;
            _log.Add($"early:{item}");
            if (item != A) return;

            Listen();
            _key.Attach(Y).Add(A);
        }

        _key.Added += Early;
        _key.Attach(X).AddRange([A, B]);
        Log.ShouldBe("early:a early:b x-a y+a");
    }

    [Test]
    public void A_handler_that_throws_stops_no_other()
    {
        _key.Added += (_, _) => throw new TimeoutException();
        Listen();
        _key.Attach(X).Added += item => _log.Add($"+{item}");
        Should.Throw<TimeoutException>(() => _key.GetList(X).Add(A));
        Log.ShouldBe("x+a +a");
        _key.GetList(X).ShouldSpell("a");
    }

    [Test]
    public void Handlers_of_wider_types_and_null_are_taken_as_by_any_event()
    {
        Action<object, object> wider = (owner, item) => _log.Add($"{owner}~{item}");
        _key.Removed -= wider;
        _key.Removed += null;
        _key.Removed += wider;
        Listen();
        _key.Removed -= null;
        _key.Attach(X).AddRange([A, B]);
        _key.Unlink(A);
        _key.Removed -= wider;
        _key.Unlink(B);
        Log.ShouldBe("x+a x+b x~a x-a x-b");
    }

    [Test]
    public void They_cost_an_owner_no_bytes_and_an_event_none()
    {
        static long Cost(bool listens) => Collector.AllocatedOnceWarm(() =>
        {
            var key = new LillExclusiveKey<Item>();
            if (listens) key.Added += static (_, _) => { };
            if (listens) key.Removed += static (_, _) => { };
            key.Attach(X).AddRange([A, B, C, D]);
            Item[] items = [A, B, C, D];
            return () =>
            {
                key.Attach(Y);
                for (int i = 0; i < 100; i++) key.GetList(i % 2 == 0 ? Y : X).AddRange(items);
            };
        });

        Cost(listens: true).ShouldBe(Cost(listens: false));
    }

    [Test]
    public async Task The_key_keeps_no_owner_alive_that_it_has_reported()
    {
        Listen();
        await Collector.Track(() =>
        {
            object owner = new();
            _key.Attach(owner).AddRange(Many(2));
            _key.GetList(owner).RemoveLast();
            return [owner];
        }).ShouldLeave(0);
        _log.Count.ShouldBe(3);
    }

    private void Listen()
    {
        _key.Added += (owner, item) => _log.Add($"{owner}+{item}");
        _key.Removed += (owner, item) => _log.Add($"{owner}-{item}");
    }
}
