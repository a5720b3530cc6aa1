using CsCheck;

namespace LightLinkedList.Tests;

internal sealed class ModelTests
{
    [Test]
    public void Random_operations_match_a_plain_list([Values] Mix mix, [Values] bool exclusive)
    {
        var runs = Gen.Select(
            Gen.Int[0, ModelRun.PoolSizes.Length - 1].Select(i => ModelRun.PoolSizes[i]),
            Gen.Int[0, 5],
            Gen.Int.Uniform.Select(n => n & int.MaxValue).Array[0, 900]);

        // CsCheck seeds only the first case of a sample, so each case is a sample of its own. The seed in a failure's
        // message, given to Sample with more iterations, shrinks it.
        for (uint seed = 1; seed <= 150; seed++)
        {
            runs.Sample(
                (poolSize, mostWalks, steps) => ModelRun.Run(poolSize, mix, exclusive, mostWalks, steps),
                seed: new PCG(1, seed * 0x9E3779B97F4A7C15).ToString(), iter: 1, threads: 1);
        }
    }
}
