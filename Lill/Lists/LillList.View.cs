using System.Collections;
using System.Runtime.CompilerServices;

namespace LightLinkedList;

public sealed partial class LillList<T>
{
    /// <summary>The items from last to first. A walk is O(1) to start, O(n) in all, and does not allocate.</summary>
    public LillList<T>.View<T> Reversed => new(this, step: -1);

    /// <summary>Gets the items of one type. A walk is O(1) to start, O(n) in all, and does not allocate.</summary>
    /// <typeparam name="TItem">The class or interface to narrow to.</typeparam>
    /// <returns>Those items, from first to last.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public LillList<T>.View<TItem> OfType<TItem>() where TItem : class => new(this, step: 1);

    /// <summary>A way to walk a list. It copies nothing: each <c>foreach</c> begins a new walk of the list as it is then.</summary>
    /// <remarks>A default view, which <c>[]</c> gives, is empty.</remarks>
    /// <typeparam name="TItem">The type of the items that it visits.</typeparam>
    public readonly struct View<TItem> : IEnumerable<TItem> where TItem : class
    {
        private readonly LillList<T>? _list;
        private readonly sbyte _step;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        internal View(LillList<T>? list, sbyte step)
        {
            _list = list;
            _step = step;
        }

        /// <summary>The same items in the other direction. Unlike LINQ's <c>Reverse</c>, it copies nothing and keeps the walk rule. O(1).</summary>
        public LillList<T>.View<TItem> Reversed
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            get => new(_list, (sbyte)-_step);
        }

        /// <summary>Begins a walk. O(1).</summary>
        /// <returns>The walk.</returns>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public LillList<T>.View<TItem>.Enumerator GetEnumerator()
        {
#if NET
            return new(_list, _step);
#else
            Enumerator walk = default;
            if (_list is not null) walk.Walk.Begin(_list, _step);
            return walk;
#endif
        }

        IEnumerator<TItem> IEnumerable<TItem>.GetEnumerator() => GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

        /// <inheritdoc cref="LillList{T}.Enumerator"/>
        public struct Enumerator : IEnumerator<TItem>
        {
            internal LillList<T>.Enumerator Walk;

#if NET
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            internal Enumerator(LillList<T>? list, sbyte step) => Walk.Begin(list, step);
#endif

            // The type is checked again, since a second thread may look while MoveNext is passing an item of another.

            /// <inheritdoc cref="LillList{T}.Enumerator.Current"/>
            public readonly TItem Current
            {
                [MethodImpl(MethodImplOptions.AggressiveInlining)]
                get => (Walk.Item as TItem)!;
            }

            readonly object IEnumerator.Current => Current ?? Throw.NoCurrentItem();

            /// <summary>Goes to the next item of the type under the walk rule. O(1) for each item passed.</summary>
            /// <returns>False when the walk has ended.</returns>
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            public bool MoveNext()
            {
                while (Walk.MoveNext())
                {
                    if (Walk.Item is TItem) return true;
                }

                return false;
            }

            /// <inheritdoc cref="LillList{T}.Enumerator.Reset"/>
            public void Reset()
            {
                Dispose();
                this = new View<TItem>(Walk.List, Walk.Step).GetEnumerator();
            }

            /// <inheritdoc cref="LillList{T}.Enumerator.Dispose"/>
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            public void Dispose() => Walk.Dispose();
        }
    }
}
