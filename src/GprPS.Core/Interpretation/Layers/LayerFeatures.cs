using GprPS.Core.Formats;
using GprPS.Core.Signal;

namespace GprPS.Core.Interpretation;

/// <summary>A layer on a map: short pieces of its line, which a map program can colour by their thickness.</summary>
internal static class LayerFeatures
{
    // In m. A metre is what roads are reported by, and a slab's line still gets this many pieces.
    private const double PieceLength = 1;
    private const int FewestPieces = 10;

    public static MapFeature[] Of(GprLayer layer)
    {
        var (columns, count) = (layer.Columns, layer.Table.Count);
        double step = LayerSummary.LengthOf(layer.Table) / count;
        int span = (int)Math.Max(1, Math.Min(Math.Round(PieceLength / step), count / FewestPieces));

        // Each piece ends where the next begins.
        return [.. from isKind in new Func<int, bool>[] { columns.IsTraced, columns.IsThin }
                   from run in Runs.Of([.. Enumerable.Range(0, count).Select(isKind)])
                   from piece in Enumerable.Range(0, Math.Max(1, (run.End - run.First - 2 + span) / span))
                   let first = run.First + (piece * span)
                   orderby first
                   select Piece(layer, [.. Enumerable.Range(first, Math.Min(span + 1, run.End - first))])];
    }

    private static MapFeature Piece(GprLayer layer, int[] traces)
    {
        var (columns, table) = (layer.Columns, layer.Table);
        double? Over(float[] values, Func<IEnumerable<double>, double> pick) =>
            traces.Select(trace => (double)values[trace]).Where(double.IsFinite).ToArray() is { Length: > 0 } known
                ? Math.Round(pick(known), MapFeature.MetreDecimals)
                : null;
        static double? At(double[]? values, int trace) =>
            values?[trace] is { } value && double.IsFinite(value) ? value : null;
        MapPoint PointOf(int trace) =>
            MapPoint.Of(
                At(table.Latitudes, trace), At(table.Longitudes, trace), At(table.X, trace), At(table.Y, trace)) with
            {
                Depth = columns.IsTraced(trace) ? columns.Depths[trace] : 0,
            };
        var (from, to) = (table.Positions![traces[0]], table.Positions[traces[^1]]);

        // A lone trace is a line of no length, so that a Shapefile of layers holds one kind of shape.
        return new(
            MapLayer.Layers,
            InvariantText.Of($"{layer} at {from:0.##} m"),
            [.. traces.Concat(traces.Length == 1 ? traces : []).Select(PointOf)],
            [
                ("Line", layer.Line), ("Channel", layer.Channel), ("Layer", layer.Number),
                ("From", Math.Round(from, MapFeature.MetreDecimals)), ("To", Math.Round(to, MapFeature.MetreDecimals)),
                ("Depth", Over(columns.Depths, Enumerable.Average)),
                ("Thickness", Over(columns.Thicknesses, Enumerable.Average)),
                ("MinimumDepth", Over(columns.MinimumDepths, Enumerable.Min)),
                ("MaximumDepth", Over(columns.MaximumDepths, Enumerable.Max)),
                ("MinimumThickness", Over(columns.MinimumThicknesses, Enumerable.Min)),
                ("MaximumThickness", Over(columns.MaximumThicknesses, Enumerable.Max)),
            ]);
    }
}
