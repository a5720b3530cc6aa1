using System.Runtime.CompilerServices;

namespace LightLinkedList.Tests;

internal static partial class PortingGuide
{
    private static Row[] YallistRows =>
    [
        Maps("`Yallist.create([x, y])`", () => new LillList<Item>([x, y]), gives: "x y"),
        Maps("`head`", () => list.First, gives: "a"),
        Maps("`tail`", () => list.Last, gives: "c"),
        Maps("`length`", () => list.Count, gives: "3"),
        Maps("`push(x)`", () => list.Add(x), gives: "true", leaves: "a b c x"),
        Maps("`push(x, y)`", () => list.AddRange([x, y]), gives: "2", leaves: "a b c x y"),
        Maps("`unshift(x)`", () => list.AddFirst(x), gives: "true", leaves: "x a b c"),
        Maps("`unshift(x, y)`", () => list.Splice(0, 0, [y, x]), gives: "empty", leaves: "y x a b c"),
        Maps("`pop()`", () => list.RemoveLast(), gives: "c", leaves: "a b"),
        Maps("`shift()`", () => list.RemoveFirst(), gives: "a", leaves: "b c"),
        Maps("`get(0)`", () => list[0], gives: "a"),
        Maps("`getReverse(0)`", () => list[^1], gives: "c"),
        Maps("`forEach(fn)`", () => { foreach (var (i, item) in list.Index()) log.Add($"{i}{item}"); }, gives: "logs 0a 1b 2c"),
        Maps("`forEachReverse(fn)`", () => { foreach (var item in list.Reversed) log.Add(item); }, gives: "logs c b a"),
        Maps("`map(fn)`", () => list.Select(item => item.Name + "!"), gives: "a! b! c!"),
        Maps("`mapReverse(fn)`", () => list.Reversed.Select(item => item.Name + "!"), gives: "c! b! a!"),
        Maps("`reduce(fn, initial)`", () => list.Aggregate("", (text, item) => text + item), gives: "abc"),
        Maps("`reduceReverse(fn, initial)`", () => list.Reversed.Aggregate("", (text, item) => text + item), gives: "cba"),
        Maps("`reverse()`", () => { list.Reverse(); }, leaves: "c b a"),
        Maps("`slice(1, -1)`", () => list[1..^1], gives: "b"),
        Maps("`sliceReverse(0, 2)`", () => list[0..2].Reversed, gives: "b a"),
        Maps("`splice(1, 1, x, y)`", () => list.Splice(1, 1, [x, y]), gives: "b", leaves: "a x y c"),
        Maps("`toArray()`", () => list.ToArray(), gives: "a b c"),
        Maps("`toArrayReverse()`", () => list.Reversed.ToArray(), gives: "c b a"),
        Maps("`for (item of list)`", () => { foreach (var item in list) log.Add(item); }, gives: "logs a b c"),
        Maps("`pushNode(node)`, from this list", () => { list.MoveToLast(a); }, leaves: "b c a"),
        Maps("`pushNode(node)`, into another", () => other.Add(a), gives: "true", leaves: "b c"),
        Maps("`unshiftNode(node)`, from this list", () => { list.MoveToFirst(c); }, leaves: "c a b"),
        Maps("`unshiftNode(node)`, into another", () => other.AddFirst(c), gives: "true", leaves: "a b"),
        Maps("`removeNode(node)`", () => list.Remove(b), gives: "true", leaves: "a c"),
        Maps("`node.next`", () => list.GetNext(b), gives: "c"),
        Maps("`node.prev`", () => list.GetPrevious(b), gives: "a"),
        Maps("`node.value`", () => new LillList<StrongBox<int>>([new(7), new(7)]).Last.Value, gives: "7"),
        Maps("`node.list`", () => key.GetList(key.GetOwner(b)), gives: "a b c"),
    ];
}
