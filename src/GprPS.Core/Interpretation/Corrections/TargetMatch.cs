namespace GprPS.Core.Interpretation;

/// <summary>Finds the target that a correction means, though a later version may have moved it a little.</summary>
internal static class TargetMatch
{
    /// <summary>As a share of the limit of a match. Nearer than this, a target to add is one that was found.</summary>
    public const double SameEcho = 0.4;

    // In wavelengths along the line. Two targets nearer than this make one echo.
    private const double Reach = 0.5;

    // A depth may be off by this share, as when a pipe's angle is taken out, and a time by these periods.
    private const double DepthShare = 0.35, TimeReach = 1;

    // As a share of that. Versions move a depth by a tenth or so, and a row farther off may mean another target.
    private const double Close = 0.5;

    // The best must miss by less than this share of what the next does.
    private const double Clearly = 1.0 / 3;

    /// <summary>The index of the target, or of the nearest if none matches; -1 if there is none.</summary>
    public static (CorrectionOutcome Outcome, int Index) Find(
        Correction row, IReadOnlyList<GprTarget> targets, double period)
    {
        var (best, next) = ((Miss: double.MaxValue, Index: -1), double.MaxValue);
        for (int k = 0; k < targets.Count; k++)
        {
            double miss = Miss(row, targets[k], period);
            (best, next) = miss < best.Miss ? ((miss, k), best.Miss) : (best, Math.Min(next, miss));
        }

        return (
            best.Miss > 1 ? CorrectionOutcome.NoTarget
                : next <= 1 && best.Miss >= Clearly * next ? CorrectionOutcome.SeveralTargets
                : MissDown(row, targets[best.Index], period) > Close ? CorrectionOutcome.OtherDepth
                : CorrectionOutcome.Applied,
            best.Index);
    }

    /// <summary>1 at the limit of a match.</summary>
    public static double Miss(Correction row, GprTarget target, double period)
    {
        if (row.Channel is { } channel && channel != target.Channel)
        {
            return double.MaxValue;
        }

        return Math.Max(Math.Abs(row.Position - target.Position) / ReachOf(period), MissDown(row, target, period));
    }

    /// <summary>How near that is: in m along the line or down, in ns, and as a share of a depth.</summary>
    public static (double Along, double Late, double DepthShare) SameEchoWithin(double period) =>
        (SameEcho * ReachOf(period), SameEcho * TimeReach * period, SameEcho * DepthShare);

    private static double ReachOf(double period) => Reach * Physics.UsualVelocity * period;

    // A time may be copied from a table, or read off the radargram. A row that has both must fit with both.
    private static double MissDown(Correction row, GprTarget target, double period) => Math.Max(
        row.Time is { } time
            ? Math.Min(Math.Abs(time - target.Time), Math.Abs(time - target.GetEchoTime(target.Position)))
                / (TimeReach * period)
            : 0,
        row.Depth is { } depth
            ? Math.Abs(depth - target.Depth) / Math.Max(ReachOf(period), DepthShare * Math.Max(depth, target.Depth))
            : 0);
}
