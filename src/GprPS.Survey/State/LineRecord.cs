using GprPS.Core.Interpretation;
using GprPS.Survey.Lines;

namespace GprPS.Survey.State;

/// <summary>What the output folder knows of one line. The summary and the report are made from these alone.</summary>
/// <param name="Key">The line's path below the survey folder.</param>
/// <param name="Name">The stem of its outputs.</param>
/// <param name="Status">How the last attempt ended: Processed, Deferred, Failed or Skipped.</param>
internal sealed record LineRecord(string Key, string Name, GprSurveyStatus Status)
{
    /// <summary>Why the last attempt did not succeed.</summary>
    public string? Problem { get; init; }

    /// <summary>The last success, which a later failure leaves in place.</summary>
    public LineResult? Result { get; init; }

    /// <summary>Files that an interrupted run may have left, for the next success to replace or remove.</summary>
    public IReadOnlyList<string> Leftovers { get; init; } = [];

    /// <summary>The id of the line's part of the report.</summary>
    public string Anchor => field ??= "line-" + SurveyLine.IdOf(Key);

    /// <summary>The folder below the survey folder, with its final slash, or empty.</summary>
    public string Folder => Key[..(Key.LastIndexOf('/') + 1)];

    /// <summary>Its name, with its folder.</summary>
    public string Title => Folder + Name;

    /// <summary>All that is said of it, with why the last attempt did not succeed.</summary>
    public IEnumerable<Mention> Mentions => (Status switch
    {
        GprSurveyStatus.Failed => [new(NoticeKinds.FailedLine, Problem ?? "")],
        GprSurveyStatus.Deferred => [new(NoticeKinds.DeferredLine, Problem ?? "")],
        _ => Array.Empty<Notice>(),
    }).Concat(Result?.Notices ?? []).Select(notice => new Mention(this, notice));

    /// <summary>That of the gravest; null where nothing is said.</summary>
    public NoticeSeverity? Severity => Mentions.Max(mention => (NoticeSeverity?)mention.Notice.Severity);

    public string? Message => Problem ?? (Result is { Warnings.Count: > 0 } ? string.Join(" ", Result.Warnings) : null);

    /// <summary>How many findings of a kind it has; null unless the recipe looked for them.</summary>
    public int? CountOf(string kind) => Result is { } result && result.Counts.TryGetValue(kind, out int count) ? count : null;

    /// <summary>The output that has the line's name and this ending, such as ".npz"; or null.</summary>
    public OutputFile? FindOutput(string ending) =>
        Result?.Outputs.FirstOrDefault(file => file.Path == Folder + Name + ending);
}

/// <summary>One successful run of a recipe on a line.</summary>
internal sealed record LineResult
{
    /// <summary>A digest of the recipe, its parameters and the module version.</summary>
    public required string Fingerprint { get; init; }

    /// <summary>The quick digest of the inputs; while it holds, they are not hashed again.</summary>
    public required string Stamp { get; init; }

    public required IReadOnlyList<InputHash> Inputs { get; init; }

    /// <summary>What tells the recording after its files were edited. Versions up to 1.3 stored none.</summary>
    public IReadOnlyList<string> TraceDigests { get; init; } = [];

    public required string ModuleVersion { get; init; }

    public required string Recipe { get; init; }

    /// <summary>As the report shows them.</summary>
    public required IReadOnlyDictionary<string, string> Parameters { get; init; }

    public required SiteOptions Site { get; init; }

    public required IReadOnlyList<OutputFile> Outputs { get; init; }

    /// <summary>The files that only the site stage and the report use: small pictures, and echoes.</summary>
    public required IReadOnlyList<OutputFile> Previews { get; init; }

    public required LineFacts Facts { get; init; }

    /// <summary>How many of each kind of finding, such as "targets", the recipe looked for and found.</summary>
    public required IReadOnlyDictionary<string, int> Counts { get; init; }

    /// <summary>How deep the signal of its poorest channel reaches; null unless a search measured that.</summary>
    public SignalReach? Reach { get; init; }

    /// <summary>The steps that made the main profile.</summary>
    public required IReadOnlyList<StepRecord> Steps { get; init; }

    /// <summary>What reading and the recipe warned of.</summary>
    public required IReadOnlyList<Notice> Warnings { get; init; }

    /// <summary>What the survey itself saw in the raw traces. These are flags, but no warnings.</summary>
    public required IReadOnlyList<Notice> Faults { get; init; }

    public required IReadOnlyList<string> Notes { get; init; }

    public required IReadOnlyList<TrackPoint> Track { get; init; }

    /// <summary>Its track in the site's own plane; empty unless it was placed in one.</summary>
    public IReadOnlyList<PlanePoint> PlaneTrack { get; init; } = [];

    /// <summary>More than one where the line was walked up and down, or round corners.</summary>
    public int Passes { get; init; } = 1;

    public IEnumerable<OutputFile> Files => Outputs.Concat(Previews);

    public IEnumerable<Notice> Notices => Faults.Concat(Warnings);

    public IReadOnlyList<string> Flags => Topics.Flags(Notices);

    public string RecipeWithParameters =>
        Parameters.Count == 0
            ? Recipe
            : $"{Recipe} ({string.Join(", ", Parameters.Select(pair => $"{pair.Key} = {pair.Value}"))})";
}

/// <summary>The parameters of a recipe that the site stage goes by.</summary>
/// <param name="LineSpacing">Between parallel lines, in m; null to place them by GPS.</param>
/// <param name="Zigzag">Whether every second line was walked back.</param>
internal sealed record SiteOptions(double? LineSpacing = null, bool Zigzag = false);

/// <summary>A file in the output folder, by its relative path with forward slashes.</summary>
internal sealed record OutputFile(string Path, long Length);

/// <summary>The numbers of a line's row in the summary. Length is in metres.</summary>
internal sealed record LineFacts(int Channels, int TracesRead, int Traces, int Samples, double? Length, double? AntennaMHz);

/// <summary>A place in WGS 84 degrees.</summary>
internal sealed record TrackPoint(double Latitude, double Longitude);

/// <summary>A place in the site's own plane, in m.</summary>
internal sealed record PlanePoint(double X, double Y);
