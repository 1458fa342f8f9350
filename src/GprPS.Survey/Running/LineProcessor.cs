using GprPS.Core;
using GprPS.Core.Interpretation;
using GprPS.Rendering;
using GprPS.Survey.Lines;
using GprPS.Survey.Quality;
using GprPS.Survey.State;

namespace GprPS.Survey.Running;

/// <summary>Takes one line from its files to its saved outputs, unless they are current.</summary>
/// <param name="catalog">All lines of the survey.</param>
/// <param name="output">Where the results go.</param>
/// <param name="recipe">What is done to each line.</param>
/// <param name="settings">How the run was asked for.</param>
internal sealed class LineProcessor(SurveyCatalog catalog, OutputFolder output, Recipe recipe, SurveySettings settings)
{
    private const string Changing = "It is still being copied or written.";
    private const string Locked = "It is locked by another program, or one of its companions is.";

    private readonly string fingerprint = Digest.Of(settings.ModuleVersion, recipe.Fingerprint);

    /// <summary>Processes a line. Whatever goes wrong with it is in the result.</summary>
    public GprSurveyResult Process(SurveyLine line, CancellationToken cancellation)
    {
        if (recipe.Delay is { } delay)
        {
            return Defer(line, delay);
        }

        var store = new LineStore(catalog, output, line);
        var outputs = new LineOutputs(catalog, output, line);
        try
        {
            var stamp = line.Files.Stamp();
            var current = settings.Force ? null : store.Current(fingerprint);
            if (current?.Stamp == stamp)
            {
                return store.Confirm(current);
            }

            var inputs = line.Files.Hash(cancellation);
            var isSame = current is not null && current.Inputs.SequenceEqual(inputs);
            var result = isSame ? current! with { Stamp = stamp } : Run(line, stamp, inputs, outputs, cancellation);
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

    public static bool IsLocked(Exception error) => FileLock.IsHeld(error) || error is GprException { Id: "FileLocked" };

    public GprSurveyResult Defer(SurveyLine line, string cause) => new LineStore(catalog, output, line).SaveSetback(
        GprSurveyStatus.Deferred, new GprException("LineDeferred", GprErrorKind.ResourceBusy, line.SourcePath, cause, "It will be processed on the next run."));

    private LineResult Run(SurveyLine line, string stamp, IReadOnlyList<InputHash> inputs, LineOutputs outputs, CancellationToken cancellation)
    {
        Figures.WarmUpInBackground();
        var reading = new WarningList();
        var channels = line.Source.Read(new StepContext(reading, cancellation));
        var emitted = recipe.Run(EmptyTracks.Remove(channels, new StepContext(reading, cancellation)), cancellation);
        List<string> warnings = [.. reading.Warnings, .. emitted.Warnings];
        if (emitted.Items.Count == 0)
        {
            warnings.Add($"The recipe {recipe.Name} emitted nothing, so nothing was saved. A recipe gets the line in $input, and must output its results.");
        }

        var provenance = new Dictionary<string, string>
        {
            ["inputSha256"] = inputs[0].Sha256,
            ["inputs"] = string.Join("\n", inputs.Select(input => $"{input.Sha256}  {input.File}")),
            ["moduleVersion"] = settings.ModuleVersion,
            ["recipe"] = recipe.Name,
        };
        outputs.Stage(channels[0], emitted.Items, provenance, cancellation);
        var main = outputs.MainProfile ?? channels[0];
        var track = Track.Of(main);
        warnings = [.. warnings.Select(warning => WithoutSubject(warning, line, channels)).Distinct()];
        return new LineResult
        {
            Fingerprint = fingerprint,
            Stamp = stamp,
            Inputs = inputs,
            ModuleVersion = settings.ModuleVersion,
            Recipe = recipe.Name,
            Parameters = recipe.Parameters,
            Outputs = [.. outputs.Results.Select(file => file.File)],
            Previews = [.. outputs.Previews.Select(file => file.File)],
            Facts = new LineFacts(channels.Count, channels[0].TraceCount, main.TraceCount, main.SampleCount, LengthOf(main), main.AntennaMHz, outputs.TargetCount),
            History = [.. main.History.Select(catalog.WithoutRoot)],
            Warnings = warnings,
            Notes = outputs.Notes,
            Flags = QualityChecks.Check(channels, warnings),
            Track = track.Count > 0 ? track : Track.Of(channels[0]),
        };
    }

    /// <summary>A warning starts with its file, which beside the line's own name says nothing, unless it tells channels apart.</summary>
    private string WithoutSubject(string warning, SurveyLine line, IReadOnlyList<GprProfile> channels)
    {
        string[] subjects = channels.Count == 1 ? [line.SourcePath, channels[0].Subject, channels[0].Line] : [channels[0].Line];
        var subject = subjects.FirstOrDefault(name => warning.StartsWith(name + ": ", StringComparison.Ordinal));
        return catalog.WithoutRoot(subject is null ? warning : warning[(subject.Length + 2)..]);
    }

    private static double? LengthOf(GprProfile profile) =>
        profile.Positions is [var first, .., var last] ? Math.Round(Math.Abs(last - first), 3) : null;

    private sealed class WarningList : IStepListener
    {
        public List<string> Warnings { get; } = [];

        public void Warning(string message) => Warnings.Add(message);

        public void Verbose(string message)
        {
        }

        public void Progress(double fraction)
        {
        }
    }
}

/// <summary>How a survey is run.</summary>
/// <param name="ModuleVersion">The version that the outputs record. Those of another version are made again.</param>
/// <param name="Force">Whether current outputs are made again too.</param>
/// <param name="SettleTime">How long a line's files must have stood still.</param>
internal sealed record SurveySettings(string ModuleVersion, bool Force, TimeSpan SettleTime);
