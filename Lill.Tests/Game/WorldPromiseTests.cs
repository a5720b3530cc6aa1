namespace LightLinkedList.Tests.Game;

/// <summary>What the recipes say of the sample world's copies, index, lifetime and garbage.</summary>
internal sealed class WorldPromiseTests
{
    [Test]
    public void A_list_of_a_thing_is_copied_by_its_Clone_and_saved_with_its_boxes()
    {
        var world = new World();
        Scroll scroll = world.Add(world.Root, new Scroll { Runes = [new(7), new(7)] });
        world.Copy(world.Root, scroll).Runes.RemoveFirst();
        World.Load(world.Save()).All<Scroll>().Select(loaded => loaded.Runes.Sum(rune => rune.Value)).ShouldBe([14, 7]);
    }

    [Test]
    public void A_copy_may_go_into_its_original()
    {
        var world = new World();
        Prop bag = world.Add(world.Root, "bag"), gem = world.Add(bag, "gem");
        world.Copy(gem, bag).ShouldBeSameAs(world.Find<Prop>(gem));
        world.ShouldSpell("bag(gem(bag(gem)))");
    }

    [Test]
    public void A_clean_up_may_copy_its_own_thing_and_other_copies_and_saves_leave_that_out()
    {
        var world = new World();
        Prop cave = world.Add(world.Root, "cave");
        Scripted slime = null;
        World loaded = null;
        void Split()
        {
            loaded = World.Load(world.Save());
            world.Copy(world.Root, cave);
            world.Copy(cave, slime);
        }

        world.Add(slime = world.Add(cave, new Scripted("slime") { WhenCleanedUp = Split }), "eye");
        world.Destroy(slime);
        world.ShouldSpell("cave(slime(eye)) cave");
        loaded.ShouldSpell("cave");
    }

    [Test]
    public void A_living_thing_that_is_traded_into_a_dying_one_dies_with_it()
    {
        var world = new World();
        Prop rock = world.Add(world.Root, "rock"), gem = new("gem");
        Prop thief = world.Add(world.Root, new Scripted("thief") { WhenCleanedUp = () => world.Exchange(gem, rock) });
        world.Add(thief, gem);
        world.Destroy(thief);
        world.ShouldSpell("gem");
        rock.CleanUps.ShouldBe(1);
    }

    [Test]
    public void A_loop_over_the_index_meets_a_thing_that_moves_once_and_skips_one_that_is_destroyed()
    {
        var world = new World();
        var lights = world.All<Light>();
        Prop box = world.Add(world.Root, "box");
        Light[] all = [.. Enumerable.Range(0, 3).Select(_ => world.Add(world.Root, new Light()))];
        var met = new List<Light>();
        foreach (Light light in lights)
        {
            met.Add(light);
            world.Add(box, all[2]);
            world.Add(box, all[0]);
            world.Destroy(all[1]);
        }

        met.ShouldBe([all[0], all[2]]);
        lights.ShouldBe(met);
        (world.OwnerOf(all[1]), world.Find<Thing>(all[1]), world.PartsOf<Thing>(all[1]).Count()).ShouldBe((null, null, 0));
    }

    [Test]
    public void Dying_things_are_still_found_until_the_last_clean_up_is_done()
    {
        var world = new World();
        Prop ship = world.Add(world.Root, "ship"), light = world.Add(ship, new Light());
        Thing[] found = null;
        world.Add(ship, new Scripted("crew")
        {
            WhenCleanedUp = () => found = [world.Find<Light>(ship), .. world.PartsOf<Light>(ship), .. world.All<Light>(), world.ById(world.IdOf(light))],
        });
        world.Destroy(ship);
        found.ShouldBe([light, light, light, light]);
    }

    [Test]
    public async Task A_dropped_world_is_collected_with_its_handlers_although_a_destroyed_thing_is_kept()
    {
        Thing kept = null;
        await Collector.Track(() =>
        {
            var world = new World();
            world.ArmOrcs();
            Orc orc = world.Add(world.Root, new Orc());
            world.Destroy(kept = world.Add(orc, new Weapon("sword")));
            return [world, world.Root, orc, world.Add(orc, new Light())];
        }).ShouldLeave(survivors: 0);
        kept.ShouldBeOfType<Weapon>();
    }

    [Test]
    public async Task A_running_world_lets_go_of_what_it_destroyed()
    {
        var world = new World();
        world.ArmOrcs();
        await Collector.Track(() =>
        {
            Orc orc = world.Add(world.Root, new Orc());
            Light light = world.Add(orc, new Light());
            world.Destroy(orc);
            return [orc, light];
        }).ShouldLeave(survivors: 0);
        world.ShouldSpell("");
    }

    [Test]
    public void A_frame_that_loops_over_things_and_the_index_makes_no_garbage([Values(3, 100)] int size)
    {
        var world = new World();
        for (int i = 0; i < size; i++) world.Add(world.Add(world.Root, new Orc()), new Light());
        int seen = 0;
        void Frame()
        {
            seen = 0;
            foreach (Orc orc in world.PartsOf<Orc>(world.Root))
            {
                foreach (Thing part in world.PartsOf<Thing>(orc)) seen += part == world.Find<Light>(orc) ? 1 : 0;
            }

            foreach (Light light in world.All<Light>()) seen += world.IsAlive(world.OwnerOf(world.ById(world.IdOf(light)))) ? 1 : 0;
        }

        Collector.AllocatedOnceWarm(() => Frame).ShouldBe(0);
        seen.ShouldBe(2 * size);
    }
}
