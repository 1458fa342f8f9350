using GprPS.Core.Interpretation;
using GprPS.Rendering;
using GprPS.Survey.Lines;
using GprPS.Survey.State;

namespace GprPS.Survey.Site;

/// <summary>
/// What the site stage works on: the saved results of all lines, and the way to save files of the whole survey.
/// </summary>
internal sealed class SiteContext(
    SurveyCatalog catalog, OutputFolder output, List<LineRecord> lines, CancellationToken cancellation)
{
    private readonly EditedFiles edits = new(output, cancellation);
    private readonly Dictionary<string, IOverlay[]> marks = [];

    /// <summary>The lines that have a record, in natural order.</summary>
    public IReadOnlyList<LineRecord> Lines => lines;

    /// <summary>All lines of the survey, with or without a result.</summary>
    public SurveyCatalog Catalog => catalog;

    /// <summary>What the user gave for this stage.</summary>
    public SiteRequest Request { get; init; } = new();

    /// <summary>The rows of the table of corrections.</summary>
    public IReadOnlyList<Correction> Corrections { get; init; } = [];

    public CancellationToken Cancellation => cancellation;

    /// <summary>What each kind of result has settled for the whole survey, for the plan and the viewer.</summary>
    public List<object> Settled { get; } = [];

    /// <summary>The files saved so far.</summary>
    public List<OutputFile> Files { get; } = [];

    /// <summary>Those of the run before.</summary>
    public IReadOnlyList<OutputFile> EarlierFiles { get; init; } = [];

    /// <summary>
    /// Why files could not be saved. A table left open in a spreadsheet must not hold back the others.
    /// </summary>
    public List<GprException> Failures { get; } = [];

    /// <summary>What only the lines together showed.</summary>
    public List<Mention> Warnings { get; } = [];

    /// <summary>
    /// What holds for this run alone, such as that a file was kept aside. It stays out of the report.
    /// </summary>
    public List<Notice> RunWarnings { get; } = [];

    /// <summary>Says something once. With a key, it also stands with that line in the summary and report.</summary>
    public void Warn(string? key, Notice notice)
    {
        int index = lines.FindIndex(line => line.Key == key);
        if (index >= 0)
        {
            LineResult result = lines[index].Result!;
            lines[index] = lines[index] with { Result = result with { Warnings = [.. result.Warnings, notice] } };
        }

        Warnings.Add(new(index >= 0 ? lines[index] : null, notice));
    }

    /// <summary>
    /// Replaces what lines said by themselves of some kinds with what holds for the site, by the key of each line.
    /// </summary>
    public void Restate(IReadOnlyList<NoticeKind> kinds, IReadOnlyDictionary<string, IReadOnlyList<Notice>> notices)
    {
        for (int index = 0; index < lines.Count; index++)
        {
            if (lines[index].Result is { } result && notices.TryGetValue(lines[index].Key, out var own))
            {
                Warnings.AddRange(own.Where(notice => result.Warnings.All(old => old.Kind != notice.Kind))
                    .Select(notice => new Mention(lines[index], notice)));
                Notice[] all = [.. result.Warnings.Where(old => old.IsFromScript || !kinds.Contains(old.Kind)), .. own];
                lines[index] = lines[index] with { Result = result with { Warnings = all } };
            }
        }
    }

    /// <summary>Gives the summary and report the final count of a kind of finding, by each line's key.</summary>
    public void Recount(string kind, IReadOnlyDictionary<string, int> counts)
    {
        for (int index = 0; index < lines.Count; index++)
        {
            if (lines[index].Result is { } result && counts.TryGetValue(lines[index].Key, out int count))
            {
                var all = result.Counts.ToDictionary(pair => pair.Key, pair => pair.Key == kind ? count : pair.Value);
                lines[index] = lines[index] with { Result = result with { Counts = all } };
            }
        }
    }

    /// <summary>Keeps the final marks of a line, for figures that are drawn later.</summary>
    public void Mark(LineRecord line, IOverlay overlay) => marks[line.Key] = [.. MarksOf(line), overlay];

    public IOverlay[] MarksOf(LineRecord line) => marks.TryGetValue(line.Key, out IOverlay[]? own) ? own : [];

    public byte[]? ReadState(string name) => output.ReadState(name);

    /// <summary>A file of the output folder; null if it cannot be read.</summary>
    public byte[]? ReadSaved(string path)
    {
        try
        {
            return File.ReadAllBytes(FullPath(path));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    public string FullPath(string path) => output.FullPath(path);

    /// <summary>The way to write outputs of a line again.</summary>
    public LineRevision Revise(LineRecord line) => new(this, output, line);

    /// <summary>The full path of a line's output with this ending, such as ".npz", or null.</summary>
    public string? FindOutput(LineRecord line, string ending) =>
        line.FindOutput(ending) is { } file ? output.FullPath(file.Path) : null;

    /// <summary>Keeps a file aside, with a warning, if a person changed it or put it there.</summary>
    /// <param name="path">Below the output folder.</param>
    /// <param name="listed">What the survey knows it to have written.</param>
    public void KeepIfEdited(string path, IEnumerable<OutputFile> listed)
    {
        if (EditedFiles.IsEditable(path)
            && edits.IsEdited(path, listed.Any(file => file.Path == path && output.IsIntact(file))))
        {
            RunWarnings.Add(edits.Keep(path));
        }
    }

    /// <summary>Writes a file over an earlier one, which is kept if it was edited.</summary>
    public OutputFile Replace(string path, Action<Stream> write, IEnumerable<OutputFile> listed)
    {
        StagedFile staged = output.Stage(path, write);
        KeepIfEdited(path, listed);

        // Beside the report, a page or a PDF of the same name may be the user's own.
        if (!EditedFiles.IsEditable(path) && !path.Contains('/') && !listed.Any(file => file.Path == path)
            && File.Exists(FullPath(path)) && edits.WouldChange(staged))
        {
            RunWarnings.Add(edits.KeepStranger(path));
        }

        return edits.Publish(staged);
    }

    /// <summary>Saves a picture for the report, and gives its path below the output folder.</summary>
    public string SavePicture(string name, Action<Stream> write) => Save(OutputFolder.AssetFolder + name, write);

    /// <summary>Saves a file, and gives its path below the output folder.</summary>
    public string Save(string path, Action<Stream> write)
    {
        cancellation.ThrowIfCancellationRequested();
        try
        {
            Files.Add(Replace(path, write, EarlierFiles));
        }
        catch (GprException error) when (error.Id == OutputFolder.WriteFailed)
        {
            Failures.Add(error);
        }

        return path;
    }
}
