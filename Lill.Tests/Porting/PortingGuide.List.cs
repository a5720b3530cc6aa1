using System.Runtime.CompilerServices;

namespace LightLinkedList.Tests;

internal static partial class PortingGuide
{
    private static Row[] ListRows =>
    [
        Maps("`list[1] = x`", () => { list.Replace(list[1], x); }, leaves: "a x c"),
        Maps("a swap", () => { list.Swap(list[0], list[2]); }, leaves: "c b a"),
        Maps("removing by swapping with the last", () => { list.Swap(list[0], list.Last); list.RemoveLast(); }, leaves: "c b"),
        Maps("a shuffle", () => { for (int i = 1; i < list.Count; i++) list.Swap(list[i], list[random.Next(i + 1)]); }, leaves: "c a b"),
        Maps("`Add(x)`", () => list.Add(x), gives: "true", leaves: "a b c x"),
        Maps("`Add(a)`, a duplicate", () => list.Add(a), gives: "false"),
        Maps("duplicates, numbers or strings", () => new LillList<StrongBox<Item>> { new(a), new(a) }.Count, gives: "2"),
        Maps("`AddRange([x, y])`", () => list.AddRange([x, y]), gives: "2", leaves: "a b c x y"),
        Maps("`Insert(1, x)`", () => list.Insert(1, x), gives: "true", leaves: "a x b c"),
        Maps("`InsertRange(1, [x, y])`", () => list.Splice(1, 0, [x, y]), gives: "empty", leaves: "a x y b c"),
        Maps("`Remove` of an equal item", () => list.Remove(list.Find(item => item.Equals(b))), gives: "true", leaves: "a c"),
        Maps("`Remove(a)`, then `Insert(2, a)`", () => { list.MoveTo(2, a); }, leaves: "b c a"),
        Maps("`RemoveAt(1)`", () => list.RemoveAt(1), gives: "b", leaves: "a c"),
        Maps("`RemoveRange(0, 2)`", () => list.Splice(0, 2, []), gives: "a b", leaves: "c"),
        Maps("`RemoveAll(match)`, of one type", () => list.RemoveAll(item => item is Vowel), gives: "1", leaves: "b c"),
        Maps("removing the first of a type", () => list.Remove<Vowel>(), gives: "a", leaves: "b c"),
        Maps("`IndexOf(b)`, `LastIndexOf(b)`", () => list.IndexOf(b), gives: "1"),
        Maps("`Find(match)`", () => list.Find(item => item != a), gives: "b"),
        Maps("`Exists(match)`", () => list.Find(item => item == x) is not null, gives: "false"),
        Maps("`FindIndex(match)`", () => list.Find(item => item != a) is { } found ? list.IndexOf(found) : -1, gives: "1"),
        Maps("`FindLast(match)`", () => list.Reversed.FirstOrDefault(item => item != c), gives: "b"),
        Maps("`FindAll(match)`", () => list.Where(item => item != b).ToList(), gives: "a c"),
        Maps("`ConvertAll(convert)`", () => list.Select(item => item.Name).ToList(), gives: "a b c"),
        Maps("`TrueForAll(match)`", () => list.All(item => item != b), gives: "false"),
        Maps("`ForEach(action)`", () => { foreach (var item in list) log.Add(item); }, gives: "logs a b c"),
        Maps("a backward loop that removes", () => { foreach (var item in list.Reversed) list.Remove(item); }, leaves: "empty"),
        Maps("`GetRange(1, 2)`, `Slice(1, 2)`", () => list.Slice(1, 2), gives: "b c"),
        Maps("`BinarySearch`, then `Insert`", () => list.AddSorted(x, (p, q) => p.Name[0] - q.Name[0]), gives: "true", leaves: "a b c x"),
        Maps("`Capacity = 8`", () => list.EnsureCapacity(8), gives: "8"),
        Maps("`AsReadOnly()`", () => list.OfType<Item>(), gives: "a b c"),
        Maps("as an `IReadOnlyList<T>`", () => ((IReadOnlyCollection<Item>)list).Count, gives: "3"),
    ];
}
