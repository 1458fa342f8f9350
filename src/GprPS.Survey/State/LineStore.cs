using GprPS.Core.Formats;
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
    private bool isOtherRecording;

    /// <summary>
    /// The saved result, if it was made in the same way, under the same name, and all its files are still there.
    /// </summary>
    public LineResult? Current(string fingerprint) =>
        saved is { Result: { } result } && result.Fingerprint == fingerprint && saved.Name == line.Name
        && result.Files.All(file => IsIntact(file) && !catalog.BelongsToOther(line, file.Path)) ? result : null;

    /// <summary>Notes whether the line's name may now stand for another recording than its result shows.</summary>
    public void Compare(IReadOnlyList<InputHash> inputs, IReadOnlyList<GprProfile> channels) => isOtherRecording =
        saved?.Result is { } earlier && earlier.Inputs[0].Sha256 != inputs[0].Sha256
        && !TraceDigests.AreFoundIn(earlier.TraceDigests, channels);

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

    /// <summary>Moves new outputs into place and removes earlier ones that they do not replace: all, or none.</summary>
    public GprSurveyResult Save(LineResult result, IEnumerable<StagedFile> files)
    {
        var record = new LineRecord(line.Key, line.Name, GprSurveyStatus.Processed) { Result = result };
        var paths = result.Files.Select(file => file.Path).ToList();
        var earlier = EarlierPaths();

        // Staged first: if the disk is full, that shows before anything earlier is touched.
        List<StagedFile> staged = [.. files.SelectMany(edits.WithNote), output.StageRecord(record)];
        var shown = new HashSet<OutputFile>(result.Outputs);
        List<Notice> kept =
            [.. KeepStrangers(staged.Where(file => shown.Contains(file.File)), earlier), .. KeepEdited()];
        kept.AddRange(isOtherRecording ? [KeepReplaced(saved!.Result!)] : []);
        var before = saved;
        if (earlier.Count > 0)
        {
            Write(new LineRecord(line.Key, line.Name, GprSurveyStatus.Deferred)
            {
                Problem = "A run was interrupted while it saved this line. It will be processed on the next run.",
                Leftovers = [.. earlier.Union(paths)],
            });
        }

        var stale = earlier.Except(paths).Where(IsOursToRemove).Append(RevisedFiles.PathOf(line.Key));
        var swap = output.NewSwap(staged, stale);
        try
        {
            swap.Commit();
        }
        catch (GprException)
        {
            // Where every earlier file is back, the setback that is saved next stands by them.
            saved = swap.IsTorn ? saved : before;
            throw;
        }

        // This run alone says what it kept and replaced, so that stays out of the record.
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
            earlier.FindAll(IsOursToRemove).ForEach(output.Remove);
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

    private bool IsOursToRemove(string path) => !catalog.BelongsToOther(line, path) && !IsFieldFile(path);

    // Only a result, and no file of the report's own, is in a format that a survey reads.
    private bool IsFieldFile(string path) => RadarFormat.Of(Path.GetFileName(path)) is not null
        && File.Exists(output.FullPath(path)) && catalog.IsFieldFile(output.FullPath(path));

    // The card that they came from may have been wiped since.
    private Notice KeepReplaced(LineResult earlier)
    {
        string folder = $"{StateNames.Folder}replaced/{earlier.Inputs[0].Sha256[..8]}/";
        foreach (OutputFile file in earlier.Outputs.Where(file => File.Exists(output.FullPath(file.Path))))
        {
            edits.CopyTo(file.Path, folder + file.Path);
        }

        string verb = earlier.TraceDigests.Count > 0 ? "is" : "may be";
        return new(
            NoticeKinds.Adapted,
            $"This {verb} another recording than the one before it, whose results it replaces. Those are kept in "
            + $"{folder}. If it is from another card, give that card its own -OutputPath.");
    }

    private List<Notice> KeepEdited() =>
    [
        .. EarlierPaths().Where(path => EditedFiles.IsEditable(path) && !catalog.BelongsToOther(line, path))
            .Where(path => edits.IsEdited(
                path, saved!.Result?.Outputs.Any(file => file.Path == path && IsIntact(file)) ?? false))
            .Select(edits.Keep),
    ];

    /// <summary>Keeps the files that lie where new outputs go, and that no record knows as this survey's.</summary>
    private List<Notice> KeepStrangers(IEnumerable<StagedFile> outputs, List<string> earlier)
    {
        var taken = outputs.Where(staged => File.Exists(output.FullPath(staged.File.Path))).ToList();
        if (taken.Find(staged => IsFieldFile(staged.File.Path)) is { } fieldFile)
        {
            throw new GprException(
                "FieldFile",
                GprErrorKind.PermissionDenied,
                output.FullPath(fieldFile.File.Path),
                "A field file of the survey is a link to this file, which a result would replace.",
                "Give another -OutputPath.");
        }

        return
        [
            .. taken.Where(staged => !earlier.Contains(staged.File.Path, StringComparer.OrdinalIgnoreCase))
                .Where(edits.WouldChange).Select(staged => edits.KeepStranger(staged.File.Path)),
        ];
    }

    private List<string> EarlierPaths() =>
        saved is null ? [] : [.. saved.Leftovers.Union(saved.Result?.Files.Select(file => file.Path) ?? [])];

    private void Write(LineRecord record)
    {
        output.Publish(output.StageRecord(record));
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
