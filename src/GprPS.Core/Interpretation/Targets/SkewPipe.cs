using GprPS.Core.Signal;

namespace GprPS.Core.Interpretation;

/// <summary>A target on the plan, in m, with the unit vector along its line there.</summary>
internal sealed record PlanTarget(GprTarget Target, double X, double Y, (double X, double Y) Heading);

/// <summary>
/// A straight pipe that neighbouring lines cross at an angle. Its hyperbolas are wider by 1 / cos(angle), and so are their
/// fitted velocities and depths too large. One line cannot tell; a grid can.
/// </summary>
/// <param name="Targets">Its target on each line, in order.</param>
/// <param name="Degrees">How far off square the lines cross it.</param>
internal sealed record SkewPipe(IReadOnlyList<GprTarget> Targets, double Degrees)
{
    // Three stones line up by chance too often.
    private const int FewestLines = 4;

    // Below this the error is under 4%, and a crooked start of the lines explains as much.
    private const double LeastDegrees = 15;

    // In line spacings: the step from line to line at 65° off square, and how far a target may lie beside the pipe.
    private const double LongestStep = 2.4;
    private const double Straightness = 0.5;

    /// <summary>The median of the fitted depths, m.</summary>
    public double FittedDepth => Quantile.Median(Targets.Select(target => target.Depth));

    /// <summary>The depth with the angle taken out, m.</summary>
    public double Depth => FittedDepth * Math.Cos(Degrees * Math.PI / 180);

    /// <summary>Follows targets from line to line. The lines must be in their order across the grid.</summary>
    public static List<SkewPipe> Find(IReadOnlyList<PlanTarget[]> lines, double lineSpacing)
    {
        var chains = new List<List<PlanTarget>>();
        var chainOf = new Dictionary<PlanTarget, List<PlanTarget>>();
        for (int line = 0; line < lines.Count; line++)
        {
            foreach (PlanTarget target in lines[line])
            {
                PlanTarget? before = line == 0 ? null : Partner(target, lines[line - 1], lineSpacing);
                if (before is null || Partner(before, lines[line], lineSpacing) != target)
                {
                    chains.Add(chainOf[target] = [target]);
                }
                else
                {
                    (chainOf[target] = chainOf[before]).Add(target);
                }
            }
        }

        return [.. chains.Where(chain => chain.Count >= FewestLines).Select(chain => Judge(chain, lineSpacing)).OfType<SkewPipe>()];
    }

    // The nearest target at about the same time.
    private static PlanTarget? Partner(PlanTarget target, PlanTarget[] others, double lineSpacing) => others
        .Where(other => Math.Abs(other.Target.Time - target.Target.Time) < 0.15 * target.Target.Time && Distance(target, other) < LongestStep * lineSpacing)
        .OrderBy(other => Distance(target, other)).FirstOrDefault();

    private static double Distance(PlanTarget from, PlanTarget to) => PlanTrack.Length(to.X - from.X, to.Y - from.Y);

    private static SkewPipe? Judge(List<PlanTarget> chain, double lineSpacing)
    {
        (PlanTarget first, PlanTarget last) = (chain[0], chain[^1]);
        double length = Distance(first, last), x = (last.X - first.X) / length, y = (last.Y - first.Y) / length;
        bool isStraight = chain.All(target => Math.Abs(((target.X - first.X) * y) - ((target.Y - first.Y) * x)) < Straightness * lineSpacing);
        if (!isStraight || length < lineSpacing)
        {
            return null;
        }

        double sine = Quantile.Median(chain.Select(target => Math.Abs((target.Heading.X * x) + (target.Heading.Y * y))));
        double degrees = Math.Asin(Math.Min(sine, 1)) * 180 / Math.PI;
        return degrees >= LeastDegrees ? new([.. chain.Select(target => target.Target)], degrees) : null;
    }
}
