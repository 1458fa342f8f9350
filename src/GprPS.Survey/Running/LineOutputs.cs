using GprPS.Core.Files;
using GprPS.Core.Formats;
using GprPS.Core.Interpretation;
using GprPS.Core.Velocity;
using GprPS.Rendering;
using GprPS.Survey.Lines;
using GprPS.Survey.State;

namespace GprPS.Survey.Running;

/// <summary>Saves what a recipe emitted for one line, by type, as staged files.</summary>
internal sealed class LineOutputs(SurveyCatalog catalog, OutputFolder output, SurveyLine line)
{
    private const string TargetsLabel = "targets";

    private readonly HashSet<string> paths = new(StringComparer.OrdinalIgnoreCase);
    private Dictionary<string, string> provenance = [];

    public List<StagedFile> Results { get; } = [];

    public List<StagedFile> Previews { get; } = [];

    public IEnumerable<StagedFile> Staged => Results.Concat(Previews);

    public List<string> Notes { get; } = [];

    /// <summary>The first profile without a label, which is saved under the line's own name.</summary>
    public GprProfile? MainProfile { get; private set; }

    /// <summary>Null unless the recipe looked for targets.</summary>
    public int? TargetCount { get; private set; }

    public void Stage(GprProfile raw, IReadOnlyList<RecipeItem> items, Dictionary<string, string> origin, CancellationToken cancellation)
    {
        provenance = origin;
        MainProfile = items.FirstOrDefault(item => item is { Value: GprProfile, Label: null })?.Value as GprProfile;
        var targets = items.Select(item => item.Value).OfType<GprTarget>().ToList();
        if (MainProfile is not null)
        {
            StageProfile(MainProfile, "", targets);
        }

        foreach (var (value, label) in items.Where(item => item.Label is not null || item.Value != MainProfile))
        {
            cancellation.ThrowIfCancellationRequested();
            Stage(value, label, targets);
        }

        if (targets.Count > 0 || items.Any(item => item is { Value: null, Label: TargetsLabel }))
        {
            TargetCount = targets.Count;
            Add(Stem(TargetsLabel, ".csv") + ".csv", stream => TargetTable.Write(stream, targets));
        }

        foreach (var table in items.Where(item => item.Value is PropertyRow).GroupBy(item => item.Label ?? "table", item => (PropertyRow)item.Value!))
        {
            Add(Stem(table.Key, ".csv") + ".csv", stream => WriteTable(stream, [.. table]));
        }

        cancellation.ThrowIfCancellationRequested();
        Previews.Add(Preview.Before.Stage(output, line, raw, new FigureOptions { ByTrace = true, Title = $"{raw.Name}, as recorded" }));
        Previews.Add(Preview.Thumbnail.Stage(output, line, MainProfile ?? raw, new FigureOptions { Bare = true }));
    }

    /// <summary>Removes whatever was staged and not published.</summary>
    public void Discard()
    {
        foreach (var file in Staged)
        {
            AtomicFile.DeleteIfPossible(file.TemporaryPath);
        }
    }

    private static void WriteTable(Stream stream, List<PropertyRow> rows)
    {
        using var csv = new CsvTableWriter(stream);
        var columns = rows.SelectMany(row => row.Cells).Select(cell => cell.Key).Distinct().ToList();
        csv.WriteRow([.. columns]);
        foreach (var row in rows)
        {
            csv.WriteRow([.. columns.Select(column => row.Cells.FirstOrDefault(cell => cell.Key == column).Value)]);
        }
    }

    private void Stage(object? value, string? label, IReadOnlyList<GprTarget> targets)
    {
        switch (value)
        {
            case null or GprTarget or PropertyRow:
                break;
            case string text:
                Notes.Add(label is null ? text : $"{label}: {text}");
                break;
            case GprProfile profile:
                StageProfile(profile, label ?? SuffixOf(profile), label is null && profile.Header.IsSideBySide ? targets : []);
                break;
            case GprVelocityModel model:
                var stem = Stem(label ?? "velocity", ".csv", ".png");
                Add(stem + ".csv", stream => VelocityCsv.Write(stream, model));
                StageFigure(model, stem, model.History, []);
                break;
            default:
                var kind = value.GetType().Name["Gpr".Length..].ToLowerInvariant();
                StageFigure(value, Stem(label ?? kind, ".png"), MainProfile?.History ?? [], []);
                break;
        }
    }

    private string SuffixOf(GprProfile profile) =>
        profile.Channel != MainProfile!.Channel ? FormattableString.Invariant($"ch{profile.Channel}")
        : profile.Domain != MainProfile.Domain ? profile.Domain.ToString().ToLowerInvariant()
        : "";

    private void StageProfile(GprProfile profile, string suffix, IReadOnlyList<GprTarget> targets)
    {
        var stem = Stem(suffix, ".npz", ".png");
        Add(stem + ".npz", stream => NpzWriter.Write(stream, profile, provenance));
        StageFigure(profile, stem, profile.History, targets);
    }

    private void StageFigure(object item, string stem, IReadOnlyList<string> history, IReadOnlyList<GprTarget> targets)
    {
        var options = new FigureOptions { Targets = targets, Metadata = new Dictionary<string, string>(provenance) { ["history"] = string.Join("\n", history) } };
        Add(stem + ".png", stream => Figures.Write(item, stream, GprImageFormat.Png, options));
    }

    /// <summary>The relative path without its extension, numbered if an earlier output or another line has that name.</summary>
    private string Stem(string suffix, params string[] extensions)
    {
        var stem = line.Folder + line.Name + (suffix.Length == 0 ? "" : "." + FileNames.Safe(suffix).Replace('.', '_'));
        var free = stem;
        for (var count = 2; extensions.Any(extension => paths.Contains(free + extension) || catalog.BelongsToOther(line, free + extension)); count++)
        {
            free = FormattableString.Invariant($"{stem}{(suffix.Length == 0 ? '.' : '-')}{count}");
        }

        return free;
    }

    private void Add(string path, Action<Stream> write)
    {
        paths.Add(path);
        Results.Add(output.Stage(path, write));
    }
}
