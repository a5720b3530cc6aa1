namespace LightLinkedList.Tests;

/// <summary>Compares random operations with a plain list, with walks open and handlers meddling, and checks the table's invariants after each step.</summary>
internal sealed class ModelTests
{
    // Sizes on both sides of each change of representation: 4, 8 and 15 slots, and a long table that grows.
    private static readonly int[] PoolSizes = [2, 4, 5, 8, 9, 15, 16, 20, 33, 44, 150];

    private static readonly int[] MostWalks = [1, 0, 1, 2, 5];

    [Test]
    public void Random_operations_match_a_plain_list([Values] Mix mix, [Values] bool exclusive, [Values] bool handlers)
    {
        int[] crossings = [0, 0];
        for (int seed = 0; seed < PoolSizes.Length * MostWalks.Length; seed++)
        {
            var run = new ModelRun(PoolSizes[seed % PoolSizes.Length], MostWalks[seed % MostWalks.Length], exclusive, handlers);
            var random = new Random(seed + (100 * (int)mix));
            int step = 0;
            try
            {
                for (; step < 600; step++) run.Apply(mix, random.Next());
                run.Finish();
                crossings = [crossings[0] + run.WalksMadeLong, crossings[1] + run.WalksMadeShort];
            }
            catch (Exception error)
            {
                throw new InvalidOperationException($"Seed {seed} failed at step {step}.", error);
            }
        }

        if (mix == Mix.Crossing) crossings.Min().ShouldBeGreaterThan(50);
    }
}
