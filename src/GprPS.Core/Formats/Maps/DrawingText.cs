namespace GprPS.Core.Formats;

/// <summary>One line of text, by the start of its baseline and its angle from the X axis.</summary>
internal sealed record PlacedText(string Text, Vertex Start, double Degrees = 0);

/// <summary>Sizes and places the labels of a drawing, and puts its notes beneath it.</summary>
internal sealed class DrawingText
{
    // Letters of a hundredth of the plan are 2.5 mm high when it fills a sheet of A3.
    private const double LettersAcross = 100;

    // In m: on a large site the labels stay small enough to belong to one pipe, and the reader zooms in.
    private const double SmallestLetter = 0.005, LargestLetter = 0.5;

    // In letter heights.
    private const double LetterWidth = 0.8, LinePitch = 1.7, Gap = 0.6;
    private const int Columns = 110;

    public DrawingText(Drawing drawing)
    {
        Vertex[] all = [.. drawing.Features.SelectMany(drawn => drawn.Vertices)];
        var (least, most) = Bounds(all);
        double size = Math.Max(most.X - least.X, most.Y - least.Y) * drawing.Unit;
        Height = Math.Clamp(size / LettersAcross, SmallestLetter, LargestLetter) / drawing.Unit;

        // The label of a pipe speaks for its crossings.
        HashSet<Vertex> joined = [.. drawing.Features.Where(drawn => drawn.Feature.Layer == MapLayer.Pipes)
            .SelectMany(drawn => drawn.Vertices)];
        List<PlacedText> lines = [.. drawing.Features.Where(drawn => drawn.Feature.Label is not null)
            .Where(drawn => !(drawn.Feature.IsPoint && joined.Contains(drawn.Vertices[0]))).SelectMany(Label)];
        double top = Bounds([least, .. lines.SelectMany(Ends)]).Least.Y - (2 * LinePitch * Height);
        lines.AddRange(drawing.Notes.SelectMany(Wrap)
            .Select((line, row) => new PlacedText(line, new(least.X, top - (row * LinePitch * Height), most.Z))));
        Lines = lines;
        (Least, Most) = Bounds([least, most, .. lines.SelectMany(Ends)]);
    }

    /// <summary>Of a capital letter, in the drawing's unit.</summary>
    public double Height { get; }

    public IReadOnlyList<PlacedText> Lines { get; }

    /// <summary>With <see cref="Most"/>, the corners of the drawing and its text.</summary>
    public Vertex Least { get; }

    public Vertex Most { get; }

    private static (Vertex Least, Vertex Most) Bounds(Vertex[] all) => (
        new(all.Min(at => at.X), all.Min(at => at.Y), all.Min(at => at.Z)),
        new(all.Max(at => at.X), all.Max(at => at.Y), all.Max(at => at.Z)));

    private static IEnumerable<string> Wrap(string text)
    {
        for (int columns; (columns = Math.Min(Columns, DxfText.Fitting(text))) < text.Length;)
        {
            int end = text.LastIndexOf(' ', columns) is > 0 and var space ? space : columns;
            yield return text.Substring(0, end);
            text = text.Substring(end).TrimStart();
        }

        yield return text;
    }

    private static Vertex Moved(Vertex at, double degrees, double ahead, double left)
    {
        var (cos, sin) = (Math.Cos(degrees * Math.PI / 180), Math.Sin(degrees * Math.PI / 180));
        return at with { X = at.X + (ahead * cos) - (left * sin), Y = at.Y + (ahead * sin) + (left * cos) };
    }

    private Vertex[] Ends(PlacedText line) =>
        [line.Start, Moved(line.Start, line.Degrees, line.Text.Length * LetterWidth * Height, Height)];

    private IEnumerable<PlacedText> Label(DrawnFeature drawn)
    {
        string text = drawn.Feature.Label!.Print(drawn.Feature.Points);
        var (first, last) = (drawn.Vertices[0], drawn.Vertices[^1]);
        double degrees = Math.Atan2(last.Y - first.Y, last.X - first.X) * 180 / Math.PI;

        // Text runs along a line, and reads from below or from the right. A line that leans by a degree reads as
        // its upright neighbours do.
        if (degrees is > 100 or <= -80)
        {
            (first, last, degrees) = (last, first, degrees - (180 * Math.Sign(degrees)));
        }

        // A track's name stands before its start, and any other label after its end, where it hides nothing.
        Vertex start = drawn.Feature.Layer == MapLayer.Tracks
            ? Moved(first, degrees, -((text.Length * LetterWidth) + Gap) * Height, -Height / 2)
            : Moved(last, degrees, Gap * Height, Gap / 2 * Height);
        return Wrap(text).Select(
            (line, row) => new PlacedText(line, Moved(start, degrees, 0, -row * LinePitch * Height), degrees));
    }
}
