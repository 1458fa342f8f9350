namespace GprPS.Core.Interpretation;

/// <summary>
/// Proposes apexes: places where the phase agrees along the left flank, the top and the right flank of one hyperbola.
/// Only phase counts, so gain does not matter and one strong crossing event cannot carry a sum.
/// </summary>
internal static class ApexScan
{
    /// <summary>Moveout at the edge of the aperture, at most, in periods.</summary>
    public const double Periods = 2.5;

    /// <summary>The share of the aperture that counts as the top. There the moveout is about a quarter of a period.</summary>
    public const double TopShare = 0.35;

    private const double SlowestVelocity = 0.035;
    private const double FastestVelocity = 0.21;

    // Half a step moves the edge of the aperture by a sixth of a period.
    private const double VelocityStep = 1.07;
    private const int RowStep = 2;
    private const int TileWidth = 512;

    /// <summary>The apexes that deserve a fit, strongest first.</summary>
    public static List<Hyperbola> Run(EchoSection section, double separation, double radius, StepContext context)
    {
        int tiles = (section.TraceCount + TileWidth - 1) / TileWidth;
        var found = new List<(Hyperbola Curve, float Strength)>[tiles];
        context.For(tiles, 1, (tile, _) => found[tile] = ScanTile(section, tile * TileWidth, new Hyperbola(0, 0, 0, separation, radius), context.Cancellation));
        return [.. found.SelectMany(tile => tile).OrderByDescending(apex => apex.Strength).Select(apex => apex.Curve)];
    }

    private static List<(Hyperbola, float)> ScanTile(EchoSection section, int first, Hyperbola shape, CancellationToken cancellation)
    {
        // One more column on each side, so that a peak on the seam is compared with both of its neighbours.
        int from = Math.Max(0, first - 1);
        int width = Math.Min(section.TraceCount, first + TileWidth + 1) - from;
        int rows = section.SampleCount / RowStep;
        Hyperbola widest = shape with { ApexTime = section.TimeOf(section.SampleCount), Velocity = FastestVelocity };
        int margin = (int)Math.Min(section.TraceCount, (widest.Aperture(section.Period, Periods) / section.Spacing) + 1);
        var tile = new PhaseTile(section, from, width, margin);
        float[] strength = new float[rows * width];
        float[] velocity = new float[rows * width];
        int[] samples = new int[margin + 1];
        for (int row = 0; row < rows; row++)
        {
            cancellation.ThrowIfCancellationRequested();
            for (double v = SlowestVelocity; v <= FastestVelocity; v *= VelocityStep)
            {
                Hyperbola curve = shape with { ApexTime = section.TimeOf(row * RowStep), Velocity = v };
                int reach = Trace(section, curve, samples);
                if (curve.ApexTime >= section.Period / 2 && curve.Depth > 0 && reach >= 3)
                {
                    tile.KeepBest(samples.AsSpan(0, reach + 1), (float)v, strength.AsSpan(row * width, width), velocity.AsSpan(row * width, width));
                }
            }
        }

        var peaks = new List<(Hyperbola, float)>();
        for (int row = 0; row < rows; row++)
        {
            for (int x = first - from; x < Math.Min(width, first - from + TileWidth); x++)
            {
                int at = (row * width) + x;
                if (strength[at] > 0 && IsPeak(strength, width, row, x))
                {
                    Hyperbola apex = shape with { Position = section.PositionOf(from + x), ApexTime = section.TimeOf(row * RowStep) };
                    peaks.Add((apex with { Velocity = velocity[at] }, strength[at]));
                }
            }
        }

        return peaks;
    }

    // Fills in the sample that the curve crosses at each distance from its apex, and returns the last distance.
    private static int Trace(EchoSection section, Hyperbola curve, int[] samples)
    {
        int reach = (int)Math.Min(samples.Length - 1, curve.Aperture(section.Period, Periods) / section.Spacing);
        for (int k = 0; k <= reach; k++)
        {
            samples[k] = (int)(section.SampleAt(curve.TimeAt(k * section.Spacing)) + 0.5);
            if (samples[k] < 0 || samples[k] >= section.SampleCount)
            {
                return k - 1;
            }
        }

        return reach;
    }

    private static bool IsPeak(float[] strength, int width, int row, int x)
    {
        for (int r = Math.Max(0, row - 1); r <= Math.Min((strength.Length / width) - 1, row + 1); r++)
        {
            for (int c = Math.Max(0, x - 1); c <= Math.Min(width - 1, x + 1); c++)
            {
                if (strength[(r * width) + c] > strength[(row * width) + x])
                {
                    return false;
                }
            }
        }

        return true;
    }
}
