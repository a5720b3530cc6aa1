using System.Runtime.CompilerServices;

namespace LightLinkedList.Tests;

internal static partial class PortingGuide
{
    private static Row[] NodeLinkedListRows =>
    [
        Maps("`Create()`", () => new LillList<object>(), gives: "empty"),
        Maps("`size`", () => list.Count, gives: "3"),
        Maps("`setDataType(Item)`", () => new LillList<Item> { x }, gives: "x"),
        Maps("`setItems([x, y], callback)`", () => list.AddRange([x, y]), gives: "2", leaves: "a b c x y"),
        Maps("`add(x, callback)`", () => list.Add(x), gives: "true", leaves: "a b c x"),
        Maps("`searchBy('name', 'b')`", () => list.Find(item => item.Name == "b"), gives: "b"),
        Maps("`get(1)`", () => list[0], gives: "a"),
        Maps("`delete(1)`", () => list.RemoveAt(0), gives: "a", leaves: "b c"),
        Maps("`first()`", () => list.First, gives: "a"),
        Maps("`last()`", () => list.Last, gives: "c"),
        Maps("`isStdNode(node)`", () => (object)new StrongBox<int>(7) is IStrongBox, gives: "true"),
        Maps("`clean()`", () => { list.Clear(); }, leaves: "empty"),
        Maps("`toArray()`", () => list.ToArray(), gives: "a b c"),
        Maps("`next()`", () => cursor.MoveNext() ? cursor.Current : null, gives: "c"),
        Maps("`hasNext()`", () => cursor.Current != list.Last, gives: "true"),
        Maps("`previous()`", () => cursor.MovePrevious() ? cursor.Current : null, gives: "a"),
        Maps("`hasPrevious()`", () => cursor.Current != list.First, gives: "true"),
        Maps("`a.setNext(x)`", () => list.AddAfter(a, x), gives: "true", leaves: "a x b c"),
        Maps("`a.setNext(c)`, a member", () => { list.MoveAfter(a, c); }, leaves: "a c b"),
        Maps("`a.next()`", () => list.GetNext(a), gives: "b"),
        Maps("`c.hasNext()`", () => list.GetNext(c) is not null, gives: "false"),
        Maps("`c.setPrevious(x)`", () => list.AddBefore(c, x), gives: "true", leaves: "a b x c"),
        Maps("`c.setPrevious(a)`, a member", () => { list.MoveBefore(c, a); }, leaves: "b a c"),
        Maps("`c.previous()`", () => list.GetPrevious(c), gives: "b"),
        Maps("`a.hasPrevious()`", () => list.GetPrevious(a) is not null, gives: "false"),
        Maps("`node.setValue(8)`", () => { LillList<StrongBox<int>> boxes = [new(7)]; boxes.First.Value = 8; log.Add(boxes.Last.Value); }, gives: "logs 8"),
        Maps("`node.getValue()`", () => new LillList<StrongBox<int>> { new(7) }.First.Value, gives: "7"),
    ];
}
