namespace LightLinkedList;

/// <summary>The handlers of one event. A change makes a new array, so a waiting event keeps those of its own time.</summary>
internal static class Handlers
{
    public static Delegate[]? With(Delegate[]? handlers, Delegate? handler) =>
        handler is null ? handlers : [.. handlers ?? [], .. handler.GetInvocationList()];

    /// <summary>Removes the last run of handlers that equals the one given, as an ordinary event does. Null if none are left.</summary>
    /// <remarks><see cref="Delegate.Combine(Delegate[])"/> would refuse handlers of different types, which variance allows.</remarks>
    public static Delegate[]? Without(Delegate[]? handlers, Delegate? handler)
    {
        if (handlers is null || handler is null) return handlers;

        Delegate[] run = handler.GetInvocationList();
        for (int at = handlers.Length - run.Length; at >= 0; at--)
        {
            if (!handlers.Skip(at).Take(run.Length).SequenceEqual(run)) continue;

            return handlers.Length == run.Length ? null : [.. handlers.Take(at), .. handlers.Skip(at + run.Length)];
        }

        return handlers;
    }
}
