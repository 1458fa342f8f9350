using GprPS.Core.Hyperbolas;
using GprPS.Core.Signal;

namespace GprPS.Core.Interpretation;

/// <summary>Makes the target that a person added. It has no fit, so it takes the velocity of those around it.</summary>
internal static class AddedTarget
{
    // The targets nearest in time that lend their velocity.
    private const int Lenders = 5;

    // Half the range of a lent velocity, as a share of it, and of an assumed one; and of a picked time, in periods.
    private const double LentError = 0.15, AssumedError = 0.4, PickError = 0.25;

    /// <summary>How far beyond an end of its line it may lie, in m: a wavelength.</summary>
    public static double MarginOf(TargetEvidence line) => Physics.UsualVelocity * line.Echoes.Period;

    /// <summary>Why no echo can be what a row says, with the target that its time gives; null if one can.</summary>
    /// <inheritdoc cref="Of" path="/param"/>
    public static CorrectionUse? Refusal(
        Correction row, TargetEvidence line, IReadOnlyList<GprTarget> around, double? fallback)
    {
        // A velocity may be off by this factor: a lent one by a slanted pipe, and an assumed one from wet clay to ice.
        double doubt = around.Count > 0 || fallback is not null ? 1 + AssumedError : 1 + (2 * AssumedError);
        GprTarget target = Of(row.Time is null ? row : row with { Depth = null }, line, around, fallback);
        if ((row.Time ?? line.Surface + ((target.Time - line.Surface) / doubt)) > line.RecordEnd)
        {
            return new(row, CorrectionOutcome.BelowRecord);
        }

        return row.Depth * doubt < target.MinimumDepth || row.Depth > target.MaximumDepth * doubt
            ? new(row, CorrectionOutcome.DepthAgainstTime, target)
            : null;
    }

    /// <summary>A given depth or time is listed as it is. It has a range, since it may be an estimate.</summary>
    /// <param name="row">It adds a target.</param>
    /// <param name="line">The channel that it lies on.</param>
    /// <param name="around">Targets with their final velocities.</param>
    /// <param name="fallback">The velocity without those, in m/ns; null to assume one.</param>
    public static GprTarget Of(Correction row, TargetEvidence line, IReadOnlyList<GprTarget> around, double? fallback)
    {
        double guess = row.Time - line.Surface ?? 2 * row.Depth!.Value / (fallback ?? Physics.UsualVelocity);
        double velocity = Quantile.Median(around
            .OrderBy(target => Math.Abs(target.Time - target.WaveletDelay - guess))
            .ThenBy(target => Math.Abs(target.Position - row.Position))
            .Take(Lenders).Select(target => target.Velocity).DefaultIfEmpty(fallback ?? Physics.UsualVelocity));
        double share = around.Count > 0 || fallback is not null ? LentError : AssumedError;
        double late = PickError * line.Echoes.Period;
        double DepthAt(double factor, double delay) =>
            new Hyperbola(0, Math.Max(0, guess + delay), factor * velocity, line.Separation, 0).Depth;
        return line.Course.PlaceAt(row.Position).Put(new(line.Line)
        {
            Channel = line.Channel,
            Position = row.Position,
            Time = row.Time ?? line.Surface + (2 * row.Depth!.Value / velocity),
            Depth = row.Depth ?? DepthAt(1, 0),
            MinimumDepth = row.Depth * (1 - LentError) ?? DepthAt(1 - share, -late),
            MaximumDepth = row.Depth * (1 + LentError) ?? DepthAt(1 + share, late),
            Velocity = velocity,
            Amplitude = double.NaN,
            Confidence = 1,
            Label = row.Label,

            // A given time is that of the echo, so its ring is drawn there.
            AntennaSeparation = row.Time is null ? line.Separation : 0,
            WaveletDelay = line.Surface,
        });
    }
}
