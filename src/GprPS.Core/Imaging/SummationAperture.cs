using GprPS.Core.Geometry;

namespace GprPS.Core.Imaging;

/// <summary>Which traces add to an image trace, and the length of line that each stands for.</summary>
internal sealed class SummationAperture
{
    private const double TaperedShare = 0.25;
    private readonly double[] along;
    private readonly double reach;

    private SummationAperture(double[] along, double[]? unevenWidths, int traces)
    {
        this.along = along;
        IsEven = unevenWidths is null;
        Traces = traces;
        Spacing = along[^1] / (along.Length - 1);
        Lags = Math.Min(traces / 2, along.Length - 1);
        reach = ((traces / 2) + 1) * Spacing;
        Widths = unevenWidths ?? [Spacing];
    }

    public bool IsEven { get; }

    /// <summary>The aperture in all, in traces of the mean spacing.</summary>
    public int Traces { get; }

    public double Spacing { get; }

    /// <summary>How many traces on each side add, on an even line.</summary>
    public int Lags { get; }

    /// <summary>One for each trace; a single one on an even line.</summary>
    public double[] Widths { get; }

    /// <summary>By default the aperture holds every flank that the record can: a dip of 60° at its last sample.</summary>
    public static SummationAperture Choose(Step step, GprProfile section, GprVelocityModel rms, int? traces)
    {
        double[] positions = step.RequirePositions(section);
        double direction = Math.Sign(positions[^1] - positions[0]);
        double[] along = [.. positions.Select(position => (position - positions[0]) * direction)];
        if (along[^1] == 0)
        {
            throw step.Fail(
                "SingleTrace",
                GprErrorKind.InvalidOperation,
                "The line has no length: it ends where it starts.",
                "Migration needs traces along a line; check the positions, or set them with Set-GprGeometry -Spacing.");
        }

        if (along.Where((distance, i) => i > 0 && distance < along[i - 1]).Any())
        {
            throw step.Fail(
                "PositionsTurnBack",
                GprErrorKind.InvalidOperation,
                "The positions turn back along the line.",
                "Run Set-GprTraceSpacing first.");
        }

        double deepest = rms.PositionKnots.Max(position => rms.GetVelocity(position, section.Axis.Last))
            * Math.Max(section.Axis.Last, 0) / 2;
        double half = Math.Ceiling(Math.Sin(Math.PI / 3) * deepest * (along.Length - 1) / along[^1]);
        double[]? widths = section.EvenSpacing() is null ? TraceWidths.Of(step, section) : null;
        var aperture = new SummationAperture(along, widths, traces ?? ((2 * (int)Math.Clamp(half, 1, 1e8)) + 1));
        step.With("Aperture", aperture.Traces);
        if (!aperture.IsEven)
        {
            step.Note(
                $"The spacing is uneven: each trace counts for the length that it covers, and the aperture is "
                + $"{aperture.Traces * aperture.Spacing} m wide.");
        }

        return aperture;
    }

    public double Distance(int one, int other) => Math.Abs(along[one] - along[other]);

    /// <summary>1 over the inner part, then half a cosine down to 0 just past the last trace.</summary>
    public double Taper(double distance) =>
        0.5 - (0.5 * Math.Cos(Math.PI * Math.Clamp((1 - (distance / reach)) / TaperedShare, 0, 1)));

    /// <summary>The traces that add to a range of image traces. On an even line they may lie beyond its ends.</summary>
    public (int First, int End) InputsOf(int first, int end) => IsEven
        ? (first - Lags, end + Lags)
        : (Bracket.Find(along, along[first] - reach).Lower, Bracket.Find(along, along[end - 1] + reach).Upper + 1);
}
