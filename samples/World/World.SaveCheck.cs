// In a Debug build, Save loads its own text and compares that with the world. A Release build never calls this code.

#nullable enable

using System;
using System.Collections;
using System.Collections.Generic;
using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using System.IO;
using System.Linq;
using System.Reflection;
using System.Text.Json.Serialization;
using System.Text.RegularExpressions;

partial class World
{
    [Conditional("DEBUG")]
    private void CheckSave(string json)
    {
        var entries = Flatten(Root);
        World twin;
        try { twin = Load(json); }
        catch (InvalidDataException error)
        {
            // The serializer gives the place only in its message.
            Match place = Regex.Match(error.Message, @"Path: \$\[(\d+)\]\.Thing(.*?) \|");
            if (!place.Success) throw new InvalidOperationException($"A thing would be saved, but not load. {error.InnerException!.Message}", error);

            string path = entries[int.Parse(place.Groups[1].Value, null)].Thing.GetType().Name + place.Groups[2];
            throw new InvalidOperationException($"{path} would be saved, but not load. {SaveCheck.NameTypes} {SaveCheck.OrIgnore} {error.InnerException!.Message}", error);
        }

        var check = new SaveCheck(this, twin);
        foreach ((_, Thing thing) in entries)
        {
            if (check.Difference(thing, twin.ById(thing.IdInWorld), depth: 0) is { } difference)
                throw new InvalidOperationException($"{thing.GetType().Name}{difference} {SaveCheck.OrIgnore}");
        }
    }

    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "A member that was trimmed goes unchecked.")]
    private sealed class SaveCheck(World world, World twin)
    {
        public const string OrIgnore = "If it need not be saved, mark it [JsonIgnore].";
        public const string NameTypes = "Declare it as its own type, not as object, or name that type in a [JsonDerivedType] on its base type or interface.";
        private const string Changed = " would load with another value. Keep state in public fields that are not readonly, or in properties " +
            "with a public setter. Use a List for a Stack, and a number of your own for the state of a Random.";

        // The serializer stops at 64 levels, so anything deeper was made by a constructor.
        private const int Deepest = 128;

        private readonly Dictionary<object, HashSet<object>> _compared = new(ReferenceEqualityComparer.Instance);
        private readonly Dictionary<Type, FieldInfo[]> _fields = [];

        /// <summary>The path to the first difference and then its cure, or null.</summary>
        public string? Difference(object? saved, object? loaded, int depth)
        {
            if (saved == loaded || saved is Delegate || loaded is Delegate || depth > Deepest) return null;
            if (depth > 0 && saved is Thing thing && (thing.HasLeftWorld || world.ById(thing.IdInWorld) == thing))
                return loaded is not null && loaded == twin.ById(thing.IdInWorld) ? null : " refers to a thing, and would not after a load. Keep its id instead.";
            if (saved is null || loaded is null) return Changed;

            // An array or a read-only list behind an interface comes back as a List, which serves as well.
            Type type = saved.GetType();
            if (type != loaded.GetType() && (saved, loaded) is not (IList { IsFixedSize: true }, IList))
                return $" is of type {type.Name}, and would load as {loaded.GetType().Name}. {NameTypes}";

            // A game's own Equals may look at no more than an id, and so may that of a tuple which holds such a type.
            if (type.IsPrimitive || type.IsEnum || saved is string) return saved.Equals(loaded) ? null : Changed;
            if (IsOfDotNet(type) && (!type.IsGenericType || saved is IEnumerable) && saved.Equals(loaded)) return null;
            if (!_compared.TryGetValue(saved, out var partners)) _compared[saved] = partners = new(ReferenceEqualityComparer.Instance);
            if (!partners.Add(loaded)) return null;

            foreach ((string? step, object? a, object? b) in Parts(type, saved, loaded))
            {
                if (Difference(a, b, depth + 1) is { } difference) return step is null ? Changed : step + difference;
            }

            return null;
        }

        /// <summary>The parts of two values, in pairs, each with its step in a path. A private field of .NET's own has no step.</summary>
        private IEnumerable<(string? Step, object? Saved, object? Loaded)> Parts(Type type, object saved, object loaded)
        {
            if (!_fields.TryGetValue(type, out var fields)) _fields[type] = fields = FieldsOf(type);
            foreach (FieldInfo field in fields)
                yield return (field.IsPublic || !IsOfDotNet(field.DeclaringType!) ? $".{NameOf(field)}" : null, field.GetValue(saved), field.GetValue(loaded));
            if (!IsCollection(type)) yield break;

            object?[] ours = ItemsOf(saved), theirs = ItemsOf(loaded);
            yield return ("", ours.Length, theirs.Length);
            if (type.GetProperty("Comparer") is { } comparer) yield return (".Comparer", comparer.GetValue(saved), comparer.GetValue(loaded));
            if ((saved, loaded) is (IDictionary byKey, IDictionary loadedByKey))
                foreach (object key in byKey.Keys) yield return ($"[{key}]", byKey[key], loadedByKey[key]);
            else
                for (int i = 0; i < ours.Length; i++) yield return ($"[{i}]", ours[i], theirs[i]);
        }

        // A collection's private fields hold its capacity, version and free slots, which may differ.
        private static FieldInfo[] FieldsOf(Type type)
        {
            MemberInfo[] members = [.. MembersOf(type)];
            var ignored = members.Where(IsIgnored).Select(NameOf).ToHashSet(StringComparer.OrdinalIgnoreCase);
            return [.. from field in members.OfType<FieldInfo>()
                       where !IsIgnored(field) && (field.IsPublic || field.IsDefined(typeof(JsonIncludeAttribute)) || !ignored.Contains(NameOf(field).TrimStart('_')))
                       where !IsCollection(type) || (!IsOfDotNet(field.DeclaringType!) && (field.IsPublic || field.Name[0] == '<'))
                       select field];
        }

        private static IEnumerable<MemberInfo> MembersOf(Type? type) => type is null ? [] :
            type.GetMembers(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly).Concat(MembersOf(type.BaseType));

        private static bool IsIgnored(MemberInfo member) =>
            (member.DeclaringType == typeof(Thing) && member.Name is nameof(Thing.IdInWorld) or nameof(Thing.HasLived)) || member.GetCustomAttribute<JsonIgnoreAttribute>()
                is { Condition: not (JsonIgnoreCondition.Never or JsonIgnoreCondition.WhenWritingDefault or JsonIgnoreCondition.WhenWritingNull) };

        // The compiler names a property's field <Name>k__BackingField, and a captured parameter's <name>P.
        private static string NameOf(MemberInfo member) => member.Name.TrimStart('<').Split('>')[0];

        private static bool IsOfDotNet(Type type) => $"{type.Namespace}.".StartsWith("System.", StringComparison.Ordinal);

        // Any other sequence may be a coroutine, which must not be run.
        private static bool IsCollection(Type type) => type.GetInterfaces().Any(face => face.Name is "ICollection" or "ICollection`1" or "IReadOnlyCollection`1");

        private static object?[] ItemsOf(object collection) => [.. ((IEnumerable)collection).Cast<object?>().Where(item => item is not Delegate)];
    }
}
