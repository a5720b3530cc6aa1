using System.Collections;
using System.Diagnostics;
using System.Reflection;
using System.Text.Json;

namespace LightLinkedList.Tests;

/// <summary>What .NET code expects of any collection.</summary>
internal sealed class DotNetTests(Side side) : OnBothSides(side)
{
    [Test]
    public void Collection_expressions_and_ranges_work()
    {
        LillList<Item> list = [A, .. ListOf("bcd"), A, E];
        list.ShouldSpell("abcde");
        list[1..^1].ShouldSpell("bcd");
        Item[] spread = [.. list[3..], .. list[..1]];
        spread.ShouldBe([D, E, A]);
    }

    [Test]
    public void It_is_a_collection_but_no_indexed_list()
    {
        ICollection<Item> items = ListOf("ab");
        items.Add(C);
        (items.IsReadOnly, items.Count, items.Remove(A), items.Contains(A)).ShouldBe((false, 3, true, false));
        new List<Item>(items).ShouldBe([B, C]);
        items.Clear();
        ((IReadOnlyCollection<Item>)items).Count.ShouldBe(0);
        items.ShouldNotBeAssignableTo<IReadOnlyList<Item>>();
        items.ShouldNotBeAssignableTo<IList<Item>>();
    }

    [TestCase("forward", "abe")]
    [TestCase("reversed", "eba")]
    [TestCase("narrowed", "ae")]
    public void Enumerators_keep_the_interface_contract(string kind, string expected)
    {
        var list = ListOf("abe");
        IEnumerable source = kind switch { "forward" => list, "reversed" => list.Reversed, _ => list.OfType<Vowel>() };
        IEnumerator walk = source.GetEnumerator();
        Should.Throw<InvalidOperationException>(() => walk.Current).Message.ShouldContain("MoveNext");
        walk.MoveNext().ShouldBeTrue();

        walk.Reset();
        string seen = "";
        while (walk.MoveNext()) seen += walk.Current;
        seen.ShouldBe(expected);
        walk.MoveNext().ShouldBeFalse();
        Should.Throw<InvalidOperationException>(() => walk.Current);
        ((IEnumerator<Item>)walk).Current.ShouldBeNull();
        list.Table.HasOpenWalks.ShouldBeFalse();
    }

    [Test]
    public void A_disposed_enumerator_has_ended([Values("short", "scan", "hole", "links")] string route, [Values] bool narrowed, [Values] bool twice)
    {
        var list = new LillList<Item>(Many(route == "short" ? 9 : 200));
        if (route == "hole") list.RemoveAt(2);
        if (route == "links") list.MoveToFirst(list.Last);
        IEnumerator<Item> walk = (narrowed ? list.OfType<Item>() : list.AsEnumerable()).GetEnumerator();
        walk.MoveNext();
        walk.Dispose();
        if (twice) walk.Dispose();
        (walk.Current, walk.MoveNext(), walk.Current, list.Table.HasOpenWalks).ShouldBe((null, false, null, false));
    }

    [Test]
    public void A_default_enumerator_can_be_disposed()
    {
        Should.NotThrow(() => default(LillList<Item>.Enumerator).Dispose());
        Should.NotThrow(() => default(LillList<Item>.View<Vowel>.Enumerator).Dispose());
    }

    [Test]
    public void Linq_sees_the_list_in_order()
    {
        var list = ListOf("cab");
        (from item in list where item != A select item.Name).ShouldBe(["c", "b"]);
        (list.First(), list.Last(), list.ElementAt(1)).ShouldBe((C, B, A));
        list.Concat(list.Reversed).ToList().Spell().ShouldBe("cabbac");
    }

    [Test]
    public void Json_keeps_the_order_and_equal_items()
    {
        var bag = new Bag { Tools = [new("saw"), new("axe"), new("saw")] };
        bag.Tools.MoveToLast(bag.Tools.First);
        string json = JsonSerializer.Serialize(bag);
        json.ShouldBe("""{"Tools":[{"Name":"axe"},{"Name":"saw"},{"Name":"saw"}]}""");
        JsonSerializer.Deserialize<Bag>(json).Tools.Select(tool => tool.Name).ShouldBe(["axe", "saw", "saw"]);
    }

    [Test]
    public void The_debugger_shows_the_items_in_order()
    {
        var list = ListOf("abc");
        list.MoveToFirst(C);
        Type proxy = Type.GetType(list.GetType().GetCustomAttribute<DebuggerTypeProxyAttribute>().ProxyTypeName).MakeGenericType(typeof(Item));
        PropertyInfo shown = proxy.GetProperties().ShouldHaveSingleItem();
        shown.GetCustomAttribute<DebuggerBrowsableAttribute>().State.ShouldBe(DebuggerBrowsableState.RootHidden);
        shown.GetValue(Activator.CreateInstance(proxy, list)).ShouldBe(new[] { C, A, B });
    }

    private sealed record Tool(string Name);

    private sealed class Bag
    {
        public LillList<Tool> Tools { get; set; }
    }
}
