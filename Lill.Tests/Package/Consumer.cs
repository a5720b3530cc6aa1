// What .ci/package runs against the installed package, with the JIT and with Native AOT.

using System.Runtime.CompilerServices;
using LightLinkedList;

StrongBox<int>[] numbers = [.. Enumerable.Range(0, 100).Select(n => new StrongBox<int>(n))];
var owner = Lill.Attach(new object());
Lill.Add(owner, new Version(1, 0));
Lill.GetList(owner).AddRange(numbers);

int visits = Lill.Each<StrongBox<int>>(owner, number =>
{
    Lill.Remove(owner, numbers[number.Value + 1]);
    Lill.GetList(owner).MoveToFirst(number);
});

var key = new LillExclusiveKey<StrongBox<int>>(allowCycles: false);
key.Attach(numbers).AddRange(Lill.Iterate<StrongBox<int>>(owner));
var taken = key.Attach(owner);
int events = 0;
taken.Added += _ => events++;
key.Removed += (from, _) => events += from == numbers ? 10 : 0;
taken.AddRange(key.GetList(numbers)[..3]);
taken.Sort((a, b) => a.Value - b.Value);
var cursor = taken.GetCursor(taken[0]);
GC.Collect();

string result = $"{visits} {Lill.Find<Version>(owner)} {key.GetList(numbers).Count} {cursor.Remove()!.Value} {taken.Last!.Value} {events} {key.GetOwners().Length}";
result += $" {HoldsPressureUntilAfterANoGCRegion()} {MemberNotedOnAType()}";
Console.WriteLine($"{(RuntimeFeature.IsDynamicCodeSupported ? "JIT" : "Native AOT")}: {result}");
return result == "50 1.0 47 94 98 33 2 True Major" ? 0 : 1;

// Native AOT can give several objects for one member, but must give just one for a type.
static string MemberNotedOnAType()
{
    var notes = new LillKey<StrongBox<string>>();
    notes.Attach(typeof(Version)).Add(new(nameof(Version.Major)));
    GC.Collect();
    return notes.GetList(new Version().GetType()).First!.Value!;
}

// The first owners die together, which leaves Lill with memory pressure to report inside the region.
static bool HoldsPressureUntilAfterANoGCRegion()
{
    AttachMany();
    GC.Collect();
    if (!GC.TryStartNoGCRegion(100_000_000)) return false;

    Thread.Sleep(300); // For a while after a collection, the runtime ignores pressure.
    AttachMany();
    if (System.Runtime.GCSettings.LatencyMode != System.Runtime.GCLatencyMode.NoGCRegion) return false;

    // The control: after the region, the same work does bring a full collection. Only Native AOT would have left the region for it.
    GC.EndNoGCRegion();
    if (RuntimeFeature.IsDynamicCodeSupported) return true;

    int collections = GC.CollectionCount(2);
    AttachMany();
    return SpinWait.SpinUntil(() => GC.CollectionCount(2) > collections, 10_000);
}

static void AttachMany() => _ = Enumerable.Range(0, 100_000).Select(_ => Lill.Attach(new object())).ToArray();
