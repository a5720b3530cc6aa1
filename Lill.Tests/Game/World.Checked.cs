// The caller's file decides whether a conditional method is called. So this one has the check in a Release build too.
#define DEBUG

internal partial class World
{
    /// <summary>What a Debug build's Save does, in any build.</summary>
    public string SaveAndCheck()
    {
        string json = Save();
        CheckSave(json);
        return json;
    }
}
