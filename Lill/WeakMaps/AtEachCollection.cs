using System.Runtime.InteropServices;

namespace LightLinkedList;

/// <summary>Runs a job for a type until it returns true. Nothing refers to this object, so each collection of its generation finalizes it.</summary>
/// <remarks>Until then, what the job refers to is not freed, and <paramref name="rooted"/> is not even finalized.</remarks>
internal sealed class AtEachCollection(Func<Type, bool> job, Type type, object rooted)
{
    private readonly GCHandle _root = GCHandle.Alloc(rooted);

    ~AtEachCollection()
    {
        try
        {
            if (job(type)) _root.Free();
            else GC.ReRegisterForFinalize(this);
        }
        catch (OutOfMemoryException)
        {
            // An exception here would end the process.
            GC.ReRegisterForFinalize(this);
        }
    }
}
