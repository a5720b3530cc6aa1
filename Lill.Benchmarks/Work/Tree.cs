using static LightLinkedList.Benchmarks.CopyOnWrite;

namespace LightLinkedList.Benchmarks;

/// <summary>Updates a scene by virtual calls. Each node has up to four children in a field, and nothing is edited.</summary>
public class Tree : Work
{
    private Node _withArrays = null!, _withLill = null!;

    [Params(501)]
    public override int Size { get; set; }

    public override void SetUp() => (_withArrays, _withLill) = (Make(value => new ArrayNode(value)), Make(value => new LillNode(value)));

    [Benchmark(Baseline = true)]
    public int CopyOnWrite() => _withArrays.Update();

    [Benchmark]
    public int Lill() => _withLill.Update();

    private Node Make(Func<int, Node> newNode)
    {
        Node[] nodes = [.. Enumerable.Range(0, Size).Select(newNode)];
        for (int i = 1; i < Size; i++) nodes[(i - 1) / 4].Add(nodes[i]);
        return nodes[0];
    }

    private abstract class Node
    {
        public abstract void Add(Node child);

        public abstract int Update();
    }

    private sealed class ArrayNode(int value) : Node
    {
        private Node[] _children = [];

        public override void Add(Node child) => _children = With(_children, child);

        public override int Update()
        {
            int sum = value;
            Node[] children = _children;
            for (int i = 0; i < children.Length; i++)
            {
                if (_children == children || Keeps(_children, children[i], i)) sum += children[i].Update();
            }

            return sum;
        }
    }

    private sealed class LillNode(int value) : Node
    {
        private readonly LillList<Node> _children = [];

        public override void Add(Node child) => _children.Add(child);

        public override int Update()
        {
            int sum = value;
            foreach (Node child in _children) sum += child.Update();
            return sum;
        }
    }
}
