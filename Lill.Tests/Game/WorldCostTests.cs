extern alias Counted;

// The counted build has the world only where it has System.Text.Json.
#if !PORTABLE
using CountedThing = Counted::Thing;
using CountedWorld = Counted::World;
using Links = Counted::LightLinkedList.Links;
using Plain = Counted::RootThing;

namespace LightLinkedList.Tests.Game;

/// <summary>Counts the links that the sample world's operations follow.</summary>
internal sealed class WorldCostTests
{
    private const int Size = 2_000, LinksPerThing = 60;

    [Test]
    public void An_operation_on_a_whole_tree_is_linear([Values("copy", "destroy", "save and load")] string operation, [Values] bool deep)
    {
        var world = new CountedWorld();
        CountedThing top = world.Add(world.Root, new Plain()), last = top;
        for (int i = 0; i < Size; i++) last = world.Add(deep ? last : top, new Plain());

        Links.Followed = 0;
        if (operation == "copy") world.Copy(world.Root, top);
        else if (operation == "destroy") world.Destroy(top);
        else CountedWorld.Load(world.Save());
        Links.Followed.ShouldBeInRange(Size, LinksPerThing * Size);
    }

    [Test]
    public void Operations_on_single_things_do_not_pass_over_the_rest()
    {
        var world = new CountedWorld();
        CountedThing[] owners = [world.Add(world.Root, new Plain()), world.Add(world.Root, new Plain())];
        CountedThing[] things = [.. Enumerable.Range(0, Size).Select(i => world.Add(owners[i % 2], new Plain()))];
        var random = new Random(1);
        CountedThing Any() => things[random.Next(Size)];

        Links.Followed = 0;
        for (int turn = 0; turn < Size; turn++)
        {
            world.Exchange(Any(), Any());
            world.Add(owners[turn % 2], Any());
            world.Destroy(world.Copy(owners[0], Any()));
        }

        Links.Followed.ShouldBeInRange(Size, LinksPerThing * Size);
    }
}
#endif
