using System.Collections;
using System.Runtime.CompilerServices;

namespace LightLinkedList;

public sealed partial class LillList<T>
{
    /// <summary>Begins a walk from first to last. O(1) to start, O(n) in all, and no allocation.</summary>
    /// <returns>The walk.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public LillList<T>.Enumerator GetEnumerator() => new(this, backward: false);

    IEnumerator<T> IEnumerable<T>.GetEnumerator() => GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>One walk of a list, during which the list may be changed in any way.</summary>
    /// <remarks>
    /// It need not be disposed, but until it ends, the list's next move or compaction makes a copy for its sake.
    /// Copies of the struct are one walk: once one has ended, the walk rule no longer covers the others.
    /// </remarks>
    public struct Enumerator : IEnumerator<T>
    {
        private readonly LillList<T> _list;
        private Walk _walk;
        private object? _current;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal Enumerator(LillList<T> list, bool backward)
        {
            _list = list;
            _walk = new Walk(ref list.Table, backward);
        }

        /// <summary>The item that the last <see cref="MoveNext"/> reached, even if it was removed since. O(1).</summary>
        public readonly T Current => Portable.As<T>(_current)!;

        readonly object IEnumerator.Current
        {
            get
            {
                if (_current is null) Throw.NoCurrentItem();
                return _current;
            }
        }

        /// <summary>Goes to the next item under the walk rule. Amortised O(1).</summary>
        /// <returns>False when the walk has ended.</returns>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool MoveNext() => (_current = _walk.Next(ref _list.Table)) is not null;

        /// <summary>Ends this walk and begins another, of the list as it is now. Amortised O(1).</summary>
        public void Reset()
        {
            Dispose();
            this = new Enumerator(_list, _walk.IsBackward);
        }

        /// <summary>Ends the walk. Amortised O(1).</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Dispose()
        {
            _walk.End(ref _list.Table);
            _current = null;
        }
    }
}
