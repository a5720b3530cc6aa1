namespace LightLinkedList.Tests;

internal static partial class PortingGuide
{
    private static Row[] DoublyLinkedRows =>
    [
        Maps("`new DoublyLinked(x, y)`", () => new LillList<Item>([x, y]), gives: "x y"),
        Maps("`concat(x, y)`", () => list.Concat([x, y]), gives: "a b c x y"),
        Maps("`entries()`", () => list.Index(), gives: "(0, a) (1, b) (2, c)"),
        Maps("`every(fn)`", () => list.All(item => item != b), gives: "false"),
        Maps("`everyRight(fn)`", () => list.Reversed.All(item => item != x), gives: "true"),
        Maps("`filter(fn)`", () => list.Where(item => item != b), gives: "a c"),
        Maps("`find(fn)`", () => list.Find(item => item != a), gives: "b"),
        Maps("`forEach(fn)`", () => { foreach (var item in list) log.Add(item); }, gives: "logs a b c"),
        Maps("`forEachRight(fn)`", () => { foreach (var item in list.Reversed) log.Add(item); }, gives: "logs c b a"),
        Maps("`includes(a)`", () => list.Contains(a), gives: "true"),
        Maps("`includes(a, 1)`", () => list.IndexOf(a) >= 1, gives: "false"),
        Maps("`insert(x)`", () => cursor.Insert(x), gives: "true", leaves: "a b x c"),
        Maps("`join('-')`", () => string.Join("-", list), gives: "a-b-c"),
        Maps("`map(fn)`", () => list.Select((item, i) => $"{i}{item}"), gives: "0a 1b 2c"),
        Maps("`next()`", () => cursor.MoveNext() ? cursor.Current : null, gives: "c"),
        Maps("`prev()`", () => cursor.MovePrevious() ? cursor.Current : null, gives: "a"),
        Maps("`pop()`", () => list.RemoveLast(), gives: "c", leaves: "a b"),
        Maps("`push(x, y)`", () => list.AddRange([x, y]), gives: "2", leaves: "a b c x y"),
        Maps("`reduce(fn, initial)`", () => list.Aggregate("", (text, item) => text + item), gives: "abc"),
        Maps("`reduceRight(fn, initial)`", () => list.Reversed.Aggregate("", (text, item) => text + item), gives: "cba"),
        Maps("`remove(a)`", () => list.Remove(a), gives: "true", leaves: "b c"),
        Maps("`cursor.remove()`", () => cursor.Remove(), gives: "b", leaves: "a c"),
        Maps("`reset()`", () => { cursor.Reset(); log.Add(cursor.Current); }, gives: "logs null"),
        Maps("`reverse()`", () => { list.Reverse(); }, leaves: "c b a"),
        Maps("`shift()`", () => list.RemoveFirst(), gives: "a", leaves: "b c"),
        Maps("`some(fn)`", () => list.Any(item => item == b), gives: "true"),
        Maps("`someRight(fn)`", () => list.Reversed.Any(item => item == x), gives: "false"),
        Maps("`toArray()`", () => list.ToArray(), gives: "a b c"),
        Maps("`toString()`", () => $"DoublyLinked({string.Join(',', list)})", gives: "DoublyLinked(a,b,c)"),
        Maps("`unshift(x)`", () => list.AddFirst(x), gives: "true", leaves: "x a b c"),
        Maps("`for (item of list)`", () => { foreach (var item in list) log.Add(item); }, gives: "logs a b c"),
        Maps("`cursor`", () => cursor.Current, gives: "b"),
        Maps("`head`", () => list.First, gives: "a"),
        Maps("`tail`", () => list.Last, gives: "c"),
        Maps("`length`", () => list.Count, gives: "3"),
    ];
}
