namespace LightLinkedList.Tests;

/// <summary>Mono's weak table stops finding live keys when it rehashes after other keys died. Lill must not.</summary>
internal sealed class OwnerTurnoverTests
{
    // With Mono's own table, the first loss comes after a few hundred rounds.
    private static readonly int Rounds = Type.GetType("Mono.Runtime") is null ? 20 : 800;

    [Test]
    public void Live_owners_stay_attached_while_others_die() => Turnover(() =>
    {
        var key = new LillKey<object>();
        return (owner => key.Attach(owner).Add(A), owner => key.TryGetList(owner, out var list) && list.First == A);
    });

    [Test]
    public void Live_owners_and_items_of_an_exclusive_key_stay_linked_while_others_die() => Turnover(() =>
    {
        var key = new LillExclusiveKey<object>();
        return (owner => key.Attach(owner).Add(new object()), owner => key.TryGetList(owner, out var list) && key.GetOwner(list.First) == owner);
    });

    private static void Turnover(Func<(Action<object> Attach, Func<object, bool> IsIntact)> newKey)
    {
        var random = new Random(1);
        var tables = Enumerable.Range(0, 300).Select(i => (Key: newKey(), Owners: new object[8 + (i % 61)])).ToArray();
        for (int round = 0; round < Rounds; round++)
        {
            foreach (var (key, owners) in tables)
            {
                for (int i = 0; i < (round == 0 ? owners.Length : 5); i++)
                    key.Attach(owners[round == 0 ? i : random.Next(owners.Length)] = new object());
                Invariants.Require(owners.All(key.IsIntact), $"every live owner is found in round {round}");
            }

            GC.Collect();
        }
    }
}
