using System.Collections;
using System.Runtime.CompilerServices;

namespace LightLinkedList.Tests;

/// <summary>The rows of docs/porting.md as code, and the variables that the guide's expressions use.</summary>
internal static partial class PortingGuide
{
    private static readonly Item a = A, b = B, c = C;
    private static Item owner, x, y;
    private static LillExclusiveKey<Item> key;
    private static LillList<Item> list, other;
    private static LillCursor<Item> cursor;
    private static List<object> log;
    private static Random random;

    public static IEnumerable<(string Package, Row[] Rows)> Tables =>
    [
        ("`List<T>`", ListRows), ("lill", LillRows), ("yallist", YallistRows), ("linked-list", LinkedListRows),
        ("doublylinked", DoublyLinkedRows), ("node-linkedlist", NodeLinkedListRows),
    ];

    /// <summary>Runs a row from the state that the guide describes.</summary>
    public static (string Gives, string Leaves) Run(string package, Row row)
    {
        (owner, x, y, key, log) = (new("owner"), new("x"), new("y"), new(), []);
        random = new(1);
        list = key.Attach(owner);
        other = key.Attach(new object());
        list.AddRange([a, b, c]);
        LillList<object> attached = Lill.GetList(Lill.Attach(owner));
        attached.AddRange(list);
        cursor = list.GetCursor(b);

        string[] outcome = [row.Run(), log.Count > 0 ? $"logs {Show(log)}" : null];
        return (string.Join(", ", outcome.OfType<string>()), Show(package == "lill" ? attached : list));
    }

    private static string Show(object value) => value switch
    {
        null => "null",
        bool truth => truth ? "true" : "false",
        IEnumerable items and not string => string.Join(" ", items.Cast<object>().Select(Show).DefaultIfEmpty("empty")),
        _ => value.ToString(),
    };

    private static Row Maps(
        string member, Func<object> code, string gives, string leaves = Row.Unchanged, [CallerArgumentExpression(nameof(code))] string text = "") =>
        new(member, text["() => ".Length..], gives, leaves, () => Show(code()));

    private static Row Maps(
        string member, Action code, string gives = "", string leaves = Row.Unchanged, [CallerArgumentExpression(nameof(code))] string text = "") =>
        new(member, text["() => { ".Length..^" }".Length], gives, leaves, () => { code(); return null; });

    internal sealed record Row(string Member, string Code, string Gives, string Leaves, Func<string> Run)
    {
        public const string Unchanged = "a b c";

        public string Markdown => $"| {Member} | `{Code}` | {Gives} | {(Leaves == Unchanged ? "" : Leaves)} |";
    }
}
