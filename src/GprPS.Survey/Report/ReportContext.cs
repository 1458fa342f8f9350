using GprPS.Survey.State;

namespace GprPS.Survey.Report;

/// <summary>What the lines and the site stage saved.</summary>
/// <param name="Title">The name of the survey.</param>
/// <param name="Lines">The lines that have a record, in natural order.</param>
/// <param name="Concerns">All their notices, and those of the whole survey.</param>
internal sealed record ReportContext(string Title, IReadOnlyList<LineRecord> Lines, IReadOnlyList<Concern> Concerns)
{
    private const int MostLoadedAtOnce = 50;

    /// <summary>The version that makes the report.</summary>
    public required string ModuleVersion { get; init; }

    /// <summary>How many lines have no record yet.</summary>
    public int Waiting { get; init; }

    public GprUnit Unit { get; init; }

    /// <summary>For positions and lengths.</summary>
    public LengthUnit Along => LengthUnit.Along(Unit);

    /// <summary>
    /// The attribute for a picture's link. Small surveys load every picture at once. In large ones the script loads
    /// those in view: with the browser's own loading="lazy", a page of 2,000 lines takes five times as long to open.
    /// </summary>
    public string ImageSource => Lines.Count <= MostLoadedAtOnce ? "src" : "data-src";

    /// <summary>The one unit for these depths, which are in m.</summary>
    public LengthUnit Down(IEnumerable<double?> depths) => LengthUnit.Down(Unit, depths.Max() ?? 0);
}
