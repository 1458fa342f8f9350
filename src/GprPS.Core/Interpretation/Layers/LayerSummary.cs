namespace GprPS.Core.Interpretation;

/// <summary>The thinnest place of a layer.</summary>
/// <param name="Layer">On its line.</param>
/// <param name="Position">In m.</param>
/// <param name="Thickness">In m; null where it is too thin to measure.</param>
/// <param name="Minimum">The thin end of its range.</param>
/// <param name="Maximum">The thick end.</param>
internal sealed record ThinPlace(GprLayer Layer, double Position, double? Thickness, double Minimum, double Maximum);

/// <summary>One layer over one or more lines. Every metre counts alike, however close the traces are.</summary>
/// <param name="Mean">Of its thickness, in m; null where the floor above is nowhere traced with it.</param>
/// <param name="Spread">The standard deviation of that.</param>
/// <param name="Thinnest">Null without a thickness.</param>
/// <param name="Depth">The mean depth of its floor, in m.</param>
/// <param name="TracedLength">In m.</param>
internal sealed record LayerSummary(
    double? Mean, double? Spread, ThinPlace? Thinnest, double? Depth, double TracedLength)
{
    /// <summary>What the traces of a line cover, in m.</summary>
    public static double LengthOf(TraceTable traces) =>
        (traces.Positions![^1] - traces.Positions[0]) * traces.Count / (traces.Count - 1);

    public static LayerSummary Of(IReadOnlyList<GprLayer> layers)
    {
        double measured = 0, sum = 0, squares = 0, traced = 0, depths = 0;
        foreach (GprLayer layer in layers)
        {
            double step = LengthOf(layer.Table) / layer.Table.Count;
            foreach (float thickness in layer.Columns.Thicknesses.Where(float.IsFinite))
            {
                (measured, sum, squares) =
                    (measured + step, sum + (step * thickness), squares + (step * thickness * thickness));
            }

            foreach (float depth in layer.Columns.Depths.Where(float.IsFinite))
            {
                (traced, depths) = (traced + step, depths + (step * depth));
            }
        }

        double? mean = measured > 0 ? sum / measured : null;
        return new(
            mean,
            mean is { } known ? Math.Sqrt(Math.Max(0, (squares / measured) - (known * known))) : null,
            layers.Where(layer => layer.ThinnestPosition is not null).OrderBy(layer => layer.LeastThickness ?? 0)
                .Select(ThinnestOf).FirstOrDefault(),
            traced > 0 ? depths / traced : null,
            traced);
    }

    private static ThinPlace ThinnestOf(GprLayer layer)
    {
        double position = layer.ThinnestPosition!.Value;
        int trace = Bracket.Find(layer.Table.Positions!, position).Nearest;
        return new(
            layer, position, layer.LeastThickness, layer.Columns.MinimumThicknesses[trace],
            layer.Columns.MaximumThicknesses[trace]);
    }
}
