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
    public static object[] Components() => [new Position(), new Velocity(), new Health(), new Effect()];

    public static int Kind(object component) => component.GetType().Name[0];

    public static Entity[] WithLill(int count, bool edited) => Make(count, edited, Lill.GetOrAttach);

    public static Entity[] WithTable(int count, bool edited) => Make(count, edited, TablePeer.Attach);

    public static Entity[] WithCopyOnWrite(int count, bool edited) => Make(count, edited, _ => [], (owner, list) => CopyOnWrite.Attach(owner, [.. list]));

    public static Entity[] WithLillField(int count) => Make(count, edited: false, owner => owner.Components = []);

    public static Entity[] WithListField(int count) => Make(count, edited: false, owner => owner.Plain = []);

    // An edited owner has had six components removed and added again, each inside a loop over them, as in a running game.
    private static Entity[] Make(int count, bool edited, Func<Entity, ICollection<object>> attach, Action<Entity, ICollection<object>>? finish = null)
    {
        var random = new Random(1);
        Entity[] owners = [.. Enumerable.Range(0, count).Select(_ => new Entity())];
        foreach (Entity owner in owners)
        {
            ICollection<object> list = attach(owner);
            foreach (object component in Components()) list.Add(component);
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

            finish?.Invoke(owner, list);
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
        [InLill.SelectMany(owner => Lill.GetList(owner)).Select(Entities.Kind), InTable.SelectMany(TablePeer.ListOf).Select(Entities.Kind)];
}

/// <summary>Work that is timed only on 2,000 edited owners.</summary>
public abstract class OnEditedOwners : OnOwners
{
    [Params(2_000)]
    public override int Size { get; set; }

    protected override bool IsEdited => true;
}
