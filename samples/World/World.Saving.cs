// Saves and loads the world of World.cs. A save is a flat array, because nested JSON would stop at the serializer's limit of 64 levels:
//   [{"Id":1,"Owner":0,"LastId":3,"Thing":{"$type":"root"}},{"Id":3,"Owner":1,"Thing":{"$type":"orc"}}]
// The root comes first, and each owner before its parts. A save without ids names each owner by its position, from 0.

#nullable enable

using System;
using System.Collections.Generic;
using System.IO;
using System.Text.Json;
using System.Text.Json.Serialization;

[JsonDerivedType(typeof(RootThing), "root")]
partial class Thing;

partial class World
{
    /// <summary>In a Debug build, this throws an InvalidOperationException if its check finds a loss. The manual lists what that cannot see.</summary>
    public string Save()
    {
        var entries = Flatten(Root).ConvertAll(entry => new LillWorldEntry { Id = entry.Thing.IdInWorld, Owner = OwnerOf(entry.Thing)?.IdInWorld ?? 0, Thing = entry.Thing });
        entries[0].LastId = _lastId;
        string json = JsonSerializer.Serialize(entries, Json.Default.ListLillWorldEntry);
        CheckSave(json);
        return json;
    }

    /// <summary>Makes a new world, with no handlers. It throws an InvalidDataException if the file's shape, names or ids are wrong.</summary>
    public static World Load(string json)
    {
        try
        {
            List<LillWorldEntry> saved = JsonSerializer.Deserialize(json, Json.Default.ListLillWorldEntry) ?? [];
            if (saved.Contains(null!)) throw new JsonException($"Entry {saved.IndexOf(null!)} is null.");
            if (saved.TrueForAll(entry => entry is { Id: null, LastId: null }))
                for (int i = 0; i < saved.Count; i++) saved[i] = new() { Id = i + 1, Owner = saved[i].Owner + 1, LastId = saved.Count, Thing = saved[i].Thing };
            if (saved is not [{ Id: 1, Owner: 0, LastId: >= 1 and long lastId, Thing: RootThing root }, ..])
                throw new JsonException("It does not begin with the root, which has Id 1, Owner 0 and the LastId.");

            var world = new World(root) { _lastId = lastId };
            for (int i = 1; i < saved.Count; i++)
            {
                if (saved[i] is not { Id: long id, Thing: { } thing }) throw new JsonException($"Entry {i} lacks its id or its thing.");
                if (id < 1 || id > lastId) throw new JsonException($"Entry {i} has the id {id}, which is not from 1 to the root's LastId.");
                if (world.ById(id) is not null) throw new JsonException($"Entry {i} repeats the id {id}.");
                world.Enter(world.ById(saved[i].Owner) ?? throw new JsonException($"Entry {i} has an owner that is missing, or comes after it."), thing, id);
            }

            // Ids rise in order of arrival.
            foreach (var things in world._index.Values) things.Sort((a, b) => a.IdInWorld.CompareTo(b.IdInWorld));
            world.Finish();
            return world;
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            throw new InvalidDataException($"The saved world cannot be loaded. {error.Message}", error);
        }
    }

    // Two setters notice a name that comes twice in one entry. They must not be init: the serializer would then pass only the last value.
    private sealed class LillWorldEntry // The serializer's generator goes by bare type names, so this one must differ from all of a game's.
    {
        private const string Twice = "An entry has two owners or two things. Two entries may have run together.";
        private long? _owner;
        private Thing? _thing;

        public long? Id { get; set; }
        [JsonRequired] public long Owner { get => _owner ?? 0; set => _owner = _owner is null ? value : throw new JsonException(Twice); }
        [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] public long? LastId { get; set; }
        public Thing? Thing { get => _thing; set => _thing = _thing is null ? value : throw new JsonException(Twice); }
    }

    // Generated code works under Native AOT, where reflection would not. Without the first two options, fields and misspelt
    // names are silently lost. Enums go by name, so that a new member does not shift the rest.
    [JsonSourceGenerationOptions(IncludeFields = true, UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
        UseStringEnumConverter = true, NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals)]
    [JsonSerializable(typeof(List<LillWorldEntry>))]
    private sealed partial class Json : JsonSerializerContext;
}
