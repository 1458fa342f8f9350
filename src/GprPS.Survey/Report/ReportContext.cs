using GprPS.Survey.State;

namespace GprPS.Survey.Report;

/// <summary>What the lines and the site stage saved.</summary>
/// <param name="Lines">The lines that have a record, in natural order.</param>
/// <param name="Files">The files of the whole survey.</param>
internal sealed record ReportContext(IReadOnlyList<LineRecord> Lines, IReadOnlyList<OutputFile> Files)
{
    private const int MostLoadedAtOnce = 50;

    /// <summary>
    /// The attribute for a picture's link. Small surveys load every picture at once. In large ones the script loads those in
    /// view: with the browser's own loading="lazy", a page of 2,000 lines takes five times as long to open from disk.
    /// </summary>
    public string ImageSource => Lines.Count <= MostLoadedAtOnce ? "src" : "data-src";
}
