#:project ../Lill

// A small library that keeps notes on XML elements it does not own. Run it with: dotnet run samples/ReviewNotes.cs

using System.Xml.Linq;
using LightLinkedList;

var page = XElement.Parse("<page><title>Helo</title><body>Text</body></page>");
page.Element("title")!.AddNote("Check the spelling.");
page.Element("title")!.AddNote("Make it longer.");
page.Element("body")!.AddNote("Say more.");

foreach (var element in page.Descendants())
{
    foreach (var note in element.Notes())
    {
        Console.WriteLine($"<{element.Name}> {note.Text}");
        if (note.Text.Contains("spelling")) element.Resolve(note);
    }
}

Console.WriteLine($"{page.Descendants().Sum(element => element.Notes().Count())} notes are still open.");
Console.WriteLine($"The document is untouched: {page.ToString(SaveOptions.DisableFormatting)}");

sealed record Note(string Text);

static class Review
{
    // The key is private, so no other code can see these lists. An element's notes are collected with the element.
    private static readonly LillKey<Note> Key = new();

    public static void AddNote(this XElement element, string text) => Key.GetOrAttach(element).Add(new Note(text));

    public static IEnumerable<Note> Notes(this XElement element) => Key.TryGetList(element, out var notes) ? notes : [];

    public static bool Resolve(this XElement element, Note note) => Key.TryGetList(element, out var notes) && notes.Remove(note);
}
