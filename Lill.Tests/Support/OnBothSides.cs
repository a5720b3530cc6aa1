namespace LightLinkedList.Tests;

internal enum Side { Short, Long }

/// <summary>Runs a class's tests twice: on short tables, and on long ones that hold the same few items.</summary>
[TestFixture(Side.Short)]
[TestFixture(Side.Long)]
internal abstract class OnBothSides(Side side)
{
    protected bool IsLong => side == Side.Long;

    protected LillList<Item> ListOf(string word) => Sized(Items.ListOf(word));

    protected LillList<T> Sized<T>(LillList<T> list) where T : class => IsLong ? list.MadeLong() : list;
}
