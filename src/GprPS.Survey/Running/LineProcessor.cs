using GprPS.Core.Formats;
using GprPS.Core.Geometry;
using GprPS.Core.Interpretation;
using GprPS.Rendering;
using GprPS.Survey.Lines;
using GprPS.Survey.Results;
using GprPS.Survey.State;

namespace GprPS.Survey.Running;

/// <summary>Takes one line from its files to its saved outputs, unless they are current.</summary>
/// <param name="catalog">All lines of the survey.</param>
/// <param name="output">Where the results go.</param>
/// <param name="shared">What is done to each line, and what the line table changes of that.</param>
/// <param name="settings">How the run was asked for.</param>
internal sealed class LineProcessor(SurveyCatalog catalog, OutputFolder output, Recipe shared, SurveySettings settings)
{
    private const string Changing = "It is still being copied or written.";
    private const string Locked = "It is locked by another program, or one of its companions is.";

    /// <summary>Processes a line. Whatever goes wrong with it is in the result.</summary>
    public GprSurveyResult Process(SurveyLine line, CancellationToken cancellation)
    {
        Recipe recipe = shared.ByLine.TryGetValue(line.Key, out Recipe? own) ? own : shared;
        if (!recipe.Skip && recipe.Delay is { } delay)
        {
            return Defer(line, delay);
        }

        var store = new LineStore(catalog, output, line);
        var outputs = new LineOutputs(catalog, output, line) { Unit = settings.Unit };
        try
        {
            if (recipe.Skip)
            {
                return store.SaveSkipped();
            }

            var stamp = line.Files.Stamp();
            var current = settings.Force ? null : store.Current(FingerprintOf(recipe));
            if (current?.Stamp == stamp)
            {
                return store.Confirm(current);
            }

            var inputs = line.Files.Hash(cancellation);
            var isSame = current is not null && current.Inputs.SequenceEqual(inputs);
            var result = isSame
                ? current! with { Stamp = stamp }
                : Run(line, recipe, stamp, inputs, store, outputs, cancellation);
            if (!line.Files.HaveSettled(settings.SettleTime, cancellation))
            {
                return Defer(line, Changing);
            }

            return isSame ? store.Confirm(result) : store.Save(result, outputs.Staged);
        }
        catch (Exception error) when (!cancellation.IsCancellationRequested)
        {
            // Half a file may well look damaged, so only one that stands still has failed.
            outputs.Discard();
            return IsLocked(error) ? Defer(line, Locked)
                : !line.Files.HaveSettled(settings.SettleTime, cancellation) ? Defer(line, Changing)
                : store.SaveSetback(GprSurveyStatus.Failed, Failure.Describe(error, line.SourcePath));
        }
        finally
        {
            outputs.Discard();
        }
    }

    public static bool IsLocked(Exception error) =>
        BusyFile.IsCause(error) || error is GprException { Id: "FileLocked" };

    public GprSurveyResult Defer(SurveyLine line, string cause) => new LineStore(catalog, output, line).SaveSetback(
        GprSurveyStatus.Deferred,
        new GprException(
            "LineDeferred", GprErrorKind.ResourceBusy, line.SourcePath, cause,
            "It will be processed on the next run."));

    private string FingerprintOf(Recipe recipe)
    {
        double[] ends = recipe.Ends is var (start, end) ? [start.X, start.Y, end.X, end.Y] : [];
        string[] unit = settings.Unit == GprUnit.Metric ? [] : [settings.Unit.ToString()];
        return Digest.Of([settings.ModuleVersion, recipe.Fingerprint, .. ends.Select(NumberText.Format), .. unit]);
    }

    private LineResult Run(
        SurveyLine line, Recipe recipe, string stamp, IReadOnlyList<InputHash> inputs, LineStore store,
        LineOutputs outputs, CancellationToken cancellation)
    {
        Figures.WarmUpInBackground();
        var reading = new NoticeList();
        var context = new StepContext(reading, cancellation);
        var raw = line.Source.Read(context);
        store.Compare(inputs, raw);
        var channels = LineEnds.Place(raw, recipe, context);
        var emitted = recipe.Run(EmptyTracks.Remove(channels, context), cancellation);
        List<Notice> warnings = [.. reading.Notices, .. emitted.Warnings];
        if (emitted is { Items.Count: 0, FoundNone.Count: 0 })
        {
            warnings.Add(new(
                NoticeKinds.LeftOut,
                $"The recipe {recipe.Name} emitted nothing, so nothing was saved. "
                + $"A recipe gets the line in $input, and must output its results."));
        }

        outputs.Origin = LineOutputs.OriginOf(inputs, settings.ModuleVersion, recipe.Name);
        ResultKinds.Save(emitted, outputs, cancellation);
        cancellation.ThrowIfCancellationRequested();
        outputs.AddPreviews(channels[0]);
        LineView.Stage(outputs, line.Key, cancellation);
        var main = outputs.MainProfile ?? channels[0];
        var track = Track.Of(main);
        return new LineResult
        {
            Fingerprint = FingerprintOf(recipe),
            Stamp = stamp,
            Inputs = inputs,
            TraceDigests = TraceDigests.Of(raw[0]),
            ModuleVersion = settings.ModuleVersion,
            Recipe = recipe.Name,
            Parameters = recipe.Parameters,
            Site = recipe.Site,
            Outputs = [.. outputs.Results.Select(file => file.File)],
            Previews = [.. outputs.Previews.Select(file => file.File)],
            Facts = new LineFacts(
                channels.Count, channels[0].TraceCount, main.TraceCount, main.SampleCount, LengthOf(main),
                main.AntennaMHz),
            Counts = outputs.Counts,
            Reach = emitted.Reach,
            Steps = [.. main.Provenance.Steps.Select(WithoutRoot)],
            Warnings = [.. LineNotices.Of(warnings, line, channels).Select(WithoutRoot).Distinct()],
            Faults = [.. QualityChecks.Check(channels)],
            Notes = outputs.Notes,
            Track = track.Count > 0 ? track : Track.Of(channels[0]),
            Passes = Passes.Of(main)?.Length ?? 1,
            PlaneTrack = Track.InPlane(main.IsInSitePlane ? main : channels[0]),
        };
    }

    private Notice WithoutRoot(Notice notice) => notice with { Text = catalog.WithoutRoot(notice.Text) };

    private StepRecord WithoutRoot(StepRecord step) =>
        step with
        {
            Call = catalog.WithoutRoot(step.Call),
            Remark = step.Remark is null ? null : catalog.WithoutRoot(step.Remark),
        };

    private static double? LengthOf(GprProfile profile) =>
        profile.Positions is [var first, .., var last] ? Math.Round(Math.Abs(last - first), 3) : null;
}

/// <summary>How a survey is run.</summary>
/// <param name="ModuleVersion">The version that the outputs record. Those of another version are made again.</param>
/// <param name="Force">Whether current outputs are made again too.</param>
/// <param name="SettleTime">How long a line's files must have stood still.</param>
internal sealed record SurveySettings(string ModuleVersion, bool Force, TimeSpan SettleTime)
{
    /// <summary>How the figures of the lines show lengths.</summary>
    public GprUnit Unit { get; init; }
}
