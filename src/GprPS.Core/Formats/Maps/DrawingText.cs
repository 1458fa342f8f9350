namespace GprPS.Core.Formats;

/// <summary>Sizes and places the labels of a drawing, and puts its notes beneath it.</summary>
internal sealed class DrawingText
{
    // Letters of a hundredth of the plan are 2.5 mm high when it fills a sheet of A3.
    private const double LettersAcross = 100;

    // In m: on a large site the labels stay small enough to belong to one pipe, and the reader zooms in.
    private const double SmallestLetter = 0.005, LargestLetter = 0.5;

    // Between a label and what it names, in letter heights.
    private const double Gap = 0.7;

    // The labels of points shrink by this factor, so many times at most, until no more than this share are crowded.
    private const double Shrinking = 0.6, MostCrowded = 0.1;
    private const int MostShrinkings = 4;

    private readonly LengthUnit unit;

    public DrawingText(Drawing drawing)
    {
        unit = drawing.LabelUnit;
        var (least, most) = Bounds([.. drawing.Features.SelectMany(drawn => drawn.Vertices)]);
        double size = Math.Max(most.X - least.X, most.Y - least.Y) * drawing.Unit;
        PointSize = Height = Math.Clamp(size / LettersAcross, SmallestLetter, LargestLetter) / drawing.Unit;

        // The label of a pipe speaks for its crossings.
        HashSet<Vertex> joined = [.. drawing.Features.Where(drawn => drawn.Feature.Layer == MapLayer.Pipes)
            .SelectMany(drawn => drawn.Vertices)];
        var labelled = drawing.Features.Where(drawn => drawn.Feature.Label is not null)
            .ToLookup(drawn => drawn.Feature.IsPoint);
        PlacedText[] points = [.. labelled[true].Where(drawn => !joined.Contains(drawn.Vertices[0]))
            .Select(drawn => new PlacedText(Print(drawn), drawn.Vertices[0], Height))];
        var (placed, crowded) = Spread(points, PointSize);
        for (int times = 0; times < MostShrinkings && crowded > MostCrowded * points.Length; times++)
        {
            (placed, crowded) = Spread(points, PointSize *= Shrinking);
        }

        List<PlacedText> lines = [.. labelled[false].Select(AtEnd).Concat(placed).SelectMany(label => label.Wrapped())];
        double bottom = Bounds([least, .. lines.SelectMany(line => (Vertex[])[line.Start, line.End])]).Least.Y;
        PlacedText last = new PlacedText("", new(least.X, bottom, most.Z), Height).NextLine("");
        foreach (string note in drawing.Notes)
        {
            lines.AddRange(last.NextLine(note).Wrapped());
            last = lines[^1];
        }

        Lines = lines;
        (Least, Most) = Bounds([least, most, .. lines.SelectMany(line => (Vertex[])[line.Start, line.End])]);
    }

    /// <summary>Of the usual capital letter, in the drawing's unit.</summary>
    public double Height { get; }

    /// <summary>Of the mark of a point, and of the letters beside it.</summary>
    public double PointSize { get; }

    public IReadOnlyList<PlacedText> Lines { get; }

    /// <summary>With <see cref="Most"/>, the corners of the drawing and its text.</summary>
    public Vertex Least { get; }

    public Vertex Most { get; }

    private static (Vertex Least, Vertex Most) Bounds(Vertex[] all) => (
        new(all.Min(at => at.X), all.Min(at => at.Y), all.Min(at => at.Z)),
        new(all.Max(at => at.X), all.Max(at => at.Y), all.Max(at => at.Z)));

    // Each label takes the first free corner of its point. Room is kept in squares of one letter's height.
    private static (PlacedText[] Labels, int Crowded) Spread(PlacedText[] points, double height)
    {
        var taken = new HashSet<(long, long)>();
        IEnumerable<(long, long)> Squares(PlacedText label) =>
            from along in Enumerable.Range(0, (int)label.Width + 1)
            from up in Enumerable.Range(0, 2)
            select ((long)Math.Floor(label.Start.X / height) + along, (long)Math.Floor(label.Start.Y / height) + up);

        var (labels, crowded) = (new PlacedText[points.Length], 0);
        for (int k = 0; k < points.Length; k++)
        {
            PlacedText label = points[k] with { Height = height };
            PlacedText? free = (from ahead in (double[])[Gap, -Gap - label.Width]
                                from up in (double[])[Gap, -Gap - 1]
                                select label.Moved(ahead, up))
                .FirstOrDefault(moved => !Squares(moved).Any(taken.Contains));
            crowded += free is null ? 1 : 0;
            labels[k] = free ?? label.Moved(Gap, Gap);
            taken.UnionWith(Squares(labels[k]));
        }

        return (labels, crowded);
    }

    private string Print(DrawnFeature drawn) => drawn.Feature.Label!.Print(drawn.Feature.Points, unit);

    private PlacedText AtEnd(DrawnFeature line)
    {
        var (first, last) = (line.Vertices[0], line.Vertices[^1]);
        double degrees = Math.Atan2(last.Y - first.Y, last.X - first.X) * 180 / Math.PI;

        // Text runs along a line, and reads from below or from the right. A line that leans a little reads as its
        // upright neighbours do.
        if (degrees is > 100 or <= -80)
        {
            (first, last, degrees) = (last, first, degrees - (180 * Math.Sign(degrees)));
        }

        // A track's name stands before one end, and any other label after the other, where they hide least.
        var label = new PlacedText(Print(line), last, Height, degrees);
        return line.Feature.Layer == MapLayer.Tracks
            ? (label with { Start = first }).Moved(-label.Width - (2 * Gap), -0.5)
            : label.Moved(2 * Gap, -0.5);
    }
}
