// The manual's recipe for reflection. NotesTests checks that the two agree, and .ci/package runs this copy under Native AOT.

using System.Reflection;

namespace LightLinkedList.Tests;

internal sealed class Note(string member, string text)
{
    public string Member => member;
    public string Text => text;
}

internal static class Notes
{
    private static readonly LillKey<Note> Key = new();
    private static Type OwnerOf(MemberInfo member) => member as Type ?? member.DeclaringType!;

    public static void Add(MemberInfo member, string text)
    {
        lock (Key) Key.GetOrAttach(OwnerOf(member)).Add(new(member.Name, text));
    }

    public static List<Note> Of(MemberInfo member)
    {
        lock (Key) return Key.TryGetList(OwnerOf(member), out var all) ? new List<Note>(all).FindAll(note => note.Member == member.Name) : [];
    }
}
