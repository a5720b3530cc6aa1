#:project ../Lill

// A short fight. Run it with: dotnet run samples/Arena.cs

using LightLinkedList;

var dice = new Random(7);
var knight = Spawn("Knight", new Health(30), new Weapon("sword", 8));
var witch = Spawn("Witch", new Health(24), new Weapon("fang", 4, Venomous: true), new Regeneration(turns: 3));

// A key gives an owner a second, typed list that is apart from its components.
var inventory = new LillKey<Potion>();
inventory.Attach(knight).Add(new Potion("antidote", new Antidote()));
inventory.Attach(witch).Add(new Potion("troll brew", new Regeneration(turns: 2)));

var arena = Lill.Attach(new Entity("Arena"));
Lill.Add(arena, knight);
Lill.Add(arena, witch);

for (int round = 1; Lill.GetSize(arena) > 1; round++)
{
    Console.WriteLine($"Round {round}");

    // A fighter who falls is removed in mid-loop, and so does not get a turn.
    foreach (var fighter in Lill.Iterate<Entity>(arena)) TakeTurn(fighter);
}

Console.WriteLine($"{Lill.Find<Entity>(arena)} wins.");

static Entity Spawn(string name, params object[] components)
{
    var entity = new Entity(name);
    Lill.GetOrAttach(entity).AddRange(components);
    return entity;
}

void TakeTurn(Entity fighter)
{
    // Effects remove themselves and each other here. The loop skips nobody, and allocates nothing.
    foreach (var effect in Lill.Iterate<IEffect>(fighter)) effect.Tick(fighter);
    if (Falls(fighter)) return;

    if (Lill.Find<Health>(fighter)!.Points < 20 && inventory.GetList(fighter).RemoveFirst() is { } potion)
    {
        Console.WriteLine($"  {fighter} drinks the {potion.Name}.");
        Lill.GetList(fighter).AddFirst(potion.Effect); // In front, so it acts before any poison.
    }

    if (Lill.Find<Entity>(arena, other => other != fighter) is not { } foe) return;

    var weapon = Lill.Find<Weapon>(fighter)!;
    Lill.Find<Health>(foe)!.Change(foe, -dice.Next(2, weapon.Damage + 1), $"{fighter}'s {weapon.Name}");
    if (weapon.Venomous) Lill.Add(foe, new Poison());
    Falls(foe);
}

bool Falls(Entity fighter)
{
    if (Lill.Find<Health>(fighter)!.Points > 0) return false;

    Console.WriteLine($"  {fighter} falls.");
    Lill.Remove(arena, fighter);
    return true;
}

// An entity knows nothing of Lill: no base class, no list field.
sealed class Entity(string name)
{
    public override string ToString() => name;
}

sealed record Weapon(string Name, int Damage, bool Venomous = false);

sealed record Potion(string Name, IEffect Effect);

sealed class Health(int points)
{
    public int Points { get; private set; } = points;

    public void Change(Entity owner, int amount, string cause)
    {
        Points = Math.Max(0, Points + amount);
        Console.WriteLine($"  {owner} {(amount < 0 ? "loses" : "gains")} {Math.Abs(amount)} from {cause}, and has {Points}.");
    }
}

interface IEffect
{
    void Tick(Entity owner);
}

sealed class Poison : IEffect
{
    public void Tick(Entity owner) => Lill.Find<Health>(owner)!.Change(owner, -1, "poison");
}

sealed class Regeneration(int turns) : IEffect
{
    public void Tick(Entity owner)
    {
        Lill.Find<Health>(owner)!.Change(owner, 2, "regeneration");
        if (--turns > 0) return;

        Console.WriteLine($"  {owner}'s regeneration wears off.");
        Lill.Remove(owner, this);
    }
}

sealed class Antidote : IEffect
{
    public void Tick(Entity owner)
    {
        int cured = Lill.Each<Poison>(owner, poison => Lill.Remove(owner, poison));
        Console.WriteLine($"  The antidote rids {owner} of {cured} doses of poison.");
        Lill.Remove(owner, this);
    }
}
