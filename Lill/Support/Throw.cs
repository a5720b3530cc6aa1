using System.Diagnostics.CodeAnalysis;
using System.Runtime.ExceptionServices;

namespace LightLinkedList;

/// <summary>Every error that Lill raises, kept out of the hot paths. A message names the cause, then the remedy.</summary>
internal static class Throw
{
    [DoesNotReturn]
    public static void Null(string name) =>
        throw new ArgumentNullException(name, $"Null was given for '{name}'. Pass an object instead.");

    [DoesNotReturn]
    public static void NoIdentity(object? value, string name) => throw (value is null
        ? new ArgumentNullException(name, "An owner or item cannot be null. Pass an object instead.")
        : new ArgumentException(
            $"A value of type {value.GetType().Name} cannot be an owner or item, because strings and boxed values have no "
            + "dependable identity. Wrap it in a StrongBox<T>.", name));

    [DoesNotReturn]
    public static void NotAMember(object item, string name)
    {
        string what = name switch { "first" or "second" => $"{name} item", "member" => "item to replace", _ => name };
        throw new ArgumentException(item is Delegate
            ? $"The {what} is not in this list, and an equal delegate does not stand for it here. Pass the very delegate that was added."
            : $"The {what} is not in this list. Add it first, or check with Contains.", name);
    }

    [DoesNotReturn]
    public static void AnotherMember(string name) =>
        throw new ArgumentException("The item is already in this list, and cannot be in it twice. To exchange two members, use Swap.", name);

    [DoesNotReturn]
    public static void Cycle(string name) =>
        throw new ArgumentException(
            "The item is this list's owner or an ancestor of it, and the key allows no cycles. "
            + "Unlink the owner from the item's tree first.", name);

    [DoesNotReturn]
    public static void FromHandlers(List<Exception> errors)
    {
        if (errors.Count == 1) ExceptionDispatchInfo.Capture(errors[0]).Throw();
        throw new AggregateException("Several event handlers threw. The change to the list stands.", errors);
    }

    [DoesNotReturn]
    public static void OutOfRange(string name, int value, int most) =>
        throw new ArgumentOutOfRangeException(name, value, most < 0
            ? "The list is empty, so it has no positions. Check Count first."
            : $"'{name}' is out of range. Pass a value from 0 to {most}.");

    [DoesNotReturn]
    public static void ArrayTooShort(string name, int count) =>
        throw new ArgumentException($"The array is too short. Leave room for {count} items after the index.", name);

    [DoesNotReturn]
    public static void TooManyItems() =>
        throw new InvalidOperationException(
            $"A list holds at most {LinkTable.MaxCount} items. Spread the items over several lists.");

    [DoesNotReturn]
    public static void AlreadyAttached() =>
        throw new InvalidOperationException(
            "The owner is already attached. Check with IsAttached first, or use GetOrAttach.");

    [DoesNotReturn]
    public static void NotAttached() =>
        throw new InvalidOperationException(
            "The owner is not attached. Call Attach(owner) once beforehand, or GetOrAttach(owner), which is safe to repeat.");

    [DoesNotReturn]
    public static void Detached() =>
        throw new InvalidOperationException(
            "This list's owner is detached. Attach the owner again before adding, or call GetOrAttach(owner), which is safe to repeat.");

    [DoesNotReturn]
    public static void CursorItemRemoved() =>
        throw new InvalidOperationException(
            "The cursor's item was removed from the list by other means. Call Reset, or remove through the cursor.");

    [DoesNotReturn]
    public static object NoCurrentItem() =>
        throw new InvalidOperationException(
            "The walk has not started or has ended. Read Current only after MoveNext returned true.");

    [DoesNotReturn]
    public static void Corrupted() =>
        throw new InvalidOperationException(
            "The list was changed while another thread used it, and may be corrupt. "
            + "Use a lock: a list takes many readers or one writer.");
}
