namespace LightLinkedList.Tests.Game;

/// <summary>What a player expects of the sample world, wherever the call is made.</summary>
[TestFixture(Caller.Direct)]
[TestFixture(Caller.Loop)]
[TestFixture(Caller.Handler)]
[TestFixture(Caller.Start)]
[TestFixture(Caller.CleanUp)]
internal sealed class WorldTests(Caller caller)
{
    private World _world;

    private Thing Root => _world.Root;

    [SetUp]
    public void Begin() => _world = new();

    [Test]
    public void A_killed_orc_drops_its_bag_with_the_gem_in_it()
    {
        Orc orc = _world.Add(Root, new Orc());
        Prop helmet = _world.Add(orc, "helmet"), bag = _world.Add(orc, new Bag()), gem = _world.Add(bag, "gem");
        Do(() => _world.Destroy(orc));

        _world.ShouldSpell("bag(gem)");
        (orc.CleanUps, helmet.CleanUps, bag.CleanUps, gem.CleanUps, bag.Starts).ShouldBe((1, 1, 0, 0, 1));
    }

    [Test]
    public void Children_die_although_a_clean_up_and_a_handler_throw_and_a_second_Destroy_does_nothing()
    {
        Prop ship = _world.Add(Root, "ship"), mine = _world.Add(ship, new Mine()), light = _world.Add(_world.Add(ship, "turret"), new Light());
        int heard = 0;
        _world.Removed += (_, part) => { if (part == ship) throw new FormatException("handler"); };
        _world.Removed += (_, part) => heard += part is Scripted ? 0 : 1;

        Should.Throw<AggregateException>(() => Do(() => _world.Destroy(ship))).InnerExceptions.Select(error => error.Message).ShouldBe(["bang", "handler"]);
        _world.ShouldSpell("");
        Do(() => _world.Destroy(ship));
        (ship.CleanUps, mine.CleanUps, light.CleanUps, heard).ShouldBe((1, 1, 1, 4));
    }

    [Test]
    public void A_copied_car_has_its_four_parts_and_the_original_keeps_its_own()
    {
        Do(() => _world.Copy(Root, Car()));
        _world.ShouldSpell("car(engine tank battery fuel) car(engine tank battery fuel)");
    }

    [Test]
    public void A_car_that_is_saved_and_loaded_three_times_has_four_parts()
    {
        Car();
        for (int i = 0; i < 3; i++) SaveAndLoad();
        _world.ShouldSpell("car(engine tank battery fuel)");
    }

    [Test]
    public void A_gun_loads_with_its_ammunition()
    {
        _world.Add(_world.Add(_world.Add(Root, new Orc()), new Weapon("gun")), "ammo");
        SaveAndLoad();
        _world.ShouldSpell("orc(gun(ammo))");
    }

    [Test]
    public void After_three_loads_the_index_has_the_one_light_of_the_world()
    {
        _world.Add(Root, new Light());
        for (int i = 0; i < 3; i++) SaveAndLoad();
        _world.All<Light>().ShouldHaveSingleItem().ShouldBeSameAs(_world.Find<Light>(Root));
    }

    [Test]
    public void A_trade_gives_no_default_weapon_and_a_loss_does([Values] bool swordFirst)
    {
        _world.ArmOrcs();
        Orc grub = _world.Add(Root, new Orc()), snag = _world.Add(Root, new Orc());
        Weapon sword = _world.Add(grub, new Weapon("sword")), axe = _world.Add(snag, new Weapon("axe"));
        _world.Add(grub, "helmet");

        Do(() => _world.Exchange(swordFirst ? sword : axe, swordFirst ? axe : sword));
        _world.ShouldSpell("orc(axe helmet) orc(sword)");
        Do(() => _world.Destroy(axe));
        Do(() => _world.Destroy(snag));
        _world.ShouldSpell("orc(helmet fists)");
    }

    [Test]
    public void A_trade_of_a_bag_with_its_own_gem_is_refused_and_nothing_moves([Values] bool bagFirst, [Values] bool inAPouch)
    {
        Prop bag = _world.Add(Root, "bag"), gem = _world.Add(inAPouch ? _world.Add(bag, "pouch") : bag, "gem");
        string before = _world.Spell();
        Do(() => Should.Throw<ArgumentException>(() => _world.Exchange(bagFirst ? bag : gem, bagFirst ? gem : bag)).Message.ShouldContain("holds"));
        _world.ShouldSpell(before);
    }

    [Test]
    public void A_clean_up_reads_all_its_siblings_and_their_parts()
    {
        Prop ship = _world.Add(Root, "ship");
        var seen = new List<string>();
        foreach (string name in new[] { "bow", "mast", "stern" })
            _world.Add(_world.Add(ship, new Scripted(name) { WhenCleanedUp = () => seen.Add(_world.Spell(ship)) }), "rope");

        Do(() => _world.Destroy(ship));
        seen.ShouldBe(Enumerable.Repeat("bow(rope) mast(rope) stern(rope)", 3));
    }

    [Test]
    public void A_clean_up_that_destroys_its_owner_lets_the_owner_rescue_a_child()
    {
        Orc orc = _world.Add(Root, new Orc());
        _world.Add(_world.Add(orc, new Bag()), "gem");
        Heart heart = _world.Add(orc, new Heart());
        Do(() => _world.Destroy(heart));

        _world.ShouldSpell("bag(gem)");
        (orc.CleanUps, heart.CleanUps).ShouldBe((1, 1));
    }

    [Test]
    public void What_a_clean_up_adds_lives_in_a_living_owner_and_never_in_a_dying_one()
    {
        Prop house = _world.Add(Root, "house"), ghost = _world.Add(house, new Ghost());
        Do(() => _world.Destroy(ghost));
        _world.ShouldSpell("house(light ghost)");

        var late = new List<Prop>();
        _world.Added += (owner, part) => { if (owner == house) late.Add((Prop)part); };
        Do(() => _world.Destroy(house));
        _world.ShouldSpell("");
        late.Select(thing => (thing.Name, thing.Starts, thing.CleanUps)).ShouldBe([("light", 0, 0), ("ghost", 0, 0)]);
    }

    [Test]
    public void A_thing_has_started_when_Add_returns_and_a_move_does_not_start_it_again()
    {
        Do(() =>
        {
            Prop car = Car();
            _world.Spell(car).ShouldBe("engine tank battery fuel");
            _world.Add(Root, _world.Find<Engine>(car)).Starts.ShouldBe(1);
        });
        _world.ShouldSpell("car(tank battery fuel) engine");
    }

    [Test]
    public void A_card_goes_into_the_middle_of_a_hand_from_anywhere()
    {
        Prop hand = _world.Add(Root, "hand"), two = _world.Add(hand, "two"), king = _world.Add(hand, "king"), ace = _world.Add(hand, "ace");
        Prop ten = _world.Add(_world.Add(Root, "deck"), "ten"), jack = new("jack");
        Do(() => _world.AddBefore(king, ten));
        Do(() => _world.AddBefore(king, jack));
        Do(() => _world.AddBefore(two, ace));
        Do(() => _world.AddBefore(two, two));
        _world.ShouldSpell("hand(ace two ten jack king) deck");
        (ten.Starts, jack.Starts).ShouldBe((1, 1));
    }

    [Test]
    public void An_id_follows_its_thing_through_a_load_and_is_never_given_again()
    {
        Prop rock = _world.Add(Root, "rock"), copy = null;
        Do(() => copy = _world.Copy(Root, rock));
        (long rockId, long copyId) = (_world.IdOf(rock), _world.IdOf(copy));
        Do(() => _world.Destroy(copy));
        (_world.IdOf(copy), _world.ById(copyId), _world.ById(0)).ShouldBe((copyId, null, null));

        SaveAndLoad();
        _world.ById(rockId).ShouldBeSameAs(_world.Find<Prop>(Root));
        _world.IdOf(_world.Add(Root, "new")).ShouldBeGreaterThan(copyId);
        _world.ById(copyId).ShouldBeNull();
    }

    [Test]
    public void A_chain_of_1000_things_is_saved_loaded_copied_and_destroyed()
    {
        Thing last = Root;
        for (int i = 0; i < 1_000; i++) last = _world.Add(last, new Light());
        SaveAndLoad();

        Light top = _world.Find<Light>(Root), copy = null;
        Do(() => copy = _world.Copy(Root, top));
        Do(() => _world.Destroy(top));
        int depth = 0;
        for (Light link = copy; link is not null; link = _world.Find<Light>(link)) depth++;
        (depth, _world.All<Light>().Count()).ShouldBe((1_000, 1_000));
    }

    private void Do(Action calls) => _world.From(caller, calls);

    private void SaveAndLoad()
    {
        World loaded = null;
        Do(() => loaded = World.Load(_world.Save()));
        _world = loaded;
    }

    private Prop Car()
    {
        Prop car = _world.Add(Root, "car");
        _world.Add(car, new Engine());
        return car;
    }
}
