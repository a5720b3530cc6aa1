using System.Runtime.InteropServices;

namespace LightLinkedList;

/// <summary>Runs a job until it returns true. Nothing refers to this object, so each collection of its generation finalizes it.</summary>
/// <remarks>Until then, what the job refers to is not freed, and <paramref name="rooted"/> is not even finalized.</remarks>
internal sealed class AtEachCollection(Func<bool> job, object rooted)
{
    private readonly GCHandle _root = GCHandle.Alloc(rooted);

    ~AtEachCollection()
    {
        try
        {
            if (job()) _root.Free();
            else GC.ReRegisterForFinalize(this);
        }
        catch
        {
            // Any exception here would end the process. The next collection tries again, when there may be more memory.
            GC.ReRegisterForFinalize(this);
        }
    }
}
