namespace LightLinkedList.Tests.Game;

internal sealed class WorldEventTests
{
    [Test]
    public void A_handler_that_unsubscribed_hears_no_more()
    {
        var world = new World();
        int heard = 0;
        void Hear(Thing owner, Thing part) => heard++;
        world.Added += Hear;
        world.Removed += Hear;
        world.Destroy(world.Add(world.Root, "rock"));
        world.Added -= Hear;
        world.Removed -= Hear;
        world.Destroy(world.Add(world.Root, "rock"));
        heard.ShouldBe(2);
    }

    [Test]
    public void Handlers_that_are_added_twice_behave_as_with_a_CSharp_event([Range(1, 3)] int seed)
    {
        var random = new Random(seed);
        var world = new World();
        string heard = "";
        Action<Thing, Thing>[] handlers = [(_, _) => heard += "a", (_, _) => heard += "b", null];
        Action<Thing, Thing> plain = null;
        for (int turn = 0; turn < 100; turn++)
        {
            Action<Thing, Thing> handler = handlers[random.Next(handlers.Length)];
            bool adds = random.Next(2) == 0;
            plain = adds ? plain + handler : plain - handler;
            if (adds) world.Added += handler;
            else world.Added -= handler;

            heard = "";
            plain?.Invoke(null, null);
            string expected = heard + heard;
            world.Add(world.Root, "rock");
            heard.ShouldBe(expected);
        }
    }

    [Test]
    public void A_handler_that_is_removed_before_its_turn_does_not_run()
    {
        var world = new World();
        int heard = 0;
        void Hear(Thing owner, Thing part) => heard++;
        world.Added += (_, _) => world.Added -= Hear;
        world.Added += Hear;
        world.Add(world.Root, new Engine());
        heard.ShouldBe(0);
    }

    [Test]
    public void Removed_reports_owners_before_their_parts_and_siblings_in_order()
    {
        var world = new World();
        Prop ship = world.Add(world.Root, "ship"), bow = world.Add(ship, "bow"), stern = world.Add(ship, "stern");
        Prop flag = world.Add(stern, "flag"), anchor = world.Add(bow, "anchor");
        var heard = new List<(Thing, Thing)>();
        world.Removed += (owner, part) => heard.Add((owner, part));
        world.Destroy(ship);
        heard.ShouldBe([(world.Root, ship), (ship, bow), (ship, stern), (bow, anchor), (stern, flag)]);
    }

    [Test]
    public void A_change_of_place_within_one_owner_raises_no_event()
    {
        var world = new World();
        Prop ace = world.Add(world.Root, "ace"), king = world.Add(world.Root, "king"), queen = world.Add(world.Root, "queen");
        int heard = 0;
        world.Added += (_, _) => heard++;
        world.Removed += (_, _) => heard++;
        world.Exchange(ace, king);
        world.AddBefore(king, queen);
        world.Add(world.Root, queen);
        world.ShouldSpell("queen king ace");
        heard.ShouldBe(0);
    }

    [Test]
    public void A_save_from_a_handler_lacks_the_work_of_a_later_handler()
    {
        var world = new World();
        string saved = null;
        world.Removed += (_, _) => saved = world.Save();
        world.ArmOrcs();
        world.Destroy(world.Add(world.Add(world.Root, new Orc()), new Weapon("axe")));
        (world.Spell(), World.Load(saved).Spell()).ShouldBe(("orc(fists)", "orc"));
    }
}
