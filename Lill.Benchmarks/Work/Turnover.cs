namespace LightLinkedList.Benchmarks;

/// <summary>A frame in which each owner dies, and a new one with one item takes its place.</summary>
/// <remarks>Peers in one process share the collector's pauses. <see cref="Soak"/> gives each a process, and a long run.</remarks>
public class Turnover : Work
{
    private readonly LillExclusiveKey<object> _key = new();
    private Entity[] _withField = [], _pooled = [], _attached = [], _exclusive = [];

    [Params(1_000)]
    public override int Size { get; set; }

    public override void SetUp()
    {
        _withField = Entities.WithLillField(Size);
        _pooled = Entities.WithLill(Size, edited: false);
        _attached = Entities.WithLill(Size, edited: false);
        _exclusive = [.. Enumerable.Range(0, Size).Select(_ => new Entity())];
        foreach (Entity owner in _exclusive) _key.Attach(owner);
    }

    [Benchmark(Baseline = true)]
    public int Field()
    {
        for (int i = 0; i < _withField.Length; i++) _withField[i] = new() { Components = [new Health()] };
        return _withField[0].Components!.Count;
    }

    [Benchmark]
    public int Pooled()
    {
        foreach (Entity owner in _pooled) LightLinkedList.Lill.Add(LightLinkedList.Lill.Attach(LightLinkedList.Lill.Detach(owner)), new Health());
        return LightLinkedList.Lill.GetSize(_pooled[0]);
    }

    [Benchmark]
    public int Lill()
    {
        for (int i = 0; i < _attached.Length; i++)
        {
            LightLinkedList.Lill.Detach(_attached[i]);
            LightLinkedList.Lill.Add(LightLinkedList.Lill.Attach(_attached[i] = new()), new Health());
        }

        return LightLinkedList.Lill.GetSize(_attached[0]);
    }

    [Benchmark]
    public int Exclusive()
    {
        for (int i = 0; i < _exclusive.Length; i++)
        {
            _key.Detach(_exclusive[i]);
            _key.Attach(_exclusive[i] = new()).Add(new Health());
        }

        return _key.GetList(_exclusive[0]).Count;
    }
}
