using GprPS.Survey.Lines;
using GprPS.Survey.State;

namespace GprPS.Survey.Report;

/// <summary>The saved results that the report is made from, and the way to add files to it.</summary>
internal sealed class ReportContext(SurveyCatalog catalog, OutputFolder output, IReadOnlyList<LineRecord> lines, CancellationToken cancellation)
{
    /// <summary>The lines that have a record, in natural order.</summary>
    public IReadOnlyList<LineRecord> Lines => lines;

    /// <summary>All lines of the survey, with or without a result.</summary>
    public SurveyCatalog Catalog => catalog;

    public CancellationToken Cancellation => cancellation;

    /// <summary>The files written so far.</summary>
    public List<OutputFile> Files { get; } = [];

    /// <summary>The full path of a line's output with this ending, such as ".npz", or null.</summary>
    public string? FindOutput(LineRecord line, string ending) => FindFile(line, ending) is { } file ? output.FullPath(file.Path) : null;

    /// <summary>Writes a picture of the report, and gives its link.</summary>
    public string WriteAsset(string name, Action<Stream> write) => WriteOutput(OutputFolder.AssetFolder + name, write);

    /// <summary>Writes a file beside the report, and gives its link.</summary>
    public string WriteOutput(string name, Action<Stream> write)
    {
        cancellation.ThrowIfCancellationRequested();
        Files.Add(output.Write(name, write));
        return HtmlWriter.Url(name);
    }

    /// <summary>The output that has the line's name and this ending, or null.</summary>
    public static OutputFile? FindFile(LineRecord line, string ending) =>
        line.Result?.Outputs.FirstOrDefault(file => file.Path == line.Folder + line.Name + ending);

    /// <summary>
    /// The attribute for a picture's link. Small surveys load every picture at once. In large ones the script loads those in
    /// view: with the browser's own loading="lazy", a page of 2,000 lines takes five times as long to open from disk.
    /// </summary>
    public string ImageSource => lines.Count <= 50 ? "src" : "data-src";
}
