namespace LightLinkedList.Tests;

internal sealed class Finalizable(Action<object> finalize)
{
    ~Finalizable() => finalize(this);
}
