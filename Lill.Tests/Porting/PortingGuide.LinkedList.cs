namespace LightLinkedList.Tests;

internal static partial class PortingGuide
{
    private static Row[] LinkedListRows =>
    [
        Maps("`new List(x, y)`", () => new LillList<Item> { x, y }, gives: "x y"),
        Maps("`List.from(items)`", () => new LillList<Item>(new[] { x, y }), gives: "x y"),
        Maps("`List.of(x, y)`", () => (LillList<Item>)[x, y], gives: "x y"),
        Maps("`append(x)`", () => list.Add(x), gives: "true", leaves: "a b c x"),
        Maps("`append(a)`, a member", () => { list.MoveToLast(a); }, leaves: "b c a"),
        Maps("`prepend(x)`", () => list.AddFirst(x), gives: "true", leaves: "x a b c"),
        Maps("`prepend(c)`, a member", () => { list.MoveToFirst(c); }, leaves: "c a b"),
        Maps("`toArray()`", () => list.ToArray(), gives: "a b c"),
        Maps("`head`", () => list.First, gives: "a"),
        Maps("`tail`", () => list.Last, gives: "c"),
        Maps("`size`", () => list.Count, gives: "3"),
        Maps("`a.append(x)`", () => list.AddAfter(a, x), gives: "true", leaves: "a x b c"),
        Maps("`a.append(c)`, a member", () => { list.MoveAfter(a, c); }, leaves: "a c b"),
        Maps("`b.prepend(x)`", () => list.AddBefore(b, x), gives: "true", leaves: "a x b c"),
        Maps("`a.prepend(c)`, a member", () => { list.MoveBefore(a, c); }, leaves: "c a b"),
        Maps("`b.detach()`", () => key.Unlink(b), gives: "true", leaves: "a c"),
        Maps("`b.next`", () => list.GetNext(b), gives: "c"),
        Maps("`b.prev`", () => list.GetPrevious(b), gives: "a"),
        Maps("`b.list`", () => key.GetOwner(b), gives: "owner"),
        Maps("subclassing `Item`", () => new LillList<Uri> { new("urn:any-class") }, gives: "urn:any-class"),
        Maps("subclassing `List`", () => key.Attach(new Uri("urn:any-class")).Add(b), gives: "true", leaves: "a c"),
    ];
}
