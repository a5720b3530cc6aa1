namespace LightLinkedList;

/// <summary>One change of membership, with the handlers that were subscribed when it was made.</summary>
internal readonly struct WaitingEvent(Delegate[]? keyHandlers, object? owner, Delegate[]? listHandlers, object item)
{
    public readonly Delegate[]? KeyHandlers = keyHandlers;
    public readonly object? Owner = owner;
    public readonly Delegate[]? ListHandlers = listHandlers;
    public readonly object Item = item;
}
