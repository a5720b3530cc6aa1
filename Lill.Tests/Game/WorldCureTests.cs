using System.Text.Json;
using System.Text.Json.Serialization;

namespace LightLinkedList.Tests.Game;

/// <summary>The recipes' cures for state that a load or a copy would get wrong.</summary>
internal sealed class WorldCureTests
{
    [Test]
    public void A_loop_over_parts_reaches_the_right_ones_after_a_copy_and_after_a_load() => HitsOnCopyThenLoaded<Armour>().ShouldBe([1, 10]);

    [Test]
    public void A_subscription_from_Start_calls_the_original_after_a_copy_and_nothing_after_a_load() => HitsOnCopyThenLoaded<Charm>().ShouldBe([10, 0]);

    [Test]
    public void An_enum_a_converted_struct_and_an_included_internal_setter_are_copied_and_saved()
    {
        var world = new World();
        world.Copy(world.Root, world.Add(world.Root, new Sentry { State = Sentry.Mood.Alert, Facing = new(3, 4), Shots = 5 }));
        World.Load(world.SaveAndCheck()).All<Sentry>().Select(sentry => (sentry.State, sentry.Facing.X, sentry.Facing.Y, sentry.Shots))
            .ShouldBe([(Sentry.Mood.Alert, 3, 4, 5), (Sentry.Mood.Alert, 3, 4, 5)]);
    }

    /// <summary>Hits a hero's copy for 10, and after a load the hero for 1. Returns what the part of each has counted.</summary>
    private static int[] HitsOnCopyThenLoaded<T>() where T : HitCounter, new()
    {
        var world = new World();
        Hero hero = world.Add(world.Root, new Hero());
        world.Add(hero, new T());
        world.Copy(world.Root, hero).Hit(world, 10);

        world = World.Load(world.SaveAndCheck());
        world.All<Hero>().First().Hit(world, 1);
        return [.. world.All<T>().Select(part => part.Damage)];
    }
}

internal interface IOnHit
{
    void OnHit(int damage);
}

internal sealed class Hero : Thing
{
    public event Action<int> Damaged;

    public void Hit(World world, int damage)
    {
        Damaged?.Invoke(damage);
        foreach (IOnHit part in world.PartsOf<IOnHit>(this)) part.OnHit(damage);
    }
}

internal abstract class HitCounter : Thing
{
    public int Damage { get; set; }

    public void OnHit(int damage) => Damage += damage;
}

internal sealed class Armour : HitCounter, IOnHit;

internal sealed class Charm : HitCounter
{
    public override void Start(World world, Thing owner) => ((Hero)owner).Damaged += OnHit;
}

internal sealed class Sentry : Thing
{
    public enum Mood { Asleep, Alert }

    public Mood State { get; set; }

    [JsonConverter(typeof(HeadingConverter))]
    public Heading Facing { get; set; }

    [JsonInclude]
    public int Shots { get; internal set; }

    /// <summary>Without its converter, the serializer would follow <see cref="Opposite"/> for ever.</summary>
    internal readonly struct Heading(int x, int y)
    {
        public int X => x;

        public int Y => y;

        public Heading Opposite => new(-X, -Y);
    }

    internal sealed class HeadingConverter : JsonConverter<Heading>
    {
        public override Heading Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
        {
            JsonElement pair = JsonElement.ParseValue(ref reader);
            return new(pair[0].GetInt32(), pair[1].GetInt32());
        }

        public override void Write(Utf8JsonWriter writer, Heading value, JsonSerializerOptions options) => writer.WriteRawValue(FormattableString.Invariant($"[{value.X},{value.Y}]"));
    }
}
