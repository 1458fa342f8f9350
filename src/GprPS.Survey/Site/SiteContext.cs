using GprPS.Survey.Lines;
using GprPS.Survey.State;

namespace GprPS.Survey.Site;

/// <summary>
/// What the site stage works on: the saved results of all lines, and the way to save files of the whole survey.
/// </summary>
internal sealed class SiteContext(
    SurveyCatalog catalog, OutputFolder output, List<LineRecord> lines, CancellationToken cancellation)
{
    /// <summary>The lines that have a record, in natural order.</summary>
    public IReadOnlyList<LineRecord> Lines => lines;

    /// <summary>All lines of the survey, with or without a result.</summary>
    public SurveyCatalog Catalog => catalog;

    /// <summary>What the user gave for this stage.</summary>
    public SiteRequest Request { get; init; } = new();

    public CancellationToken Cancellation => cancellation;

    /// <summary>The files saved so far.</summary>
    public List<OutputFile> Files { get; } = [];

    /// <summary>Why files could not be saved. A table left open in a spreadsheet must not hold back the others.</summary>
    public List<GprException> Failures { get; } = [];

    /// <summary>What only the lines together showed, for the console.</summary>
    public List<Notice> Warnings { get; } = [];

    /// <summary>Says something once, and puts it with one line in the summary and the report.</summary>
    public void Warn(string key, Notice notice)
    {
        int index = lines.FindIndex(line => line.Key == key);
        LineResult result = lines[index].Result!;
        lines[index] = lines[index] with { Result = result with { Warnings = [.. result.Warnings, notice] } };
        Warnings.Add(notice);
    }

    public byte[]? ReadState(string name) => output.ReadState(name);

    public string FullPath(string path) => output.FullPath(path);

    /// <summary>The way to write outputs of a line again.</summary>
    public LineRevision Revise(LineRecord line) => new(this, output, line);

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
