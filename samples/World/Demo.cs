// A few turns in the world of World.cs. Run it with: dotnet run --project samples/World

using System;
using System.IO;
using System.Linq;
using System.Text.Json.Serialization;

var world = new World();
Orc grub = world.Add(world.Root, new Orc("Grub"));
Item sword = world.Add(grub, new Item("sword")), axe = world.Add(world.Root, new Item("axe"));
Show("An orc starts with a bag"); // prints An orc starts with a bag: Grub(bag(lamp) sword) axe

world.Exchange(sword, axe);
Show("He trades his sword"); // prints He trades his sword: Grub(bag(lamp) axe) sword

Orc snag = world.Copy(world.Root, grub);
(snag.Name, snag.Mood, snag.Friend) = ("Snag", Mood.Grim, world.IdOf(grub));
long snagsId = world.IdOf(snag);
Show("His twin does not start again"); // prints His twin does not start again: Grub(bag(lamp) axe) sword Snag(bag(lamp) axe)

world.Destroy(grub);
Show("He falls, and drops his bag"); // prints He falls, and drops his bag: sword Snag(bag(lamp) axe) bag(lamp)

for (int i = 0; i < 3; i++) world = World.Load(world.Save());
Show("Saved and loaded three times"); // prints Saved and loaded three times: sword Snag(bag(lamp) axe) bag(lamp)
Console.WriteLine($"The index has {world.All<Lamp>().Count()} lamps."); // prints The index has 2 lamps.

snag = (Orc)world.ById(snagsId)!;
Console.WriteLine($"{snag.Name} is {snag.Mood}, and his friend is {(world.ById(snag.Friend) is null ? "gone" : "here")}."); // prints Snag is Grim, and his friend is gone.

try
{
    world = World.Load(world.Save()[..50]);
}
catch (InvalidDataException)
{
    Show("A damaged file changes nothing"); // prints A damaged file changes nothing: sword Snag(bag(lamp) axe) bag(lamp)
}

void Show(string turn) => Console.WriteLine($"{turn}: {Spell(world.Root)}");

string Spell(Thing owner) =>
    string.Join(" ", world.PartsOf<Item>(owner).Select(item => world.Find<Item>(item) is null ? item.Name : $"{item.Name}({Spell(item)})"));

[JsonDerivedType(typeof(Item), "item"), JsonDerivedType(typeof(Orc), "orc"), JsonDerivedType(typeof(Bag), "bag"), JsonDerivedType(typeof(Lamp), "lamp")]
partial class Thing;

class Item(string name) : Thing
{
    public string Name { get; set; } = name;
}

sealed class Lamp() : Item("lamp");

sealed class Bag() : Item("bag")
{
    public override void Start(World world, Thing owner) => world.Add(this, new Lamp());
}

enum Mood { Merry, Grim }

sealed class Orc(string name) : Item(name)
{
    public Mood Mood { get; set; }

    public double Thirst { get; set; } = double.PositiveInfinity;

    /// <summary>The id of another orc.</summary>
    public long Friend { get; set; }

    public override void Start(World world, Thing owner) => world.Add(this, new Bag());

    public override void CleanUp(World world, Thing owner)
    {
        if (world.Find<Bag>(this) is { } bag && world.IsAlive(bag)) world.Add(owner, bag);
    }
}
