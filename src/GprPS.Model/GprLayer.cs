using System.Globalization;

namespace GprPS;

/// <summary>
/// A layer along one line, such as asphalt, a slab or ice. Each list has a value for every trace, by rising position,
/// and null where the layer's floor was not traced. Where the layer is too thin to measure, only the ranges have one.
/// </summary>
public sealed class GprLayer : IGprObject
{
    // In trace spacings. A position that was rounded for a table still finds its trace.
    private const double SameTrace = 0.02;

    private readonly double[] positions;

    internal GprLayer(string line, int channel, int number, TraceTable table, LayerColumns columns)
    {
        (Line, Channel, Number, Table, Columns) = (line, channel, number, table, columns);
        positions = table.Positions!;
        Positions = Array.AsReadOnly(positions);
        var (traced, thin, measured, sum) = (0, 0, 0, 0.0);
        for (int trace = 0; trace < positions.Length; trace++)
        {
            double thickness = columns.Thicknesses[trace];
            (traced, thin) = (traced + (columns.IsTraced(trace) ? 1 : 0), thin + (columns.IsThin(trace) ? 1 : 0));
            (measured, sum) = double.IsNaN(thickness) ? (measured, sum) : (measured + 1, sum + thickness);
            if (thickness < (LeastThickness ?? double.MaxValue))
            {
                (LeastThickness, ThinnestPosition) = (thickness, positions[trace]);
            }
        }

        (TracedShare, ThinShare) = ((double)traced / positions.Length, (double)thin / positions.Length);
        MeanThickness = measured > 0 ? sum / measured : null;

        // The thinnest place that was measured is not the thinnest, then.
        if (thin > 0)
        {
            (LeastThickness, ThinnestPosition) =
                (null, positions[Enumerable.Range(0, positions.Length).First(columns.IsThin)]);
        }
    }

    /// <summary>The line that it lies under.</summary>
    public string Line { get; }

    /// <summary>The channel that it was traced in, from 1.</summary>
    public int Channel { get; }

    /// <summary>From 1 at the top. It is the same on all lines that were searched together.</summary>
    public int Number { get; }

    /// <summary>Distances along the line, in m.</summary>
    public IReadOnlyList<double> Positions { get; }

    /// <summary>When the centre of its floor's echo arrives, in ns on the profile's axis.</summary>
    public IReadOnlyList<double?> Times => field ??= Listed(Columns.Times);

    /// <summary>From the surface to its floor, in m.</summary>
    public IReadOnlyList<double?> Depths => field ??= Listed(Columns.Depths);

    /// <summary>From the floor above to its own, in m. It is also null where the floor above was not traced.</summary>
    public IReadOnlyList<double?> Thicknesses => field ??= Listed(Columns.Thicknesses);

    /// <summary>The shallow end of the range that holds the true depth nine times in ten, in m.</summary>
    public IReadOnlyList<double?> MinimumDepths => field ??= Listed(Columns.MinimumDepths);

    /// <summary>The deep end of that range, in m.</summary>
    public IReadOnlyList<double?> MaximumDepths => field ??= Listed(Columns.MaximumDepths);

    /// <summary>
    /// The thin end of the range that holds the true thickness nine times in ten, in m. Judge ice by it.
    /// </summary>
    public IReadOnlyList<double?> MinimumThicknesses => field ??= Listed(Columns.MinimumThicknesses);

    /// <summary>The thick end of that range, in m.</summary>
    public IReadOnlyList<double?> MaximumThicknesses => field ??= Listed(Columns.MaximumThicknesses);

    /// <summary>The mean of its thicknesses, in m.</summary>
    public double? MeanThickness { get; }

    /// <summary>The least of its thicknesses, in m. It is null if any part is too thin to measure.</summary>
    public double? LeastThickness { get; }

    /// <summary>Where it is thinnest, or first too thin to measure, in m along the line.</summary>
    public double? ThinnestPosition { get; }

    /// <summary>The share of the traces that have a depth, from 0 to 1.</summary>
    public double TracedShare { get; }

    /// <summary>The share of the traces where it is too thin to part from the direct wave, from 0 to 1.</summary>
    public double ThinShare { get; }

    /// <summary>The mean velocity within it, in m/ns.</summary>
    public double Velocity { get; internal init; }

    /// <summary>Where that velocity comes from.</summary>
    public GprVelocitySource VelocitySource { get; internal init; }

    string IGprObject.FileStem => $"{Line}.layers";

    string IGprObject.Subject => ToString();

    /// <summary>The traces' positions and places.</summary>
    internal TraceTable Table { get; }

    internal LayerColumns Columns { get; }

    /// <summary>The depth of its floor at a position, in m; null in a gap, and beyond the line.</summary>
    /// <param name="position">In m along the line.</param>
    public double? GetDepth(double position) => At(Columns.Depths, position);

    /// <summary>Its thickness at a position, in m; null in a gap, and beyond the line.</summary>
    /// <param name="position">In m along the line.</param>
    public double? GetThickness(double position) => At(Columns.Thicknesses, position);

    /// <inheritdoc/>
    public override string ToString() => string.Format(CultureInfo.InvariantCulture, "{0} layer {1}", Line, Number);

    private static System.Collections.ObjectModel.ReadOnlyCollection<double?> Listed(float[] values) =>
        Array.AsReadOnly(Array.ConvertAll(values, value => float.IsNaN(value) ? null : (double?)value));

    private double? At(float[] values, double position)
    {
        var between = Bracket.Find(positions, position);
        double slack = SameTrace * (positions[^1] - positions[0]) / positions.Length;
        double value = Math.Abs(positions[between.Nearest] - position) <= slack ? values[between.Nearest]
            : between.Lower == between.Upper ? double.NaN
            : between.Blend(values[between.Lower], values[between.Upper]);
        return double.IsNaN(value) ? null : value;
    }
}
