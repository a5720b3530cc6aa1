namespace LightLinkedList.Benchmarks;

/// <summary>
/// Chooses the components that remove themselves and come back in mid-walk: one in 101, so that the choice moves on
/// from frame to frame.
/// </summary>
internal struct Edits
{
    private int _visits;

    public bool IsDue()
    {
        if (++_visits < 101) return false;

        _visits = 0;
        return true;
    }
}

internal sealed class LillFrame(int size) : LillEntities(size)
{
    private Edits _edits;

    public override int Run()
    {
        int sum = 0;
        foreach (Entity owner in Owners)
        {
            foreach (object item in Lill.Iterate(owner))
            {
                sum += ((Component)item).Value;
                if (_edits.IsDue()) Lill.Add(Lill.Remove(owner, item), item);
            }
        }

        return sum;
    }
}

internal sealed class FieldFrame : Entities
{
    private Edits _edits;

    public FieldFrame(int size) : base(size)
    {
        foreach (Entity owner in Owners) owner.Components = new(NewComponents());
    }

    public override int Run()
    {
        int sum = 0;
        foreach (Entity owner in Owners)
        {
            LillList<object> list = owner.Components!;
            foreach (object item in list)
            {
                sum += ((Component)item).Value;
                if (_edits.IsDue() && list.Remove(item)) list.Add(item);
            }
        }

        return sum;
    }
}

internal sealed class SafeTableFrame(int size) : TableEntities(size)
{
    private Edits _edits;

    public override int Run()
    {
        int sum = 0;
        foreach (Entity owner in Owners)
        {
            List<object> list = ListOf(owner);
            foreach (object item in list.ToArray())
            {
                if (!list.Contains(item)) continue;

                sum += ((Component)item).Value;
                if (_edits.IsDue() && list.Remove(item)) list.Add(item);
            }
        }

        return sum;
    }
}
