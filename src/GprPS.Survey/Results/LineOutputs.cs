using GprPS.Core.Formats;
using GprPS.Rendering;
using GprPS.Survey.Lines;
using GprPS.Survey.State;

namespace GprPS.Survey.Results;

/// <summary>The staged files, notes and counts of one line, while the kinds of result save into it.</summary>
internal sealed class LineOutputs(SurveyCatalog catalog, OutputFolder output, SurveyLine line)
{
    private readonly HashSet<string> paths = new(StringComparer.OrdinalIgnoreCase);

    // Where the figure of the main profile ends, if above the end of its record.
    private double? mainEnd;

    /// <summary>How figures show lengths.</summary>
    public GprUnit Unit { get; init; }

    /// <summary>What the recipe knew of the line, for the depth scale of a figure without marks.</summary>
    public GprVelocityModel? Velocity { get; set; }

    public List<StagedFile> Results { get; } = [];

    public List<StagedFile> Previews { get; } = [];

    public IEnumerable<StagedFile> Staged => Results.Concat(Previews);

    public List<string> Notes { get; } = [];

    public Dictionary<string, int> Counts { get; } = [];

    /// <summary>What each figure and .npz records of its inputs, the module and the recipe.</summary>
    public Dictionary<string, string> Origin { get; set; } = [];

    /// <summary>The first profile without a label, which is saved under the line's own name.</summary>
    public GprProfile? MainProfile { get; set; }

    /// <summary>What is marked on the figure of each channel.</summary>
    public IReadOnlyList<IOverlay> Overlays { get; set; } = [];

    /// <summary>The figures that carry those marks, by their path without its extension. The viewer has them.</summary>
    public List<(string Stem, GprProfile Profile, FigureOptions Options)> Marked { get; } = [];

    public static Dictionary<string, string> OriginOf(
        IReadOnlyList<InputHash> inputs, string moduleVersion, string recipe) =>
        new()
        {
            ["inputSha256"] = inputs[0].Sha256,
            ["inputs"] = string.Join("\n", inputs.Select(input => $"{input.Sha256}  {input.File}")),
            ["moduleVersion"] = moduleVersion,
            ["recipe"] = recipe,
        };

    public static void WriteFigure(
        Stream stream, object item, IReadOnlyList<string> history, Dictionary<string, string> origin,
        FigureOptions options)
    {
        var metadata = new Dictionary<string, string>(origin) { ["history"] = string.Join("\n", history) };
        Figures.Write(item, stream, GprImageFormat.Png, options with { Metadata = metadata });
    }

    /// <summary>
    /// The relative path without its extension, numbered if an earlier output or another line has that name.
    /// </summary>
    public string Stem(string suffix, params string[] extensions)
    {
        bool IsTaken(string path) => paths.Contains(path) || catalog.BelongsToOther(line, path);
        var stem = line.Folder + line.Name + (suffix.Length == 0 ? "" : "." + FileNames.Safe(suffix).Replace('.', '_'));
        var free = stem;
        for (var count = 2; extensions.Any(extension => IsTaken(free + extension)); count++)
        {
            free = InvariantText.Of($"{stem}{(suffix.Length == 0 ? '.' : '-')}{count}");
        }

        return free;
    }

    public void Add(string path, Action<Stream> write)
    {
        paths.Add(path);
        Results.Add(output.Stage(path, write));
    }

    public void AddTable(string suffix, Action<Stream> write) => Add(Stem(suffix, ".csv") + ".csv", write);

    public void AddFigure(string stem, object item, IReadOnlyList<string> history, bool isMarked = false)
    {
        FigureOptions options = LineFigure.OptionsOf(item, isMarked ? Overlays : [], Unit);
        if (item is GprProfile { Channel: var channel } && channel == MainProfile?.Channel)
        {
            options = options with { KnownVelocity = Velocity };
            mainEnd = item == MainProfile ? options.End : mainEnd;
        }

        Add(stem + ".png", stream => WriteFigure(stream, item, history, Origin, options));
        if (isMarked && item is GprProfile profile)
        {
            Marked.Add((stem, profile, options));
        }
    }

    /// <summary>Stages a file that only the site stage uses. Its name follows from the line's key.</summary>
    public void AddState(Func<string, string> nameOf, Action<Stream> write) =>
        Previews.Add(output.Stage(StateNames.Folder + nameOf(line.Key), write));

    /// <summary>Stages a file that only the report uses, by its path below the output folder.</summary>
    public void AddAsset(string path, Action<Stream> write) => Previews.Add(output.Stage(path, write));

    /// <summary>Stages the pictures that only the report uses.</summary>
    public void AddPreviews(GprProfile raw)
    {
        // The recording shows no less than the result does, so that the two compare.
        GprProfile main = MainProfile ?? raw;
        double? end = MainProfile is null || mainEnd is not null ? SignalEnd.Of(raw, []) : null;
        if (end is { } own && mainEnd is { } shown)
        {
            double cut = (main.Axis.Last - shown) / (main.Axis.Last - main.Axis.Start);
            end = Math.Max(own, raw.Axis[(1 - cut) * (raw.SampleCount - 1)]);
        }

        var before = new FigureOptions
        {
            ByTrace = true,
            Title = $"{raw.Name}, as recorded",
            Unit = Unit,
            End = end,
        };
        Previews.Add(Preview.Before.Stage(output, line, raw, before));
        var small = new FigureOptions { Bare = true, End = MainProfile is null ? end : mainEnd };
        Previews.Add(Preview.Thumbnail.Stage(output, line, main, small));
    }

    /// <summary>Removes whatever was staged and not published.</summary>
    public void Discard()
    {
        foreach (var file in Staged)
        {
            AtomicFile.DeleteIfPossible(file.TemporaryPath);
        }
    }
}
