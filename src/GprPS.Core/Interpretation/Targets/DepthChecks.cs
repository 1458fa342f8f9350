using GprPS.Core.Hyperbolas;
using GprPS.Core.Signal;

namespace GprPS.Core.Interpretation;

/// <summary>Says when the depths of a line's targets are in doubt as a whole.</summary>
internal static class DepthChecks
{
    // The standard error, as a share of the velocity, up to which a fit may speak against the user.
    private const double GoodFit = 0.1;

    // Given over fitted velocity. Fits of thick targets are up to a tenth off, and little makes one read too slow.
    private const double MostAbove = 1.25;

    // Fitted over given velocity. A crossing 30° off square adds 15% to that tenth.
    private const double MostBelow = 1.35;

    // Either way, against poor fits and the detector's own estimates: over two of their standard deviations.
    private const double MostRough = 1.5;

    // In wavelengths. So wide a target echoes as a layer, and has no hyperbola to be found by.
    private const double LargestRadius = 3;

    // A joint or a lid lies in the surface, but hardly this share of a line's targets.
    private const double ManyEarly = 0.2;

    public static bool FitsWell(Echo echo) => echo is { IsLikely: true, VelocityError: <= GoodFit };

    /// <summary>The velocity that the arches fit over the one that was given, at the median; null if none fits.</summary>
    public static double? FittedOverGiven(IEnumerable<GprTarget> targets)
    {
        double[] ratios = [.. from target in targets
                              let source = TargetSource.Of(target)
                              where source is { Search.IsVelocityGiven: true }
                              let echo = source.Search.Echoes.Echoes[source.Echo]
                              where FitsWell(echo)
                              select echo.Curve.Velocity / target.Velocity];
        return ratios.Length > 0 ? Quantile.Median(ratios) : null;
    }

    /// <summary>Warns of a given velocity that the hyperbolas contradict.</summary>
    public static void CheckVelocity(Step step, LineEchoes line, GivenVelocity given)
    {
        Hyperbola[] good = [.. line.Echoes.Where(FitsWell).Select(echo => echo.Curve)];
        bool isRough = good.Length == 0;
        good = isRough ? [.. line.Echoes.Where(echo => echo.IsLikely).Select(echo => echo.Curve)] : good;
        if (good.Length == 0)
        {
            return;
        }

        double ratio = Quantile.Median(good.Select(curve => given.Impose(curve).Velocity / curve.Velocity));
        if (isRough ? ratio is > MostRough or < 1 / MostRough : ratio is > MostAbove or < 1 / MostBelow)
        {
            double used = Quantile.Median(good.Select(curve => given.Impose(curve).Velocity));
            string cure = ratio > 1 ? "Check it, and the distances along the line."
                : "Check it, and the distances along the line; it may be right if targets are crossed at a slant.";
            step.Warn(
                NoticeKinds.ContradictedVelocity,
                $"The given velocity is {used:G3} m/ns, but the hyperbolas fit {used / ratio:G2} m/ns. It is used, "
                + $"so the depths may be {(ratio > 1 ? "too deep" : "too shallow")}. {cure}");
        }
    }

    /// <summary>Warns of a given radius that none of the line's hyperbolas can have.</summary>
    public static void CheckRadius(Step step, LineEchoes line, double radius)
    {
        if (line.Echoes.Count > 0 && radius > LargestRadius * Physics.UsualVelocity * line.Period)
        {
            step.Warn(
                NoticeKinds.UncertainVelocity,
                $"A radius of {radius} m is too large for what this antenna sees, and makes the depths too shallow. "
                + $"If it was meant in centimetres, give {radius / 100}.");
        }
    }

    /// <summary>Warns if neither a fit nor a known depth gave the line a velocity.</summary>
    public static void CheckEvidence(Step step, TargetDepths depths)
    {
        if (depths.Targets.Any(target => target.IsEstimated))
        {
            step.Warn(
                NoticeKinds.AssumedVelocity,
                "No hyperbola of this line is clear enough to fit a velocity, so its depths rest on a rough estimate. "
                + "Go by MinimumDepth, or give a KnownDepth or a Velocity.");
        }
    }

    /// <summary>What to say of echoes that come before a wave could cross from one antenna to the other.</summary>
    public static Notice? EarlyEchoes(TargetEvidence line, IReadOnlyList<GprTarget> targets)
    {
        if (targets.Where(target => target.Time <= target.WaveletDelay).ToArray() is not [var first, ..] early)
        {
            return null;
        }

        string which = early.Length == 1
            ? InvariantText.Of($"The echo at {first.Position:0.###} m is")
            : InvariantText.Of($"{early.Length} echoes, the first at {first.Position:0.###} m, are");
        return line.IsVelocityGiven || (early.Length > 1 && early.Length >= ManyEarly * targets.Count)
            ? new(NoticeKinds.UnknownDepth, InvariantText.Of(
                $"{which} too early for a velocity of {first.Velocity:G3} m/ns and an antenna separation of "
                + $"{line.Separation} m. The depth is listed as 0 but is unknown, and other shallow depths are in "
                + $"doubt. Check both values, and Set-GprTimeZero."))
            : new(NoticeKinds.InSurface, $"{which} in the surface, as a joint or a lid is, and listed at a depth of 0.");
    }
}
