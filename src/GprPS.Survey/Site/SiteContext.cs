using GprPS.Survey.Lines;
using GprPS.Survey.State;

namespace GprPS.Survey.Site;

/// <summary>
/// What the site stage works on: the saved results of all lines, and the way to save files of the whole survey.
/// </summary>
internal sealed class SiteContext(
    SurveyCatalog catalog, OutputFolder output, IReadOnlyList<LineRecord> lines, CancellationToken cancellation)
{
    /// <summary>The lines that have a record, in natural order.</summary>
    public IReadOnlyList<LineRecord> Lines => lines;

    /// <summary>All lines of the survey, with or without a result.</summary>
    public SurveyCatalog Catalog => catalog;

    public CancellationToken Cancellation => cancellation;

    /// <summary>The files saved so far.</summary>
    public List<OutputFile> Files { get; } = [];

    /// <summary>Why files could not be saved. A table left open in a spreadsheet must not hold back the others.</summary>
    public List<GprException> Failures { get; } = [];

    /// <summary>The full path of a line's output with this ending, such as ".npz", or null.</summary>
    public string? FindOutput(LineRecord line, string ending) =>
        line.FindOutput(ending) is { } file ? output.FullPath(file.Path) : null;

    /// <summary>Saves a picture for the report, and gives its path below the output folder.</summary>
    public string SavePicture(string name, Action<Stream> write) => Save(OutputFolder.AssetFolder + name, write);

    /// <summary>Saves a file, and gives its path below the output folder.</summary>
    public string Save(string path, Action<Stream> write)
    {
        cancellation.ThrowIfCancellationRequested();
        try
        {
            Files.Add(output.Write(path, write));
        }
        catch (GprException error) when (error.Id == OutputFolder.WriteFailed)
        {
            Failures.Add(error);
        }

        return path;
    }
}
