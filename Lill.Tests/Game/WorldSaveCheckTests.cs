namespace LightLinkedList.Tests.Game;

/// <summary>The check that a Debug build's Save makes of its own text.</summary>
internal sealed class WorldSaveCheckTests
{
    private static readonly Dictionary<string, (Action<Pouch> Fill, string Path, string Cure)> Losses = new()
    {
        ["a readonly list"] = (pouch => pouch.Fixed.Add(1), "Pouch.Fixed", "not readonly"),
        ["a list with no setter"] = (pouch => pouch.NoSetter.Add(new(1)), "Pouch.NoSetter", "public setter"),
        ["a private field"] = (pouch => pouch.Whisper(), "Pouch._secret", "public fields"),
        ["a private setter"] = (pouch => pouch.Count(), "Pouch.PrivateSetter", "public setter"),
        ["a subclass"] = (pouch => pouch.Stones = [new Stone(1), new Ruby(1, 2)], "Pouch.Stones[1]", "JsonDerivedType"),
        ["a stack"] = (pouch => pouch.Pile = new([1, 2]), "Pouch.Pile[0]", "List for a Stack"),
        ["a Random"] = (pouch => pouch.Dice = new(), "Pouch.Dice", "state of a Random"),
        ["a seeded Random"] = (pouch => pouch.Dice = new(1), "Pouch.Dice", "state of a Random"),
        ["objects in a dictionary"] = (pouch => pouch.Notes["age"] = 3, "Pouch.Notes[age]", "not as object"),
        ["a read-only struct"] = (pouch => pouch.Coins = new(5), "Pouch.Coins.Count", "public setter"),
        ["an interface"] = (pouch => pouch.Rune = new Rune(), "Pouch.Rune", "JsonDerivedType"),
        ["a type with its own Equals"] = (pouch => pouch.Badge = new Badge().Promoted(), "Pouch.Badge.Rank", "public setter"),
        ["such a type in a tuple"] = (pouch => pouch.Award = (1, new Badge().Promoted()), "Pouch.Award.Item2.Rank", "public setter"),
        ["a set's comparer"] = (pouch => pouch.Names = new(StringComparer.OrdinalIgnoreCase), "Pouch.Names.Comparer", "[JsonIgnore]"),
        ["an item of a list, held twice"] = (pouch => pouch.Jobs = [new(), pouch.Current = new()], "Pouch.Current", "Pouch.Jobs[1] of the thing with id 3"),
        ["the head of a queue, held twice"] = (pouch => pouch.Queued.Enqueue(pouch.Current = new()), "Pouch.Current", "an index or a key"),
        ["an item of an immutable list, held twice"] = (pouch => pouch.Planned = [pouch.Current = new()], "Pouch.Current", "Pouch.Planned[0]"),
        ["one item twice in a list"] = (pouch => pouch.Jobs = [.. Enumerable.Repeat(new Job(), 2)], "Pouch.Jobs[1]", "Pouch.Jobs[0]"),
        ["a field behind an ignored property"] = (pouch => pouch.Hurt(), "Pouch._health", "public fields"),
        ["a property that is never ignored"] = (pouch => pouch.CountNever(), "Pouch.Never", "public setter"),
        ["a zero that is left out"] = (pouch => pouch.UnlessZero = 0, "Pouch.UnlessZero", "another value"),
        ["a null that is left out"] = (pouch => pouch.UnlessNull = null, "Pouch.UnlessNull", "another value"),
    };

    // Each gives two monks something to share, and is named by the path at which the second has it.
    private static readonly Dictionary<string, Action<Monk, Monk>> Shares = new()
    {
        ["Monk.Beads"] = (one, two) => one.Beads = two.Beads = [1],
        ["Monk.Job"] = (one, two) => one.Job = two.Job = new(),
        ["Monk.Letter"] = (one, two) => one.Letter = two.Letter = new(),
        ["Monk.Chores[0]"] = (one, two) => one.Chores = two.Chores = [new()],
        ["Monk.Vow.Lapses"] = (one, two) => one.Vow = two.Vow = new([], [1]),
        ["Monk.Tags"] = (one, two) => two.Tags = one.Drafts = ["a"],
        ["Monk.Drafts"] = (one, two) => one.Tags = two.Drafts = ["a"],
        ["Monk.Worn"] = (_, two) => two.Worn = two.Robes[1],
    };

    private static IEnumerable<string> LossNames => Losses.Keys;

    private static IEnumerable<string> SharedPaths => Shares.Keys;

    [TestCaseSource(nameof(LossNames))]
    public void A_save_that_would_lose_state_names_the_member_and_the_cure(string loss)
    {
        var world = new World();
        Pouch pouch = world.Add(world.Add(world.Root, "orc"), new Pouch());
        world.SaveAndCheck();

        Losses[loss].Fill(pouch);
        string message = Should.Throw<InvalidOperationException>(world.SaveAndCheck).Message;
        message.ShouldStartWith($"{Losses[loss].Path} ");
        message.ShouldContain(Losses[loss].Cure);
        world.ShouldSpell("orc(pouch)");
    }

    [Test]
    public void A_list_that_Copy_shared_is_named_with_both_things_and_the_cure([Values(0, 1)] int jobs)
    {
        var world = new World();
        world.Copy(world.Root, world.Add(world.Root, new Worker { Jobs = [.. Enumerable.Repeat(new Job(), jobs)] }));
        Should.Throw<InvalidOperationException>(world.SaveAndCheck).Message
            .ShouldMatch(@"^Worker\.Jobs is the same object as Worker\.Jobs of the thing with id 2, .* its own in Clone");
    }

    [Test]
    public void Shared_strings_equal_records_and_collections_that_cannot_change_raise_no_alarm()
    {
        var world = new World();
        Worker worker = world.Add(world.Root, new Worker { Jobs = [new() { Progress = 5 }], CopiesJobs = true });
        world.Copy(world.Root, world.Copy(world.Root, worker));
        World.Load(world.SaveAndCheck()).All<Worker>().Select(loaded => loaded.Jobs[0].Progress).ShouldBe([5, 5, 5]);
    }

    [Test]
    public void Copies_may_share_what_none_of_them_can_change([Values] bool isLoaded, [Values] bool isUsed)
    {
        var world = new World();
        world.Add(world.Root, new Monk());
        if (isLoaded) world = World.Load(world.SaveAndCheck());

        Monk monk = world.All<Monk>().Single();
        if (isUsed) monk.Prays("omm").ShouldBeTrue();
        world.Copy(world.Root, world.Copy(world.Root, monk));
        World.Load(world.SaveAndCheck()).All<Monk>().Select(loaded => loaded.Hours["bell"][1]).ShouldBe([18, 18, 18]);
    }

    [TestCaseSource(nameof(SharedPaths))]
    public void What_one_of_two_things_can_change_or_one_holds_twice_is_named(string path)
    {
        var world = new World();
        Monk monk = world.Add(world.Root, new Monk());
        Shares[path](monk, world.Copy(world.Root, monk));
        Should.Throw<InvalidOperationException>(world.SaveAndCheck).Message.ShouldStartWith($"{path} is the same object as");
    }

    [Test]
    public void A_handler_that_a_setter_subscribes_outlasts_a_load_and_a_copy()
    {
        var world = new World();
        world.Add(world.Root, new Troll()).Runes.Add(new(1));
        world = World.Load(world.SaveAndCheck());
        world.Copy(world.Root, world.All<Troll>().Single());
        foreach (Troll troll in world.All<Troll>()) troll.Runes.Add(new(2));
        World.Load(world.SaveAndCheck()).All<Troll>().Select(troll => troll.Gained).ShouldBe([2, 2]);
    }

    [Test]
    public void A_constructor_whose_parameter_has_no_property_is_named_with_no_other_advice()
    {
        var world = new World();
        world.Add(world.Root, new Barrel(3));
        string message = Should.Throw<InvalidOperationException>(world.SaveAndCheck).Message;
        message.ShouldContain(nameof(Barrel));
        message.ShouldNotContain("JsonDerivedType");
    }

    [Test]
    public void Only_a_Debug_build_checks()
    {
        var world = new World();
        world.Add(world.Root, new Pouch()).Whisper();
#if DEBUG
        Should.Throw<InvalidOperationException>(world.Save);
#else
        World.Load(world.Save()).ShouldSpell("pouch");
#endif
    }

    [Test]
    public void A_field_that_refers_to_a_thing_is_told_to_keep_an_id([Values] bool isGone)
    {
        var world = new World();
        Prop rock = world.Add(world.Root, "rock");
        world.Add(world.Root, new Pouch { Target = rock });
        if (isGone) world.Destroy(rock);
        Should.Throw<InvalidOperationException>(world.SaveAndCheck).Message.ShouldMatch(@"^Pouch\.Target .* Keep its id");
    }

    [Test]
    public void A_thing_that_was_never_added_is_a_value_like_any_other()
    {
        var world = new World();
        world.Add(world.Root, new Pouch { Target = new Weapon("spare") });
        World loaded = World.Load(world.SaveAndCheck());
        loaded.Add(loaded.Root, loaded.Find<Pouch>(loaded.Root).Target);
        loaded.ShouldSpell("pouch spare");
    }

    [Test]
    public void Two_things_that_refer_to_each_other_cannot_be_saved()
    {
        var world = new World();
        Pet cat = world.Add(world.Root, new Pet());
        cat.Friend = world.Add(world.Root, new Pet { Friend = cat });
        Should.Throw<Exception>(world.Save).Message.ShouldContain("cycle");
    }

    [Test]
    public void Ordinary_state_raises_no_false_alarm([Range(1, 5)] int seed)
    {
        var random = new Random(seed);
        var world = new World();
        Ordinary thing = world.Add(world.Root, new Ordinary
        {
            Numbers = (long.MaxValue, 1.50m, random.NextSingle(), double.NegativeInfinity, 'é', true, null),
            Text = "\"ü\"\n😀",
            Stamps = (DateTime.Now, DateTime.UtcNow, DateTimeOffset.Now, TimeSpan.FromTicks(random.Next()), new(2020, 2, 29), Guid.NewGuid(), new("a/b", UriKind.Relative)),
            Stone = new(3),
            Spell = new Curse(2),
            Frozen = [1, 2],
            Behind = [4, 5],
            Included = 7,
        });
        thing.Changed += () => { };
        thing.Describe();

        for (int turn = 0; turn < 200; turn++)
        {
            int n = random.Next(30);
            if (!thing.Seen.Remove(n)) thing.Seen.Add(n);
            if (!thing.Sorted.Remove(n)) thing.Sorted.Add(n);
            if (!thing.Chain.Remove(n)) thing.Chain.AddFirst(n);
            if (!thing.Stones.Remove(new(n))) thing.Stones.Add(new(n));
            if (!thing.BySuit.Remove((Suit)(n % 3))) thing.BySuit[(Suit)(n % 3)] = [n];
            thing.Waiting.Enqueue(n);
            thing.Linked.AddFirst(new(n));
            if (n % 2 == 0) (_, _) = (thing.Waiting.Dequeue(), thing.Linked.RemoveLast());
        }

        World.Load(world.SaveAndCheck()).All<Ordinary>().Single().Linked.ShouldBe(thing.Linked);
    }
}
