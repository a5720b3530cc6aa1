namespace LightLinkedList.Tests.Game;

/// <summary>What a save holds, and the files that Load accepts and refuses.</summary>
internal sealed class WorldSaveTests
{
    // Written by the world of Lill 1.4.2, which had no ids and saved enums as numbers. Never edit it.
    private const string WithoutIds = """
        [{"Owner":-1,"Thing":{"$type":"root"}},
        {"Owner":0,"Thing":{"$type":"orc","Name":"orc","Starts":1,"CleanUps":0}},
        {"Owner":0,"Thing":{"$type":"prop","Name":"car","Starts":1,"CleanUps":0}},
        {"Owner":1,"Thing":{"$type":"bag","Name":"bag","Starts":1,"CleanUps":0}},
        {"Owner":1,"Thing":{"$type":"weapon","Name":"axe","Starts":1,"CleanUps":0}},
        {"Owner":2,"Thing":{"$type":"engine","Name":"engine","Starts":1,"CleanUps":0}},
        {"Owner":2,"Thing":{"$type":"prop","Name":"tank","Starts":1,"CleanUps":0}},
        {"Owner":2,"Thing":{"$type":"battery","Name":"battery","Starts":1,"CleanUps":0}},
        {"Owner":2,"Thing":{"$type":"prop","Name":"fuel","Starts":1,"CleanUps":0}},
        {"Owner":3,"Thing":{"$type":"card","Suit":2,"Odds":0.25,"Price":9,"Name":"ace","Starts":1,"CleanUps":0}},
        {"Owner":3,"Thing":{"$type":"scroll","Runes":[{"Value":7},{"Value":8}],"Name":"scroll","Starts":1,"CleanUps":0}}]
        """;

    // Written by the world of Lill 1.4.3. Never edit it.
    private const string WithIds = """
        [{"Id":1,"Owner":0,"LastId":5,"Thing":{"$type":"root"}},
        {"Id":3,"Owner":1,"Thing":{"$type":"bag","Name":"bag","Starts":1,"CleanUps":0}},
        {"Id":4,"Owner":3,"Thing":{"$type":"card","Suit":"Hearts","Odds":"NaN","Name":"ace","Starts":1,"CleanUps":0}},
        {"Id":2,"Owner":3,"Thing":{"$type":"scroll","Runes":[{"Value":7}],"Name":"scroll","Starts":1,"CleanUps":0}}]
        """;

    // The world of Lill 1.4.3 opens this. Never edit it.
    private const string WithDefaults = """
        [{"Id":1,"Owner":0,"LastId":2,"Thing":{"$type":"root"}},
        {"Id":2,"Owner":1,"Thing":{"$type":"diary","Counts":{"days":4},"Name":"diary","Starts":1,"CleanUps":0}}]
        """;

    // Written by a Release build of the world of Lill 1.4.4. Never edit it.
    private const string WithRepeats = """
        [{"Id":1,"Owner":0,"LastId":2,"Thing":{"$type":"root"}},
        {"Id":2,"Owner":1,"Thing":{"$type":"mod","Letters":{"a":1,"\uFFFD":1,"\uFFFD":1},"Settings":{"//":"one","//":"two"},"Name":"mod","Starts":1,"CleanUps":0}}]
        """;

    [Test]
    public void A_name_may_repeat_inside_a_thing()
    {
        Mod mod = World.Load(WithRepeats).All<Mod>().Single();
        mod.Letters.Keys.ShouldBe(['a', '\uFFFD']);
        mod.Settings.EnumerateObject().Select(comment => comment.Value.GetString()).ShouldBe(["one", "two"]);
    }

    [Test]
    public void Two_entries_that_have_run_together_are_refused([Values] bool hasIds, [Values("braces", "an owner", "a thing")] string lost)
    {
        static int ThingIn(string entry) => entry.IndexOf(",\"Thing", StringComparison.Ordinal);
        string[] lines = (hasIds ? WithIds : WithoutIds).ReplaceLineEndings("\n").Split('\n');
        string first = lines[^2], second = lines[^1], both = lost switch
        {
            "braces" => $"{first[..^2]},{second[1..]}",
            "an owner" => first[..^2] + second[ThingIn(second)..],
            _ => $"{first[..ThingIn(first)]},{second[1..]}",
        };
        Should.Throw<InvalidDataException>(() => World.Load(string.Concat(lines[..^2]) + both)).Message.ShouldContain("run together");
    }

    [Test]
    public void Running_out_of_memory_is_not_taken_for_damage() =>
        Should.Throw<OutOfMemoryException>(() => World.Load(WithRepeats.Replace("\"Name\"", "\"IsTooBig\":true,\"Name\"")));

    [Test]
    public void A_key_that_a_dictionary_has_before_it_is_loaded_is_no_repeat() =>
        World.Load(WithDefaults).All<Diary>().Single().Counts["days"].ShouldBe(4);

    [Test]
    public void A_game_may_have_a_type_called_Entry()
    {
        var world = new World();
        world.Add(world.Root, new Diary { Entries = [new("rain")] });
        World.Load(world.SaveAndCheck()).All<Diary>().Single().Entries.ShouldBe([new("rain")]);
    }

    [Test]
    public void A_save_without_ids_opens_whole_and_gets_them([Values] bool savedAgain)
    {
        var world = World.Load(WithoutIds);
        if (savedAgain) world = World.Load(world.SaveAndCheck());

        world.ShouldSpell("orc(bag(ace scroll) axe) car(engine tank battery fuel)");
        world.All<Prop>().Select(thing => (world.IdOf(thing), thing.Starts)).ShouldBe(Enumerable.Range(2, 10).Select(id => ((long)id, 1)));
        world.All<Card>().Select(card => (card.Suit, card.Odds)).ShouldBe([(Suit.Spades, 0.25)]);
        world.All<Scroll>().Single().Runes.Select(rune => rune.Value).ShouldBe([7, 8]);
        world.IdOf(world.Add(world.Root, "new")).ShouldBe(12);
    }

    [Test]
    public void A_save_with_ids_opens_whole_and_is_written_the_same_again()
    {
        var world = World.Load(WithIds);
        world.ShouldSpell("bag(ace scroll)");
        world.All<Prop>().Select(thing => (world.IdOf(thing), thing.Name)).ShouldBe([(2, "scroll"), (3, "bag"), (4, "ace")]);
        world.SaveAndCheck().ShouldBe(WithIds.ReplaceLineEndings(""));
        world.IdOf(world.Add(world.Root, "new")).ShouldBe(6);
    }

    [Test]
    public void Numbers_that_JSON_lacks_are_saved([Values(double.NaN, double.PositiveInfinity, double.NegativeInfinity)] double odds)
    {
        var world = new World();
        world.Add(world.Root, new Card("ace") { Odds = odds });
        World.Load(world.SaveAndCheck()).All<Card>().Single().Odds.ShouldBe(odds);
    }

    [Test]
    public void An_entry_may_be_deleted_by_hand_unless_it_has_parts()
    {
        string Without(string name) => string.Concat(WithIds.Split('\n').Where(line => !line.Contains(name)));
        World.Load(Without("ace")).ShouldSpell("bag(scroll)");
        Should.Throw<InvalidDataException>(() => World.Load(Without("bag"))).Message.ShouldContain("Entry 1 has an owner that is missing");
    }

    [TestCase("\"Id\":2", "\"Id\":4", "Entry 3 repeats the id 4")]
    [TestCase("\"Id\":2", "\"Id\":1", "Entry 3 repeats the id 1")]
    [TestCase("\"Id\":2", "\"Id\":0", "Entry 3 has the id 0")]
    [TestCase("\"Id\":2", "\"Id\":6", "LastId")]
    [TestCase("\"Id\":2,", "", "Entry 3 lacks its id")]
    [TestCase("\"LastId\":5,", "", "LastId")]
    [TestCase("\"Owner\":1", "\"Owner\":3", "Entry 1 has an owner")]
    [TestCase("\"Owner\":1", "\"Owner\":4", "Entry 1 has an owner")]
    [TestCase("\"Owner\":1", "\"Owner\":0", "Entry 1 has an owner")]
    [TestCase("\"Owner\":0", "\"Owner\":1", "the root")]
    [TestCase("\"Owner\":1,", "", "Owner")]
    [TestCase("\"$type\":\"root\"", "\"$type\":\"light\"", "the root")]
    [TestCase("\"$type\":\"bag\"", "\"$type\":\"bog\"", "bog")]
    [TestCase("\"$type\":\"bag\",", "", "$[1].Thing")]
    [TestCase("\"Starts\"", "\"Stants\"", "Stants")]
    [TestCase("Hearts", "Harts", "Suit")]
    [TestCase("\"Runes\":[", "\"Runes\":[null,", "null")]
    [TestCase("}}]", "}},null]", "Entry 4")]
    [TestCase("}}]", "}},{\"Id\":5,\"Owner\":1}]", "Entry 4")]
    public void A_damaged_file_gives_an_error_that_names_the_damage(string good, string bad, string named)
    {
        WithIds.ShouldContain(good);
        Should.Throw<InvalidDataException>(() => World.Load(WithIds.Replace(good, bad))).Message.ShouldContain(named);
    }

    [Test]
    public void In_a_file_without_ids_an_owner_must_come_first_too([Values(-1, 2, 7, 99)] int owner)
    {
        string bad = WithoutIds.Replace("\"Owner\":0,\"Thing\":{\"$type\":\"prop\"", $"\"Owner\":{owner},\"Thing\":{{\"$type\":\"prop\"");
        Should.Throw<InvalidDataException>(() => World.Load(bad)).Message.ShouldContain("Entry 2 has an owner");
    }

    [Test]
    public void A_file_that_is_cut_short_or_holds_no_world_gives_that_error()
    {
        foreach (string bad in Enumerable.Range(0, WithIds.Length).Select(length => WithIds[..length]).Concat(["null", "[]", "{}", "[null]"]))
            Should.Throw<InvalidDataException>(() => World.Load(bad));
    }

    [Test]
    public void A_type_that_has_no_name_for_saving_is_refused_and_not_saved_in_part()
    {
        var world = new World();
        world.Add(world.Root, new Unnamed());
        Should.Throw<NotSupportedException>(world.Save).Message.ShouldContain(nameof(Unnamed));
    }

    private sealed class Unnamed : Thing;
}
