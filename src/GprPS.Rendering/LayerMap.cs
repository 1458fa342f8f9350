using GprPS.Core.Interpretation;
using GprPS.Core.Signal;

namespace GprPS.Rendering;

/// <summary>The thickness of one layer in plan. Each dot shows the thinnest of the traces that it stands for.</summary>
internal static class LayerMap
{
    private const int MostDots = 4000, FewestDots = 2, MostDotsOnLine = 300;

    /// <summary>Null where the layer has no place, by X and Y or by GPS.</summary>
    /// <param name="layers">The layer on each line that shows it.</param>
    /// <param name="tracks">The traces of all lines, also of those that do not.</param>
    public static PointMap? Of(IReadOnlyList<GprLayer> layers, IReadOnlyList<TraceTable> tracks)
    {
        bool isInPlane = tracks.Count(track => track.X is not null) >= tracks.Count(PlanLayout.HasGps);
        (double Latitude, double Longitude) origin = tracks.Where(PlanLayout.HasGps)
            .SelectMany(
                track => track.Latitudes!.Zip(track.Longitudes!, (latitude, longitude) => (latitude, longitude)))
            .FirstOrDefault(place => double.IsFinite(place.latitude + place.longitude));
        var plane = new LocalPlane(origin.Latitude, origin.Longitude);
        (double X, double Y) PlaceOf(TraceTable table, int trace) => isInPlane
            ? (table.X?[trace] ?? double.NaN, table.Y?[trace] ?? double.NaN)
            : plane.ToMetres(table.Latitudes?[trace] ?? double.NaN, table.Longitudes?[trace] ?? double.NaN);
        int dots = Math.Clamp(MostDots / tracks.Count, FewestDots, MostDotsOnLine);
        IEnumerable<IEnumerable<int>> Bins(TraceTable table) =>
            Enumerable.Range(0, table.Count).GroupBy(trace => (long)trace * dots / table.Count);

        // Where the floor above is missing on most lines, the depth of this one still makes a map.
        bool isOfDepth = layers.Sum(layer => layer.Columns.Thicknesses.Count(float.IsFinite))
            < layers.Sum(layer => layer.Columns.Depths.Count(float.IsFinite)) / 2;
        (double X, double Y, double Value)[] points = [.. layers.SelectMany(layer =>
        {
            float[] values = isOfDepth ? layer.Columns.Depths : layer.Columns.Thicknesses;
            double Value(int trace) => layer.Columns.IsThin(trace) ? 0 : values[trace];
            return from bin in Bins(layer.Table)
                   from trace in bin.Where(trace => !double.IsNaN(Value(trace))).OrderBy(Value).Take(1)
                   let place = PlaceOf(layer.Table, trace)
                   where double.IsFinite(place.X + place.Y)
                   select (place.X, place.Y, Value(trace));
        })];
        string quantity = isOfDepth ? "Depth of the floor" : "Thickness";
        string?[] notes =
        [
            isInPlane ? null : PointMapFigure.OriginNote(origin.Latitude, origin.Longitude),
            layers.Any(layer => layer.ThinShare > 0) ? "0 where too thin to measure" : null,
            layers.Any(layer => layer.VelocitySource == GprVelocitySource.Assumed) ? "at an assumed velocity" : null,
        ];

        // The thinnest are drawn last, so that no dot covers them.
        return points.Length == 0 ? null : new(
            InvariantText.Of($"{quantity} of layer {layers[0].Number}"), quantity,
            [.. points.OrderByDescending(point => point.Value)])
        {
            Axes = isInPlane ? ("X", "Y") : ("East", "North"),
            IsOfDepths = true,
            Note = Page.Join(notes),
            HasEdgedDots = false,
            Lines = [.. tracks.Select(
                table => (IReadOnlyList<(double X, double Y)>)[.. Bins(table).Select(bin => bin.First())
                .Append(table.Count - 1).Select(trace => PlaceOf(table, trace))
                .Where(place => double.IsFinite(place.X + place.Y))])
                .Where(line => line.Count > 1)],
        };
    }
}
