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
            int matched = 0;
            while (matched < run.Length && run[matched].Equals(handlers[at + matched])) matched++;
            if (matched < run.Length) continue;
            if (handlers.Length == run.Length) return null;

            var rest = new Delegate[handlers.Length - run.Length];
            Array.Copy(handlers, rest, at);
            Array.Copy(handlers, at + run.Length, rest, at, rest.Length - at);
            return rest;
        }

        return handlers;
    }
}
