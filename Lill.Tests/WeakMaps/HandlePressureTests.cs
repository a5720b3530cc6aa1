using System.Collections;
using System.Reflection;
using System.Runtime.InteropServices;

namespace LightLinkedList.Tests;

internal sealed class HandlePressureTests
{
    // The Mono inside WebAssembly needs pressure, but has no event for it. So this looks at the sample, without which nothing is reported.
    [Test]
    public void Entries_are_watched_on_every_runtime_but_classic_Mono()
    {
        var key = new LillKey<Item>();
        foreach (Item owner in Many(3_000)) key.Attach(owner);

        var samples = (ICollection)typeof(HandlePressure).GetField("Samples", BindingFlags.NonPublic | BindingFlags.Static).GetValue(null);
        (samples.Count == 0).ShouldBe(RuntimeInformation.FrameworkDescription.StartsWith("Mono", StringComparison.Ordinal));
    }
}
