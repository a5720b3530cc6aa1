namespace LightLinkedList.Tests;

internal sealed class OrderWordTests
{
    [Test]
    public void A_word_follows_a_plain_list_of_slots()
    {
        var random = new Random(1);
        List<int> slots = [];
        ulong order = 0;
        for (int step = 0; step < 5_000; step++)
        {
            // Mostly full, so that every digit is used.
            int slot = random.Next(1, 16);
            if (slots.Remove(slot)) order = OrderWord.Remove(order, slot);
            if (random.Next(8) > 0)
            {
                int at = random.Next(slots.Count + 1);
                order = OrderWord.Insert(order, slot, before: slots.ElementAtOrDefault(at));
                slots.Insert(at, slot);
            }

            Invariants.Require(order == Word(Enumerable.Reverse(slots)) && OrderWord.Reverse(order) == Word(slots), "the word matches");
        }
    }

    private static ulong Word(IEnumerable<int> highestFirst) => highestFirst.Aggregate(0UL, (word, slot) => (word * 16) + (ulong)slot);
}
