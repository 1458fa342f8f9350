using System.Text.Json;
using GprPS.Core.Formats;
using GprPS.Core.Interpretation;
using GprPS.Rendering;
using GprPS.Survey.Lines;
using GprPS.Survey.Site;
using GprPS.Survey.State;
using static GprPS.Survey.Report.ViewerSection;

namespace GprPS.Survey.Results;

/// <summary>
/// The pictures of a line's channels, for the viewer. One script holds their axes and the narrowest level of each, so
/// a line of ordinary length adds one file. Marks are left to the site stage, which has the final ones.
/// </summary>
internal static class LineView
{
    // The ground of a section in elevation is given at about this many places.
    private const int SurfacePlaces = 4000;

    /// <summary>The line stage: stages the script and the tiles.</summary>
    public static void Stage(LineOutputs outputs, string key, CancellationToken cancellation)
    {
        if (outputs.Marked.Count > 0)
        {
            byte[] script = DataScript.Of(NameOf(key), json => json.WriteList(
                "pictures",
                outputs.Marked.GroupBy(view => view.Profile.Channel, (_, same) => same.First()),
                view => json.WriteObject(null, () =>
                {
                    var tiles = new TileSet(view.Profile, view.Options);
                    string stem = InvariantText.Of($"{SurveyLine.IdOf(key)}.{view.Profile.Channel}");
                    StageTiles(json, tiles, stem, outputs, cancellation);
                    WriteAcross(json, view.Profile, tiles);
                    WriteDown(json, view.Profile, tiles, view.Options.DepthScaleOf(view.Profile));
                })));
            outputs.AddAsset(DataScript.PathOf(NameOf(key)), DataScript.Writer(script));
        }
    }

    /// <summary>
    /// The site stage: how echoes travel on each channel that is shown in time, and when its record ends.
    /// </summary>
    public static List<(int Channel, EchoPath Path, double Last)> ReadPaths(SiteContext site, LineRecord line)
    {
        try
        {
            string name = NameOf(line.Key);
            using var view = DataScript.Parse(name, site.ReadSaved(DataScript.PathOf(name)) ?? []);
            return
            [
                .. from picture in view.RootElement.GetProperty("pictures").EnumerateArray()
                   where picture.Child("echoPath") is not null
                   let path = picture.List("echoPath", number => number.GetDouble())
                   select (picture.GetProperty("channel").GetInt32(), new EchoPath(path[0], path[1]), path[2]),
            ];
        }
        catch (JsonException)
        {
            // The viewer cannot load it either, and says so.
            return [];
        }
    }

    /// <summary>Writes the properties of a depth scale.</summary>
    public static void WriteScale(Utf8JsonWriter json, DepthScale scale)
    {
        json.WriteNumbers("times", scale.Times);
        json.WriteNumbers("depths", scale.Depths);
        json.WriteValues(("source", scale.Describe()), ("isAssumed", scale.IsAssumed));
    }

    private static void StageTiles(
        Utf8JsonWriter json, TileSet tiles, string stem, LineOutputs outputs, CancellationToken cancellation)
    {
        for (int level = 0; level < tiles.Widths.Count - 1; level++)
        {
            for (int tile = 0; tile < tiles.CountAt(level); tile++)
            {
                cancellation.ThrowIfCancellationRequested();
                outputs.AddAsset(
                    InvariantText.Of($"{OutputFolder.AssetFolder}{stem}-{level}-{tile}.jpg"),
                    stream => tiles.Write(stream, level, tile));
            }
        }

        using var overview = new MemoryStream();
        tiles.Write(overview, tiles.Widths.Count - 1, 0);
        json.WriteBase64String("overview", overview.GetBuffer().AsSpan(0, (int)overview.Length));
        json.WriteValues(
            ("stem", stem), ("tileWidth", TileSet.TileWidth), ("rows", tiles.Rows),
            ("headroom", TileSet.Headroom), ("zero", tiles.Zero), ("hasGain", tiles.HasGain));
        json.WriteList("widths", tiles.Widths, json.WriteNumberValue);
    }

    private static void WriteAcross(Utf8JsonWriter json, GprProfile profile, TileSet tiles)
    {
        double[] columns = tiles.Columns;
        json.WriteValues(
            ("isByTrace", tiles.IsByTrace), ("traces", columns.Length), ("firstTrace", columns[0]),
            ("channel", profile.Channel), ("traceStep", tiles.TraceStep));
        json.WriteNumbers("across", [tiles.Across.From, tiles.Across.To]);
        json.WriteNumbers("ends", [Math.Min(columns[0], columns[^1]), Math.Max(columns[0], columns[^1])]);
        if (tiles.IsByTrace && profile.Table.Positions is { } positions)
        {
            json.WriteNumbers("positions", positions);
        }
    }

    private static void WriteDown(Utf8JsonWriter json, GprProfile profile, TileSet tiles, DepthScale? scale)
    {
        json.WriteValues(
            ("domain", profile.Domain), ("isMigrated", profile.Header.IsMigrated),
            ("isDepthAssumed", profile.Domain != GprDomain.Time && DepthScale.HasAssumedVelocity(profile)));
        json.WriteNumbers("down", [tiles.Down.From, tiles.Down.To]);
        json.WriteNumbers("signal", [tiles.Signal.From, tiles.Signal.To]);
        if (scale is not null)
        {
            json.WriteObject("depthScale", () => WriteScale(json, scale));
        }

        if (profile.Domain == GprDomain.Time)
        {
            var path = EchoPath.Of(profile);
            json.WriteNumbers("echoPath", [path.Surface, path.Separation, profile.Axis.Last]);
        }

        if (profile is { Domain: GprDomain.Elevation, Table.Elevations: { } elevations })
        {
            int[] traces = [.. profile.SpreadTraces(SurfacePlaces).OrderBy(trace => tiles.Columns[trace])];
            json.WriteObject("surface", () =>
            {
                json.WriteNumbers("alongs", traces.Select(trace => tiles.Columns[trace]));
                json.WriteNumbers("elevations", traces.Select(trace => elevations[trace]));
            });
        }
    }
}
