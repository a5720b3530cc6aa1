using System.Runtime.CompilerServices;

namespace LightLinkedList.Benchmarks;

internal sealed class LillFind(int size) : LillEntities(size)
{
    public override int Run()
    {
        int sum = 0;
        foreach (Entity owner in Owners) sum += Lill.Find<Health>(owner)!.Value;
        return sum;
    }
}

internal sealed class TableFind(int size) : TableEntities(size)
{
    public override int Run()
    {
        int sum = 0;
        foreach (Entity owner in Owners) sum += Find<Health>(owner)!.Value;
        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T? Find<T>(object owner) where T : class
    {
        foreach (object item in ListOf(owner))
        {
            if (item is T match) return match;
        }

        return null;
    }
}

internal sealed class LillIterate(int size) : LillEntities(size)
{
    public override int Run()
    {
        int sum = 0;
        foreach (Entity owner in Owners)
        {
            foreach (object item in Lill.Iterate(owner)) sum += ((Component)item).Value;
        }

        return sum;
    }
}

internal sealed class TableIterate(int size) : TableEntities(size)
{
    public override int Run()
    {
        int sum = 0;
        foreach (Entity owner in Owners)
        {
            foreach (object item in ListOf(owner)) sum += ((Component)item).Value;
        }

        return sum;
    }
}

internal sealed class SafeTableIterate(int size) : TableEntities(size)
{
    public override int Run()
    {
        int sum = 0;
        foreach (Entity owner in Owners)
        {
            List<object> list = ListOf(owner);
            foreach (object item in list.ToArray())
            {
                if (list.Contains(item)) sum += ((Component)item).Value;
            }
        }

        return sum;
    }
}

internal sealed class LillField : Entities
{
    public LillField(int size) : base(size)
    {
        foreach (Entity owner in Owners) owner.Components = new(NewComponents());
    }

    public override int Run()
    {
        int sum = 0;
        foreach (Entity owner in Owners)
        {
            foreach (object item in owner.Components!) sum += ((Component)item).Value;
        }

        return sum;
    }
}

internal sealed class ListField : Entities
{
    public ListField(int size) : base(size)
    {
        foreach (Entity owner in Owners) owner.Plain = [.. NewComponents()];
    }

    public override int Run()
    {
        int sum = 0;
        foreach (Entity owner in Owners)
        {
            foreach (object item in owner.Plain!) sum += ((Component)item).Value;
        }

        return sum;
    }
}
