using System.Runtime.CompilerServices;

namespace LightLinkedList.Benchmarks;

internal abstract class Component
{
    public int Value { get; } = 1;
}

internal sealed class Position : Component;

internal sealed class Velocity : Component;

internal sealed class Health : Component;

internal sealed class Effect : Component;

internal sealed class Entity
{
    public LillList<object>? Components { get; set; }

    public List<object>? Plain { get; set; }
}

/// <summary>Owners of four components each, which a subclass stores in its own way.</summary>
internal abstract class Entities(int size) : Scenario
{
    protected Entity[] Owners { get; } = [.. Enumerable.Range(0, size).Select(_ => new Entity())];

    protected static object[] NewComponents() => [new Position(), new Velocity(), new Health(), new Effect()];
}

internal abstract class LillEntities : Entities
{
    protected LillEntities(int size) : base(size)
    {
        foreach (Entity owner in Owners)
        {
            Lill.Attach(owner);
            foreach (object component in NewComponents()) Lill.Add(owner, component);
        }
    }
}

internal abstract class TableEntities : Entities
{
    private static readonly ConditionalWeakTable<object, List<object>> Table = new();

    protected TableEntities(int size) : base(size)
    {
        foreach (Entity owner in Owners) Table.Add(owner, [.. NewComponents()]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static List<object> ListOf(object owner) =>
        Table.TryGetValue(owner, out List<object>? list) ? list : throw new InvalidOperationException();
}
