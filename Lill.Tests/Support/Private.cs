using System.Reflection;

namespace LightLinkedList.Tests;

/// <summary>For state that shows only in speed, or that only racing writers could bring about.</summary>
internal static class Private
{
    public static object Field(this object target, string name) =>
        target.GetType().GetField(name, BindingFlags.NonPublic | BindingFlags.Instance).GetValue(target);

    public static object Call(this object target, string name, params object[] arguments) =>
        target.GetType().GetMethod(name, BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance).Invoke(target, arguments);

    /// <summary>Sets a list's count, and nothing else.</summary>
    public static void ClaimCount<T>(this LillList<T> list, int count) where T : class => list.Claim(nameof(LinkTable.Count), count);

    /// <summary>Gives a list the array that all empty lists share, and nothing else, as when one writer trims it while another grows it.</summary>
    public static void ClaimNoEntries<T>(this LillList<T> list) where T : class
    {
        object table = list.Table;
        FieldInfo entries = typeof(LinkTable).GetField("_entries", BindingFlags.NonPublic | BindingFlags.Instance);
        entries.SetValue(table, entries.GetValue(new LillList<T>().Table));
        list.Table = (LinkTable)table;
    }

    /// <summary>Sets a property of a list's table, and nothing else.</summary>
    public static void Claim<T>(this LillList<T> list, string property, object value) where T : class
    {
        object table = list.Table;
        typeof(LinkTable).GetProperty(property).SetValue(table, value);
        list.Table = (LinkTable)table;
    }
}
