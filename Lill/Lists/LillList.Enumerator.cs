using System.Collections;
using System.Runtime.CompilerServices;

namespace LightLinkedList;

public sealed partial class LillList<T>
{
    /// <summary>Begins a walk from first to last. O(1) to start, O(n) in all, and no allocation.</summary>
    /// <returns>The walk.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public LillList<T>.Enumerator GetEnumerator() => new(this);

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

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal Enumerator(LillList<T> list)
        {
            _list = list;
            _walk = new Walk(ref list.Table, backward: false);
        }

        /// <summary>The item that the last <see cref="MoveNext"/> reached, even if it was removed since. O(1).</summary>
        public readonly T Current => Portable.As<T>(_walk.Current)!;

        readonly object IEnumerator.Current => _walk.Current ?? Throw.NoCurrentItem();

        /// <summary>Goes to the next item under the walk rule. Amortised O(1).</summary>
        /// <returns>False when the walk has ended.</returns>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool MoveNext()
        {
            while (_walk.TryStep(ref _list.Table, backward: false))
            {
                if (_walk.IsOnItem(ref _list.Table)) return true;
            }

            return false;
        }

        /// <summary>Ends this walk and begins another, of the list as it is now. Amortised O(1).</summary>
        public void Reset()
        {
            Dispose();
            this = new Enumerator(_list);
        }

        /// <summary>Ends the walk. Amortised O(1).</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Dispose()
        {
            if (_walk.IsOpen) _walk.CloseEarly(ref _list.Table);
            _walk.Forget();
        }
    }
}
