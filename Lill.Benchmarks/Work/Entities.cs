using System.Runtime.CompilerServices;

namespace LightLinkedList.Benchmarks;

internal sealed class Position;

internal sealed class Velocity;

internal sealed class Health
{
    public int Points { get; } = 1;
}

internal sealed class Effect;

internal sealed class Entity
{
    public LillList<object>? Components { get; set; }

    public List<object>? Plain { get; set; }
}

/// <summary>Owners of four components, stored in each of the ways that are compared.</summary>
internal static class Entities
{
    private static readonly ConditionalWeakTable<object, List<object>> Table = new();

    public static Entity[] WithLill(int count, bool edited) => Make(count, edited, owner => Lill.GetList(Lill.Attach(owner)));

    public static Entity[] WithTable(int count, bool edited) => Make(count, edited, owner => Table.GetOrCreateValue(owner));

    public static Entity[] WithLillField(int count) => Make(count, edited: false, owner => owner.Components = []);

    public static Entity[] WithListField(int count) => Make(count, edited: false, owner => owner.Plain = []);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static List<object> ListOf(object owner) =>
        Table.TryGetValue(owner, out List<object>? list) ? list : throw new InvalidOperationException();

    // An edited owner has had six components removed and added again, each inside a loop over them, as in a running game.
    private static Entity[] Make(int count, bool edited, Func<Entity, ICollection<object>> attach)
    {
        var random = new Random(1);
        Entity[] owners = [.. Enumerable.Range(0, count).Select(_ => new Entity())];
        foreach (Entity owner in owners)
        {
            ICollection<object> list = attach(owner);
            foreach (object component in (object[])[new Position(), new Velocity(), new Health(), new Effect()]) list.Add(component);
            for (int edit = 0; edited && edit < 6; edit++)
            {
                int skip = random.Next(4);
                foreach (object component in list)
                {
                    if (skip-- > 0) continue;

                    list.Remove(component);
                    list.Add(component);
                    break;
                }
            }
        }

        return owners;
    }
}

/// <summary>The same owners in Lill and in a weak table of lists.</summary>
public abstract class OnOwners : Work
{
    [Params(2_000, 100_000)]
    public override int Size { get; set; }

    protected virtual bool IsEdited => false;

    private protected Entity[] InLill { get; private set; } = [];

    private protected Entity[] InTable { get; private set; } = [];

    public override void SetUp() => (InLill, InTable) = (Entities.WithLill(Size, IsEdited), Entities.WithTable(Size, IsEdited));

    internal override IEnumerable<IEnumerable<int>> Contents() =>
        [InLill.SelectMany(owner => Lill.GetList(owner)).Select(Kind), InTable.SelectMany(Entities.ListOf).Select(Kind)];

    private static int Kind(object component) => component.GetType().Name[0];
}
