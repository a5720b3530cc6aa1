namespace LightLinkedList.Tests.Game;

/// <summary>Calls that the sample world refuses, and game code that throws.</summary>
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
            () => world.Exchange(world.Root, world.Root), () => world.Destroy(null), () => world.IdOf(fresh), () => world.IdOf(stranger), () => world.IdOf(null),
            () => world.AddBefore(world.Root, fresh), () => world.AddBefore(fresh, gem), () => world.AddBefore(gem, bag),
        ];
        foreach (Thing bad in new[] { dead, stranger, other.Root, null })
        {
            refused.AddRange([() => world.Add(bad, fresh), () => world.Add(bad, gem), () => world.Add(bag, bad), () => world.Copy(bad, gem)]);
            refused.AddRange([() => world.Copy(bag, bad), () => world.Exchange(gem, bad), () => world.Exchange(bad, gem)]);
            refused.AddRange([() => world.AddBefore(bad, fresh), () => world.AddBefore(bad, gem), () => world.AddBefore(gem, bad)]);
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
    public void Adding_a_clone_points_to_Copy()
    {
        var world = new World();
        Prop rock = world.Add(world.Root, "rock");
        Should.Throw<ArgumentException>(() => world.Add(world.Root, rock.Clone())).Message.ShouldContain("call Copy");
    }

    [Test]
    public void A_sibling_is_past_rescue_and_the_error_says_where_to_rescue_it([Values(0, 1, 2, 3)] int way)
    {
        var world = new World();
        Prop rock = world.Add(world.Root, "rock"), ship = world.Add(world.Root, "ship"), boat = new("boat");
        Action[] rescues = [() => world.Add(rock, boat), () => world.AddBefore(rock, boat), () => world.Exchange(rock, boat), () => world.Exchange(boat, rock)];
        world.Add(ship, new Scripted("crew") { WhenCleanedUp = rescues[way] });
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
    public void What_entered_a_dying_owner_stays_dead([Values] bool isCopy)
    {
        var world = new World();
        Prop rock = world.Add(world.Root, "rock"), ship = null, late = null;
        ship = world.Add(world.Root, new Scripted("ship") { WhenCleanedUp = () => late = isCopy ? world.Copy(ship, rock) : world.Add(ship, "boat") });
        world.Destroy(ship);

        Should.Throw<ArgumentException>(() => world.Add(world.Root, late)).Message.ShouldContain("destroyed");
        (late.CleanUps, world.ById(world.IdOf(late))).ShouldBe((0, null));
        world.ShouldSpell("rock");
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
}
