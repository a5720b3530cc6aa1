namespace LightLinkedList.Tests.Game;

internal enum Caller { Direct, Loop, Handler, Start, CleanUp }

internal static class Play
{
    /// <summary>Runs some calls from one of the places that a game makes them in, and leaves no trace of that in the world.</summary>
    public static void From(this World world, Caller caller, Action calls)
    {
        if (caller == Caller.Direct)
        {
            calls();
            return;
        }

        // The trigger is made before the calls and may be in their saves, so it is a thing that Spell leaves out.
        Action When(Caller wanted) => caller == wanted ? calls : null;
        var trigger = new Scripted("") { WhenStarted = When(Caller.Start), WhenCleanedUp = When(Caller.CleanUp) };
        void Hear(Thing owner, Thing part)
        {
            if (part == trigger) When(Caller.Handler)?.Invoke();
        }

        world.Added += Hear;
        try
        {
            world.Add(world.Root, trigger);
            foreach (Thing thing in world.All<Thing>())
            {
                foreach (Scripted part in world.PartsOf<Scripted>(world.Root))
                {
                    if (thing == trigger && part == trigger) When(Caller.Loop)?.Invoke();
                }
            }
        }
        finally
        {
            world.Added -= Hear;
            world.Destroy(trigger);
        }
    }

    /// <summary>The tree as text, such as "orc(bag(gem) axe) rock".</summary>
    public static string Spell(this World world, Thing owner = null) => string.Join(" ",
        from part in world.PartsOf<Prop>(owner ?? world.Root)
        where part.Name != ""
        select world.Spell(part) is { Length: > 0 } parts ? $"{part.Name}({parts})" : part.Name);

    /// <summary>Checks the tree, and that the index has each thing of the tree and no other.</summary>
    public static void ShouldSpell(this World world, string tree)
    {
        world.Spell().ShouldBe(tree);
        world.All<Prop>().Select(thing => thing.Name).Where(name => name != "").Order()
            .ShouldBe(tree.Split([' ', '(', ')'], StringSplitOptions.RemoveEmptyEntries).Order());
    }

    public static Prop Add(this World world, Thing owner, string name) => world.Add(owner, new Prop(name));

    /// <summary>The rule of a game in which no orc goes unarmed.</summary>
    public static void ArmOrcs(this World world) => world.Removed += (owner, part) =>
    {
        if (owner is Orc && part is Weapon && world.IsAlive(owner) && world.Find<Weapon>(owner) is null) world.Add(owner, new Weapon("fists"));
    };
}
