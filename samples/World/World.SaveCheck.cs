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
        List<Thing> things = Flatten(Root).ConvertAll(entry => entry.Thing);
        World twin;
        try { twin = Load(json); }
        catch (InvalidDataException error) { throw SaveCheck.Unloadable(error, things); }

        var check = new SaveCheck(this, twin);
        foreach (Thing thing in things) check.Compare(new(thing.IdInWorld, thing.GetType().Name), thing, twin.ById(thing.IdInWorld));
    }

    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "A member that was trimmed goes unchecked.")]
    private sealed class SaveCheck(World world, World twin)
    {
        private const string OrIgnore = "If it need not be saved, mark it [JsonIgnore].";
        private const string NameTypes = "Declare it as its own type, not as object, or name that type in a [JsonDerivedType] on its base type or interface.";
        private const string Changed = "would load with another value. Keep state in public fields that are not readonly, or in properties " +
            "with a public setter. Use a List for a Stack, and a number of your own for the state of a Random.";
        private const string Unshare = "Hold an index or a key instead. If Copy shared it, give the copy its own in Clone.";

        // The serializer stops at 64 levels, so anything deeper was made by a constructor.
        private const int Deepest = 128;

        // For each saved object: where it was last met, whether no holder so far can change it, and the objects that it has become.
        private readonly Dictionary<object, (Place Last, bool IsFixed, HashSet<object> Loaded)> _met = new(ReferenceEqualityComparer.Instance);
        private readonly Dictionary<Type, FieldInfo[]> _fields = [];

        public static InvalidOperationException Unloadable(InvalidDataException error, List<Thing> things)
        {
            // The serializer gives the place only in its message.
            Match place = Regex.Match(error.Message, @"Path: \$\[(\d+)\]\.Thing(.*?) \|");
            if (!place.Success) return new($"A thing would be saved, but not load. {error.InnerException!.Message}", error);

            string path = things[int.Parse(place.Groups[1].Value, null)].GetType().Name + place.Groups[2];
            return new($"{path} would be saved, but not load. {NameTypes} {OrIgnore} {error.InnerException!.Message}", error);
        }

        /// <summary>Throws at the first difference between a value and what it has become, or between their parts.</summary>
        public void Compare(Place place, object? saved, object? loaded)
        {
            if (saved == loaded || saved is Delegate || loaded is Delegate || place.Depth > Deepest) return;
            if (place.Depth > 0 && saved is Thing thing && (thing.HasLeftWorld || world.ById(thing.IdInWorld) == thing))
            {
                if (loaded is not null && loaded == twin.ById(thing.IdInWorld)) return;
                throw place.Loss("refers to a thing, and would not after a load. Keep its id instead.");
            }

            if (saved is null || loaded is null) throw place.Loss(Changed);

            // An array or a read-only list behind an interface comes back as a List, which serves as well.
            Type type = saved.GetType();
            if (type != loaded.GetType() && (saved, loaded) is not (IList { IsFixedSize: true }, IList))
                throw place.Loss(IsOfDotNet(type) && !type.IsVisible ? Changed : $"is of type {type.Name}, and would load as {loaded.GetType().Name}. {NameTypes}");

            if ((HasExactEquals(saved) && saved.Equals(loaded)) || ServesAsWell(saved, loaded)) return;
            if (type.IsPrimitive || type.IsEnum || saved is string) throw place.Loss(Changed);

            // Two things may share what neither can change. But a thing that holds an object twice may rely on its identity.
            if (!_fields.TryGetValue(type, out var fields)) _fields[type] = fields = FieldsOf(type);
            bool isFixed = IsCollection(type) ? Regex.IsMatch($"{place.Declared?.Name}", "^(IReadOnly|IEnumerable)") : fields.All(field => field.IsInitOnly);
            if (!_met.TryGetValue(saved, out var met)) met = (place, isFixed, new(ReferenceEqualityComparer.Instance));
            _met[saved] = (place, isFixed &= met.IsFixed, met.Loaded);
            if (!met.Loaded.Add(loaded)) return; // These two were compared already.
            if (met.Loaded.Count > 1 && (!isFixed || met.Last.Id == place.Id) && !IsUnchangeable(saved) && !loaded.Equals(met.Loaded.First()))
                throw place.Loss($"is the same object as {met.Last.Path} of the thing with id {met.Last.Id}, and would load as two. {Unshare}");

            foreach (FieldInfo field in fields) Compare(place.Then(StepTo(field), field.FieldType), field.GetValue(saved), field.GetValue(loaded));
            if (IsCollection(type)) CompareItems(place, type, saved, loaded);
        }

        private void CompareItems(Place place, Type type, object saved, object loaded)
        {
            object?[] savedItems = ItemsOf(saved), loadedItems = ItemsOf(loaded);
            if (savedItems.Length != loadedItems.Length) throw place.Loss(Changed);
            if (type.GetProperty("Comparer") is { } comparer) Compare(place.Then(".Comparer", comparer.PropertyType), comparer.GetValue(saved), comparer.GetValue(loaded));
            Type? itemType = place.Declared?.GetElementType() ?? place.Declared?.GenericTypeArguments.LastOrDefault();
            if ((saved, loaded) is (IDictionary savedByKey, IDictionary loadedByKey))
                foreach (object key in savedByKey.Keys) Compare(place.Then($"[{key}]", itemType), savedByKey[key], loadedByKey[key]);
            else
                for (int i = 0; i < savedItems.Length; i++) Compare(place.Then($"[{i}]", itemType), savedItems[i], loadedItems[i]);
        }

        private static FieldInfo[] FieldsOf(Type type)
        {
            var ignored = MembersOf(type).OfType<PropertyInfo>().Where(IsIgnored).Select(property => $"<{property.Name}>k__BackingField").ToHashSet();
            var fields = MembersOf(type).OfType<FieldInfo>().Where(field => !IsIgnored(field) && !ignored.Contains(field.Name));

            // A collection's private fields hold its capacity, version and free slots, which may differ.
            return [.. IsCollection(type) ? fields.Where(field => !IsOfDotNet(field.DeclaringType!) && (field.IsPublic || field.Name[0] == '<')) : fields];
        }

        private static IEnumerable<MemberInfo> MembersOf(Type? type) => type is null ? [] :
            type.GetMembers(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly).Concat(MembersOf(type.BaseType));

        private static bool IsIgnored(MemberInfo member) => member.GetCustomAttribute<JsonIgnoreAttribute>()?.Condition
            is not (null or JsonIgnoreCondition.Never or JsonIgnoreCondition.WhenWritingDefault or JsonIgnoreCondition.WhenWritingNull);

        // The compiler names a property's field <Name>k__BackingField, and a captured parameter's <name>P. A path leaves out .NET's private fields.
        private static string StepTo(FieldInfo field) => field.IsPublic || !IsOfDotNet(field.DeclaringType!) ? $".{field.Name.TrimStart('<').Split('>')[0]}" : "";

        // A game's own Equals may look at no more than an id, and so may that of a tuple which holds such a type.
        private static bool HasExactEquals(object value) => value is Enum || (IsOfDotNet(value.GetType()) && (!value.GetType().IsGenericType || value is IEnumerable));

        // The fields of these hold buffers and caches, which are no part of a game's state.
        private static bool ServesAsWell(object saved, object loaded) => saved.GetType().FullName is "System.Threading.Lock" or "System.Threading.SemaphoreSlim" ||
            (saved is Regex or System.Text.Json.JsonElement && ($"{saved}", (saved as Regex)?.Options) == ($"{loaded}", (loaded as Regex)?.Options));

        // Sharing one of these does no harm. Every [] of an array type is one object.
        private static bool IsUnchangeable(object value) =>
            value is Array { Length: 0 } or IList { IsReadOnly: true } or IDictionary { IsReadOnly: true } || value.GetType().Namespace == "System.Collections.Immutable";

        private static bool IsOfDotNet(Type type) => $"{type.Namespace}.".StartsWith("System.", StringComparison.Ordinal);

        // Any other sequence may be a coroutine, which must not be run.
        private static bool IsCollection(Type type) => type.GetInterfaces().Any(face => face.Name is "ICollection" or "ICollection`1" or "IReadOnlyCollection`1");

        private static object?[] ItemsOf(object collection) => [.. ((IEnumerable)collection).Cast<object?>().Where(item => item is not Delegate)];

        /// <summary>Where a value is: its thing's id, a path such as Pouch.Stones[1], and the type that it is declared as there.</summary>
        public readonly record struct Place(long Id, string Path, Type? Declared = null, int Depth = 0)
        {
            public Place Then(string step, Type? declared) => new(Id, Path + step, declared, Depth + 1);

            public InvalidOperationException Loss(string what) => new($"{Path} {what} {OrIgnore}");
        }
    }
}
