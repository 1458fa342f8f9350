using SkiaSharp;

namespace GprPS.Rendering;

/// <summary>
/// Values along a layer as shapes on a plot. Of the traces in one column of pixels it keeps the least and the greatest,
/// so a long line loses no thin place and makes no large file.
/// </summary>
internal sealed class LayerCourse
{
    private readonly Plot plot;
    private readonly GprProfile profile;
    private readonly TraceFinder traces;
    private readonly double[] own;
    private readonly float[] across;

    public LayerCourse(Plot plot, GprLayer layer, GprProfile profile, bool isByTrace)
    {
        (this.plot, this.profile) = (plot, profile);
        (own, traces) = (layer.Table.Positions!, new(profile.Table.Positions!));

        // A little more than the plot shows, so that the line runs out of it.
        Extent shown = plot.Across.Padded(0.05);
        across = new float[own.Length];
        for (int k = 0; k < own.Length; k++)
        {
            double column = isByTrace ? traces.Nearest(own[k]) : own[k];
            across[k] = traces.Along.Contains(own[k]) && shown.Contains(column) ? plot.PointAt(column, 0).X : float.NaN;
        }
    }

    /// <summary>The height of the profile's surface at a trace of the layer, in m.</summary>
    public double Elevation(int trace) => profile.Table.Elevations?[traces.Nearest(own[trace])] ?? double.NaN;

    /// <summary>One for each stretch without a gap.</summary>
    public List<SKPoint[]> Lines(float[] values) => Stretches(values, values).ConvertAll(columns => (SKPoint[])
    [
        .. columns.SelectMany(column => column.Low == column.High
            ? [new SKPoint(column.X, Down(column.Low))]
            : new SKPoint[] { new(column.X, Down(column.Low)), new(column.X, Down(column.High)) }),
        .. columns.Count == 1 ? [new SKPoint(columns[0].X + 1, Down(columns[0].High))] : Array.Empty<SKPoint>(),
    ]);

    /// <summary>The outline of what lies between two values, for each stretch.</summary>
    public List<SKPoint[]> Bands(float[] lows, float[] highs) =>
        Stretches(lows, highs).ConvertAll(columns => (SKPoint[])
    [
        .. columns.Select(column => new SKPoint(column.X - 0.5f, Down(column.Low))),
        .. Enumerable.Reverse(columns).Select(column => new SKPoint(column.X + 0.5f, Down(column.High))),
    ]);

    private float Down(float value) => plot.PointAt(0, value).Y;

    // A gap narrower than a pixel does not show.
    private List<List<(float X, float Low, float High)>> Stretches(float[] lows, float[] highs)
    {
        var stretches = new List<List<(float X, float Low, float High)>>();
        bool isAfterGap = true;
        for (int k = 0; k < across.Length; k++)
        {
            if (float.IsNaN(lows[k] + across[k]))
            {
                isAfterGap = true;
                continue;
            }

            float distance = stretches.Count == 0 ? float.MaxValue : Math.Abs(across[k] - stretches[^1][^1].X);
            if (distance < 1)
            {
                var (x, low, high) = stretches[^1][^1];
                stretches[^1][^1] = (x, Math.Min(low, lows[k]), Math.Max(high, highs[k]));
            }
            else if (isAfterGap && distance >= 2)
            {
                stretches.Add([(across[k], lows[k], highs[k])]);
            }
            else
            {
                stretches[^1].Add((across[k], lows[k], highs[k]));
            }

            isAfterGap = false;
        }

        return stretches;
    }
}
