using System.Runtime.CompilerServices;
using System.Text.Json.Serialization;

namespace LightLinkedList.Tests.Game;

/// <summary>Counts the calls that it gets. A copy or a load keeps the counts, so a second start shows.</summary>
internal class Prop(string name) : Thing
{
    public string Name => name;

    public int Starts { get; set; }

    public int CleanUps { get; set; }

    public sealed override void Start(World world, Thing owner)
    {
        Starts++;
        OnStart(world, owner);
    }

    public sealed override void CleanUp(World world, Thing owner)
    {
        CleanUps++;
        OnCleanUp(world, owner);
    }

    protected virtual void OnStart(World world, Thing owner) { }

    protected virtual void OnCleanUp(World world, Thing owner) { }
}

internal sealed class Light() : Prop("light");

internal sealed class Weapon(string name) : Prop(name);

internal sealed class Bag() : Prop("bag");

/// <summary>Drops its bags where it stood.</summary>
internal sealed class Orc() : Prop("orc")
{
    protected override void OnCleanUp(World world, Thing owner)
    {
        foreach (Bag bag in world.PartsOf<Bag>(this))
        {
            if (world.IsAlive(bag)) world.Add(owner, bag);
        }
    }
}

internal sealed class Heart() : Prop("heart")
{
    protected override void OnCleanUp(World world, Thing owner)
    {
        if (owner != world.Root) world.Destroy(owner);
    }
}

internal sealed class Engine() : Prop("engine")
{
    protected override void OnStart(World world, Thing owner)
    {
        world.Add(owner, new Prop("tank"));
        world.Add(owner, new Battery());
    }
}

internal sealed class Battery() : Prop("battery")
{
    protected override void OnStart(World world, Thing owner) => world.Add(owner, new Prop("fuel"));
}

internal sealed class Mine() : Prop("mine")
{
    protected override void OnCleanUp(World world, Thing owner) => throw new FormatException("bang");
}

/// <summary>Leaves a light and another ghost with its owner, which never ends if those get clean-ups in a dying owner.</summary>
internal sealed class Ghost() : Prop("ghost")
{
    protected override void OnCleanUp(World world, Thing owner)
    {
        world.Add(owner, new Light());
        world.Add(owner, new Ghost());
    }
}

internal sealed class Scripted(string name) : Prop(name)
{
    [JsonIgnore]
    public Action WhenStarted { get; init; }

    [JsonIgnore]
    public Action WhenCleanedUp { get; init; }

    protected override void OnStart(World world, Thing owner) => WhenStarted?.Invoke();

    protected override void OnCleanUp(World world, Thing owner) => WhenCleanedUp?.Invoke();
}

/// <summary>Has a list of its own, and refuses to be copied when that is empty.</summary>
internal sealed class Scroll() : Prop("scroll")
{
    public LillList<StrongBox<int>> Runes { get; set; } = [];

    public override Thing Clone()
    {
        if (Runes.Count == 0) throw new FormatException("blank");

        var copy = (Scroll)base.Clone();
        copy.Runes = [.. Runes.Select(rune => new StrongBox<int>(rune.Value))];
        return copy;
    }
}
