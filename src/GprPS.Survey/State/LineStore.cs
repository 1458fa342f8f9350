using GprPS.Survey.Lines;

namespace GprPS.Survey.State;

/// <summary>
/// The saved state of one line. Its record is written last, so a run that is killed at any point leaves a line that is either
/// complete, or known not to be.
/// </summary>
internal sealed class LineStore(SurveyCatalog catalog, OutputFolder output, SurveyLine line)
{
    private readonly EditedFiles edits = new(output, CancellationToken.None);
    private LineRecord? saved = output.ReadRecord(line);

    /// <summary>
    /// The saved result, if it was made in the same way, under the same name, and all its files are still there.
    /// </summary>
    public LineResult? Current(string fingerprint) =>
        saved is { Result: { } result } && result.Fingerprint == fingerprint && saved.Name == line.Name
        && result.Files.All(file => IsIntact(file) && !catalog.BelongsToOther(line, file.Path)) ? result : null;

    /// <summary>Keeps the outputs as they are, and clears any setback since they were made.</summary>
    public GprSurveyResult Confirm(LineResult result)
    {
        var record = new LineRecord(line.Key, line.Name, GprSurveyStatus.Processed) { Result = result };
        if (saved?.Status != GprSurveyStatus.Processed || !ReferenceEquals(saved.Result, result))
        {
            Write(record);
        }

        return ToResult(record, GprSurveyStatus.Unchanged);
    }

    /// <summary>Moves new outputs into place, and removes earlier ones that they do not replace.</summary>
    public GprSurveyResult Save(LineResult result, IEnumerable<StagedFile> files)
    {
        var record = new LineRecord(line.Key, line.Name, GprSurveyStatus.Processed) { Result = result };

        // Staged first: if the disk is full, that shows before anything earlier is touched.
        var stagedRecord = output.StageRecord(line, record);
        var paths = result.Files.Select(file => file.Path).ToList();
        var earlier = EarlierPaths();
        var kept = KeepEdited();
        if (earlier.Count > 0)
        {
            Write(new LineRecord(line.Key, line.Name, GprSurveyStatus.Deferred)
            {
                Problem = "A run was interrupted while it saved this line. It will be processed on the next run.",
                Leftovers = [.. earlier.Union(paths)],
            });
        }

        foreach (var stale in earlier.Except(paths).Where(path => !catalog.BelongsToOther(line, path)))
        {
            output.Remove(stale);
        }

        foreach (var file in files)
        {
            edits.Publish(file);
        }

        output.Remove(RevisedFiles.PathOf(line.Key));
        output.Publish(stagedRecord);

        // That a file was kept is said by this run alone, so it stays out of the record.
        return ToResult(
            record with { Result = result with { Warnings = [.. result.Warnings, .. kept] } },
            GprSurveyStatus.Processed);
    }

    /// <summary>
    /// Notes that the line is left out, and removes its outputs, which the survey no longer stands by.
    /// </summary>
    public GprSurveyResult SaveSkipped()
    {
        var record = new LineRecord(line.Key, line.Name, GprSurveyStatus.Skipped);
        var kept = KeepEdited();
        if (EarlierPaths() is [_, ..] earlier)
        {
            Write(record with { Leftovers = earlier });
            earlier.FindAll(path => !catalog.BelongsToOther(line, path)).ForEach(output.Remove);
            output.Remove(RevisedFiles.PathOf(line.Key));
        }

        if (saved is not { Status: GprSurveyStatus.Skipped, Leftovers: [] } || saved.Name != line.Name)
        {
            Write(record);
        }

        return new GprSurveyResult(line.Name, line.SourcePath, GprSurveyStatus.Skipped, null)
        {
            Warnings = kept.ConvertAll(notice => notice.Text).AsReadOnly(),
        };
    }

    /// <summary>Notes that the line failed or must wait. Its earlier outputs stay.</summary>
    public GprSurveyResult SaveSetback(GprSurveyStatus status, GprException problem)
    {
        var record = new LineRecord(line.Key, line.Name, status) { Problem = catalog.WithoutRoot(problem.Message) };
        record = saved?.Name == line.Name
            ? record with { Result = saved.Result, Leftovers = saved.Leftovers }
            : record with { Leftovers = EarlierPaths() };
        try
        {
            Write(record);
        }
        catch (GprException)
        {
            // The disk is full or read-only. The caller still learns the problem, from the result.
        }

        return new GprSurveyResult(line.Name, line.SourcePath, status, problem.Message) { Error = problem };
    }

    private bool IsIntact(OutputFile file) => output.IsIntact(file)
        || RevisedFiles.Read(output, line.Key)
            .Exists(item => item.File.Path == file.Path && output.IsIntact(item.File));

    private List<Notice> KeepEdited() =>
    [
        .. (saved?.Result?.Outputs ?? [])
            .Where(file => EditedFiles.IsEditable(file.Path) && !catalog.BelongsToOther(line, file.Path))
            .Where(file => edits.IsEdited(file.Path, IsIntact(file))).Select(file => edits.Keep(file.Path)),
    ];

    private List<string> EarlierPaths() =>
        saved is null ? [] : [.. saved.Leftovers.Union(saved.Result?.Files.Select(file => file.Path) ?? [])];

    private void Write(LineRecord record)
    {
        output.Publish(output.StageRecord(line, record));
        saved = record;
    }

    private GprSurveyResult ToResult(LineRecord record, GprSurveyStatus status) =>
        new(line.Name, line.SourcePath, status, record.Message)
        {
            Outputs = record.Result!.Outputs.Select(file => output.FullPath(file.Path)).ToList().AsReadOnly(),
            Warnings = record.Result.Warnings.Select(warning => warning.Text).ToList().AsReadOnly(),
            Flags = record.Result.Flags.ToList().AsReadOnly(),
            Steps = record.Result.Steps,
        };
}
