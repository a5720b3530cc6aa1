namespace LightLinkedList.Tests.Game;

/// <summary>Calls that the sample world refuses, game code that throws, and files that are damaged.</summary>
internal sealed class WorldErrorTests
{
    [Test]
    public void A_refused_call_changes_nothing_and_reports_nothing()
    {
        World world = new(), other = new();
        Prop bag = world.Add(world.Root, "bag"), gem = world.Add(bag, "gem"), dead = world.Add(bag, "dead"), fresh = new("fresh");
        Prop stranger = other.Add(other.Root, "stranger");
        world.Destroy(dead);
        int heard = 0;
        world.Added += (_, _) => heard++;
        world.Removed += (_, _) => heard++;

        List<Action> refused =
        [
            () => world.Add(gem, bag), () => world.Add(bag, bag), () => world.Add(bag, world.Root), () => world.Add(bag, gem.Clone()),
            () => world.Add(fresh, gem), () => world.Copy(bag, fresh), () => world.Exchange(world.Root, gem), () => world.Destroy(world.Root),
            () => world.Exchange(world.Root, world.Root), () => world.Destroy(null),
        ];
        foreach (Thing bad in new[] { dead, stranger, other.Root, null })
        {
            refused.AddRange([() => world.Add(bad, fresh), () => world.Add(bad, gem), () => world.Add(bag, bad), () => world.Copy(bad, gem)]);
            refused.AddRange([() => world.Copy(bag, bad), () => world.Exchange(gem, bad), () => world.Exchange(bad, gem)]);
        }

        foreach (Action call in refused)
        {
            Should.Throw<ArgumentException>(call);
            world.ShouldSpell("bag(gem)");
        }

        world.Destroy(stranger);
        other.ShouldSpell("stranger");
        heard.ShouldBe(0);
        world.Add(bag, fresh).Starts.ShouldBe(1);
    }

    [Test]
    public void A_sibling_is_past_rescue_and_the_error_says_where_to_rescue_it([Values] bool byTrade)
    {
        var world = new World();
        Prop rock = world.Add(world.Root, "rock"), ship = world.Add(world.Root, "ship"), boat = new("boat");
        world.Add(ship, new Scripted("crew") { WhenCleanedUp = byTrade ? () => world.Exchange(rock, boat) : () => world.Add(rock, boat) });
        world.Add(ship, boat);

        Should.Throw<AggregateException>(() => world.Destroy(ship)).InnerException.Message.ShouldContain("owner's CleanUp");
        world.ShouldSpell("rock");
    }

    [Test]
    public void A_new_thing_that_was_put_into_a_dying_one_is_past_rescue_too()
    {
        var world = new World();
        Prop ship = null;
        ship = world.Add(world.Root, new Scripted("ship") { WhenCleanedUp = () => world.Add(world.Root, world.Add(ship, "boat")) });

        Should.Throw<AggregateException>(() => world.Destroy(ship)).InnerException.ShouldBeOfType<ArgumentException>();
        world.ShouldSpell("");
    }

    [Test]
    public void A_thing_whose_Start_throws_stays_and_is_reported_and_the_error_comes_once()
    {
        var world = new World();
        int heard = 0;
        world.Added += (_, _) => heard++;
        var dud = new Scripted("dud") { WhenStarted = () => throw new FormatException() };

        Should.Throw<AggregateException>(() => world.Add(world.Root, dud)).InnerException.ShouldBeOfType<FormatException>();
        heard.ShouldBe(1);
        world.Add(world.Add(world.Root, "box"), dud).Starts.ShouldBe(1);
        world.ShouldSpell("box(dud)");
    }

    [Test]
    public void A_Clone_that_throws_leaves_no_half_copy()
    {
        var world = new World();
        Prop bag = world.Add(world.Root, "bag");
        world.Add(bag, new Scroll());
        Should.Throw<FormatException>(() => world.Copy(world.Root, bag));
        world.ShouldSpell("bag(scroll)");
    }

    [Test]
    public void A_type_that_has_no_name_for_saving_is_refused_and_not_saved_in_part()
    {
        var world = new World();
        world.Add(world.Root, new Unnamed());
        Should.Throw<NotSupportedException>(world.Save).Message.ShouldContain(nameof(Unnamed));
    }

    [TestCase("\"Owner\":1", "\"Owner\":2", "Entry 2")]
    [TestCase("\"Owner\":1", "\"Owner\":7", "Entry 2")]
    [TestCase("\"Owner\":1", "\"Owner\":-1", "Entry 2")]
    [TestCase("\"Owner\":-1", "\"Owner\":0", "the root")]
    [TestCase("\"Owner\":1,", "", "Owner")]
    [TestCase("\"$type\":\"root\"", "\"$type\":\"light\"", "the root")]
    [TestCase("\"$type\":\"bag\"", "\"$type\":\"bog\"", "bog")]
    [TestCase("\"$type\":\"bag\",", "", "$[1].Thing")]
    [TestCase("\"Starts\"", "\"Stants\"", "Stants")]
    [TestCase("\"Runes\":[", "\"Runes\":[null,", "null")]
    [TestCase("}}]", "}},null]", "Entry 3")]
    [TestCase("}}]", "}},{\"Owner\":0}]", "Entry 3")]
    public void A_damaged_file_gives_an_error_that_names_the_damage(string good, string bad, string named)
    {
        string saved = Saved();
        saved.ShouldContain(good);
        Should.Throw<InvalidDataException>(() => World.Load(saved.Replace(good, bad))).Message.ShouldContain(named);
    }

    [Test]
    public void A_file_that_is_cut_short_or_holds_no_world_gives_that_error()
    {
        string saved = Saved();
        foreach (string bad in Enumerable.Range(0, saved.Length).Select(length => saved[..length]).Concat(["null", "[]", "{}", "[null]"]))
            Should.Throw<InvalidDataException>(() => World.Load(bad));
        World.Load(saved).ShouldSpell("bag(scroll)");
    }

    private static string Saved()
    {
        var world = new World();
        world.Add(world.Add(world.Root, new Bag()), new Scroll { Runes = [new(7)] });
        return world.Save();
    }

    private sealed class Unnamed : Thing;
}
