using System.Linq.Expressions;
using System.Reflection;

namespace LightLinkedList.Tests;

/// <summary>The manual's recipe for reflection. Each test has types of its own, since the notes are static.</summary>
internal sealed class NotesTests
{
    [Test]
    public void The_manual_has_the_tested_code()
    {
        string tested = Resource("Notes.cs");
        Resource("recipes.md").ShouldContain($"{tested[tested.IndexOf("internal ", StringComparison.Ordinal)..].Replace("internal ", "")}```", Case.Sensitive);
    }

    [Test]
    public async Task A_note_from_an_expression_is_found_through_a_derived_type()
    {
        Expression<Func<Order, int>> id = order => order.Id;
        Notes.Add(((MemberExpression)id.Body).Member, "required");
        await Collector.Collect();
        TextsOf(typeof(Order).GetProperty(nameof(Order.Id))).ShouldBe(["required"]);
        TextsOf(typeof(Order).GetProperty(nameof(Order.Version))).ShouldBeEmpty();
    }

    [Test]
    public void A_type_has_notes_apart_from_those_of_its_members([Values(typeof(Uri), typeof(Order))] Type type)
    {
        Notes.Add(type, "a type");
        TextsOf(type).ShouldBe(["a type"]);
        type.GetMembers().SelectMany(TextsOf).ShouldNotContain("a type");
    }

    [Test]
    public void Reading_attaches_nothing()
    {
        TextsOf(typeof(Version).GetProperty(nameof(Version.Major))).ShouldBeEmpty();
        var key = (LillKey<Note>)typeof(Notes).GetField("Key", BindingFlags.NonPublic | BindingFlags.Static).GetValue(null);
        key.IsAttached(typeof(Version)).ShouldBeFalse();
    }

    [Test]
    public void Threads_may_read_while_others_add()
    {
        MemberInfo member = typeof(Random).GetMethod(nameof(Random.NextDouble));
        Parallel.For(0, 2000, i =>
        {
            Notes.Add(member, $"{i}");
            Invariants.Require(TextsOf(member).Contains($"{i}"), "a reader sees what it added");
        });
        TextsOf(member).Distinct().Count().ShouldBe(2000);
    }

    private static IEnumerable<string> TextsOf(MemberInfo member) => Notes.Of(member).Select(note => note.Text);

    private static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(NotesTests).Assembly.GetManifestResourceStream(name));
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }

    private class Entity
    {
        public int Id { get; set; }

        public int Version { get; set; }
    }

    private sealed class Order : Entity;
}
