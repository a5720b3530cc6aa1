using static LightLinkedList.Tests.Invariants;

namespace LightLinkedList.Tests;

/// <summary>The static class's own calls, on an owner that is attached and detached at random.</summary>
internal sealed class ModelFaceTests
{
    [Test]
    public void Random_calls_match_a_plain_list([Values(6, 60)] int poolSize)
    {
        Item[] pool = [.. Enumerable.Range(0, poolSize).Select(i => i % 5 == 0 ? new Vowel($"{i}") : new Item($"{i}"))];
        var random = new Random(poolSize);
        object owner = new();
        ModelList model = null;
        int most = 0;
        for (int step = 0; step < 5_000; step++)
        {
            Require(Lill.TryGetList(owner, out LillList<object> list) == model is not null, "TryGetList");
            Require(Lill.GetOrAttach(owner) == (list ?? Lill.GetList(owner)), "GetOrAttach");
            model ??= new();
            Require(Lill.Iterate(owner).Reversed.SequenceEqual(model.Items.Reverse()), "the order matches");

            Item item = pool[random.Next(poolSize)];
            int choice = random.Next(100), vowel = model.Stays.FindIndex(stay => stay.Item is IVowel);
            Require(Lill.Has<IVowel>(owner) == vowel >= 0, "Has");
            most = Math.Max(most, model.Count);
            if (choice < 60) model.Insert(model.Count, item);
            if (choice < 60) Lill.Add(owner, item);
            else if (choice < 80) Require(model.RemoveAt(vowel) == Lill.Remove<IVowel>(owner), "Remove by type");
            else if (choice < 99) Require(Lill.Has(owner, item) == model.Remove(item) && !Lill.Has(Lill.Remove(owner, item), item), "Remove");
            else model = Lill.IsAttached(Lill.Detach(owner)) ? model : null;
        }

        (most > LinkTable.MaxShortCapacity).ShouldBe(poolSize > LinkTable.MaxShortCapacity);
    }
}
