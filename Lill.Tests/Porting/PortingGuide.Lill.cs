namespace LightLinkedList.Tests;

internal static partial class PortingGuide
{
    private static Row[] LillRows =>
    [
        Maps("`attach(x)`", () => Lill.Attach(x), gives: "x"),
        Maps("`detach(owner)`", () => Lill.Detach(owner), gives: "owner", leaves: "empty"),
        Maps("`isAttached(owner)`", () => Lill.IsAttached(owner), gives: "true"),
        Maps("`canBeAttached(x)`", () => Lill.CanBeAttached(x), gives: "true"),
        Maps("`add(owner, x)`", () => Lill.Add(owner, x), gives: "owner", leaves: "a b c x"),
        Maps("`has(owner, b)`", () => Lill.Has(owner, b), gives: "true"),
        Maps("`remove(owner, b)`", () => Lill.Remove(owner, b), gives: "owner", leaves: "a c"),
        Maps("`clear(owner)`", () => Lill.Clear(owner), gives: "owner", leaves: "empty"),
        Maps("`getHead(owner)`", () => Lill.GetHead(owner), gives: "a"),
        Maps("`getTail(owner)`", () => Lill.GetTail(owner), gives: "c"),
        Maps("`getNext(owner, b)`", () => Lill.GetNext(owner, b), gives: "c"),
        Maps("`getPrevious(owner, b)`", () => Lill.GetPrevious(owner, b), gives: "a"),
        Maps("`getSize(owner)`", () => Lill.GetSize(owner), gives: "3"),
        Maps("`each(owner, fn)`", () => Lill.Each(owner, (item, i) => log.Add($"{i}{item}")), gives: "3, logs 0a 1b 2c"),
        Maps("`each(owner, fn, ctx)`", () => Lill.Each(owner, (item, i, ctx) => ctx.Add(item), log), gives: "3, logs a b c"),
        Maps("`find(owner, fn)`", () => Lill.Find(owner, (item, i) => i > 0), gives: "b"),
        Maps("`find(owner, fn, ctx)`", () => Lill.Find(owner, (item, i, ctx) => item == ctx, c), gives: "c"),
        Maps("`iterate(owner)`", () => { foreach (var item in Lill.Iterate(owner)) log.Add(item); }, gives: "logs a b c"),
    ];
}
