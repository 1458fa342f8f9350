using System.Text.Json;
using GprPS.Core.Formats;
using GprPS.Core.Interpretation;
using GprPS.Rendering;
using GprPS.Survey.Report;
using GprPS.Survey.Site;
using GprPS.Survey.State;

namespace GprPS.Survey.Results;

/// <summary>What the viewer draws over one line, and what it must know to correct that.</summary>
/// <param name="Record">The line.</param>
/// <param name="Targets">Null if it was not searched.</param>
/// <param name="Layers">The final ones.</param>
internal sealed record LineMarks(LineRecord Record, LineTargets? Targets, IReadOnlyList<GprLayer> Layers)
{
    // A floor keeps a point wherever its time has changed by this share, which is about a pixel.
    private const double FloorTolerance = 0.002;

    /// <summary>The indexes of the targets that a plan shows.</summary>
    public HashSet<int> OnPlan { get; init; } = [];

    /// <summary>The cells of a target's row, by its index, if the report's table ends before that; else null.</summary>
    public Func<int, GprTarget, IEnumerable<string>?> LateRow { get; init; } = (_, _) => null;

    /// <summary>About how many points it takes.</summary>
    public int Size => 1 + (Targets?.All.Count ?? 0) + Layers.Sum(layer => layer.Table.Count / 10);

    public void Write(Utf8JsonWriter json, SiteContext site)
    {
        IReadOnlyList<GprTarget> final = Targets?.Line.Targets ?? [];
        List<GprTarget> all = Targets?.All ?? [];
        var paths = all.Count + Layers.Count > 0 ? LineView.ReadPaths(site, Record) : [];
        LengthUnit down = TargetLabel.UnitOf(all, site.Request.Unit);
        json.WriteList("targets", Enumerable.Range(0, all.Count), index => json.WriteObject(
            null, () => WriteTarget(json, index, down, paths.Find(shown => shown.Channel == all[index].Channel).Path)));
        json.WriteList("layers", Layers, layer => json.WriteObject(null, () => WriteLayer(json, layer)));
        json.WriteList("searches", Targets?.Line.Searches ?? [], search =>
            json.WriteObject(null, () => WriteSearch(json, search)));

        // The site's depths may differ from those that the line had by itself.
        json.WriteList("depthScales", paths, shown =>
        {
            var (channel, path, last) = shown;
            if (DepthScale.Through(
                path, last, final.Where(target => target.Channel == channel),
                Layers.Where(layer => layer.Channel == channel)) is { } scale)
            {
                json.WriteObject(null, () =>
                {
                    json.WriteNumber("channel", channel);
                    LineView.WriteScale(json, scale);
                });
            }
        });
    }

    private static void WriteSearch(Utf8JsonWriter json, TargetEvidence search)
    {
        double[] positions = search.Course.Table.Positions!;
        double margin = AddedTarget.MarginOf(search);
        var (along, late, depthShare) = TargetMatch.SameEchoWithin(search.Echoes.Period);
        json.WriteValues(
            ("channel", search.Channel), ("from", positions[0] - margin), ("to", positions[^1] + margin),
            ("surface", search.Surface), ("end", search.RecordEnd));
        json.WriteObject(
            "sameEcho", () => json.WriteValues(("along", along), ("late", late), ("depthShare", depthShare)));
    }

    // Each point is a position, a time and a depth. A null is a gap.
    private static void WriteLayer(Utf8JsonWriter json, GprLayer layer)
    {
        float[] times = layer.Columns.Times;
        json.WriteValues(
            ("channel", layer.Channel), ("number", layer.Number), ("color", PlanSvg.Hex(LayerOverlay.ColorOf(layer))));
        json.WriteStartArray("points");
        bool IsNear(int trace, double time) =>
            trace < times.Length && Math.Abs(times[trace] - time) <= FloorTolerance * Math.Abs(time);
        double kept = double.NaN;
        for (int trace = 0; trace < times.Length; trace++)
        {
            if (float.IsNaN(times[trace]) && !double.IsNaN(kept))
            {
                json.WriteNullValue();
                kept = double.NaN;
            }
            else if (!float.IsNaN(times[trace]) && !(IsNear(trace, kept) && IsNear(trace + 1, kept)))
            {
                kept = times[trace];
                json.WriteItems(
                    TargetTable.Metres(layer.Positions[trace]), Math.Round(kept, 3),
                    TargetTable.Metres(layer.Columns.Depths[trace]));
            }
        }

        json.WriteEndArray();
    }

    private void WriteTarget(Utf8JsonWriter json, int index, LengthUnit down, EchoPath path)
    {
        GprTarget target = Targets!.All[index];
        bool isListed = index < Targets.Line.Targets.Count;
        var (depth, range) = TargetLabel.Of(target, down);
        (string Name, object? Value)[] properties =
        [
            ("channel", target.Channel), ("position", TargetTable.Metres(target.Position)),
            ("time", DataScript.Rounded(target.Time)),
            ("echo", DataScript.Rounded(target.GetEchoTime(target.Position))),
            ("apex", DataScript.Rounded(path.ApexTime(target))),
            ("depth", TargetTable.Metres(target.Depth)), ("depthText", depth), ("range", range),
            ("label", Targets.OwnLabel(index)), ("pipe", isListed ? target.Pipe : null), ("isListed", isListed),
            ("isAdded", Targets.IsAdded(index)), ("isByDepth", Targets.HasGivenDepth(index)),
            ("isOnPlan", OnPlan.Contains(index)), ("cells", isListed ? LateRow(index, target) : null),
        ];
        json.WriteValues(Array.FindAll(properties, property => property.Value is not (null or false)));
    }
}
