using System.Numerics;
using GprPS.Core.Signal;

namespace GprPS.Core.Hyperbolas;

/// <summary>
/// Times the top mat of each line as the other lines time it. The envelopes of the direct wave and of a few bars leave
/// a line early or late as a whole, by a twentieth of a period. With one instrument over like bars, that shows as a
/// phase.
/// </summary>
internal static class MatAlignment
{
    // Lines whose mats lie within this many periods of each other are compared, if there are this many.
    private const double MatThickness = 1.25;
    private const int FewestLines = 3;

    // On each side. More would add nothing, and the work would grow with the square of their number.
    private const int MostLines = 50;

    // Lines that agree less, or one that is more radians out of phase, lie over other bars.
    private const double LeastAgreement = 0.8, FarthestPhase = 1;

    public static IReadOnlyList<LineEchoes> Apply(IReadOnlyList<LineEchoes> lines)
    {
        TopMat?[] mats = [.. lines.Select(TopMatOf)];
        TopMat?[] Around(int line) =>
            mats.AsSpan()[Math.Max(0, line - MostLines)..Math.Min(mats.Length, line + MostLines + 1)]
            .ToArray();
        return [.. lines.Select((line, k) => mats[k] is { } mat ? Aligned(line, mat, Around(k)) : line)];
    }

    private static TopMat? TopMatOf(LineEchoes line)
    {
        Echo[] bars = [.. line.Echoes.Where(echo => echo is { IsLikely: true, MatPhase: not null })];
        double top = bars.Select(bar => bar.Curve.ApexTime).DefaultIfEmpty().Min();
        bars = Array.FindAll(bars, bar => bar.Curve.ApexTime < top + (2 * MatThickness * line.Period));
        return bars.Length == 0 ? null : new(
            Quantile.Median(bars.Select(bar => bar.Curve.ApexTime)),
            bars.Select(bar => Complex.FromPolarCoordinates(1, bar.MatPhase!.Value)).Aggregate(Complex.Add).Phase);
    }

    private static LineEchoes Aligned(LineEchoes line, TopMat mat, TopMat?[] mats)
    {
        bool IsNear(double time) => Math.Abs(time - mat.Time) < MatThickness * line.Period;
        Complex[] leads = [.. mats.OfType<TopMat>().Where(other => IsNear(other.Time))
            .Select(other => Complex.FromPolarCoordinates(1, mat.Phase - other.Phase))];
        Complex lead = leads.Aggregate(Complex.Add) / leads.Length;
        if (leads.Length < FewestLines || lead.Magnitude < LeastAgreement || Math.Abs(lead.Phase) > FarthestPhase)
        {
            return line;
        }

        double delay = -lead.Phase / (2 * Math.PI) * line.Period;
        Hyperbola Delayed(Hyperbola curve) =>
            curve with { ApexTime = Math.Max(curve.ApexTime + delay, curve.ApexTime / 2) };
        return line with
        {
            Echoes = [.. line.Echoes.Select(echo => echo.MatPhase is not null && IsNear(echo.Curve.ApexTime)
                ? echo with { Curve = Delayed(echo.Curve) }
                : echo)],
        };
    }

    private sealed record TopMat(double Time, double Phase);
}
