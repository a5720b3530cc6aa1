using System.Reflection;

namespace LightLinkedList.Tests;

/// <summary>The manual's recipe for attaching to the members that reflection gives.</summary>
internal static class MemberNotes
{
    private static readonly LillKey<MemberInfo> Kept = new();
    private static readonly LillKey<object> Key = new();

    public static LillList<object> Of(MemberInfo member)
    {
        LillList<MemberInfo> kept = Kept.GetOrAttach(member.ReflectedType);
        member = kept.Find(member.Equals) ?? member;
        kept.Add(member);
        return Key.GetOrAttach(member);
    }
}
