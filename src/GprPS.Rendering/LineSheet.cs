namespace GprPS.Rendering;

/// <summary>
/// One stretch of a long line, for <see cref="Figures"/> to draw. All of a line share one scale, gain and clip.
/// </summary>
/// <param name="Figure">The whole line, made ready once. Its options rule, but for the size and the title.</param>
/// <param name="Number">From 1.</param>
/// <param name="Count">How many the line has.</param>
/// <param name="Along">The positions that it shows, in m; null for the whole line.</param>
internal sealed record LineSheet(RadargramFigure Figure, int Number, int Count, Extent? Along)
{
    // Each shows this share of the next, so that a target on the cut is whole on one, and a sliver needs no sheet.
    private const double Overlap = 0.02;

    private const int MostSheets = 2000;

    /// <summary>In order of position. A line that is drawn against trace number stays whole.</summary>
    /// <param name="profile">The line.</param>
    /// <param name="options">As for one figure of it.</param>
    /// <param name="each">Of the line on each, in m.</param>
    public static LineSheet[] Cut(GprProfile profile, FigureOptions options, double each)
    {
        if (RadargramFigure.PositionsOf(profile, options) is not { } positions)
        {
            return [new(new(profile, options), 1, 1, null)];
        }

        var line = Extent.Of(positions);
        double count = Math.Max(1, Math.Ceiling((line.Length / each) - Overlap));
        if (count > MostSheets)
        {
            throw new GprException(
                "TooManySheets",
                GprErrorKind.InvalidArgument,
                profile.Subject,
                InvariantText.Of($"Its {line.Length:0.##} m would fill {count:0} sheets of {each} m."),
                InvariantText.Of($"Give a longer -SheetLength, in metres: the limit is {MostSheets} sheets."));
        }

        var figure = new RadargramFigure(profile, options, line.Length / each);
        return [.. Enumerable.Range(0, (int)count).Select(k => new LineSheet(
            figure, k + 1, (int)count, new Extent(line.Low + (k * each), line.Low + ((k + 1 + Overlap) * each))))];
    }
}
