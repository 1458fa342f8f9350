using GprPS.Core.Geometry;
using GprPS.Core.Signal;

namespace GprPS.Core.Processing;

/// <summary>
/// Where depths count from: the time at which the centre of the wavelet left the transmitter. That is the centre of the
/// direct wave, less its travel through the air to the receiver.
/// </summary>
/// <param name="Time">On the profile's axis, in ns.</param>
/// <param name="DirectWave">The centre of the direct wave on that axis, where it is known.</param>
/// <param name="IsGiven">Whether the user gave the time, or the axis is simply believed.</param>
internal readonly record struct Surface(double Time, double? DirectWave, bool IsGiven)
{
    // In periods. A wavelet's first positive peak is never further than this from its centre.
    private const double FurthestCentre = 1;

    // A direct wave is alike on all traces, so their median keeps most of it. Of echoes and noise it keeps little.
    private const double LeastKeptByMedian = 0.7;
    private const int ComparedTraces = 9, StrengthTraces = 64;

    /// <summary>The time where it was measured; null where the axis is believed.</summary>
    public double? Measured => IsGiven ? null : Time;

    public static Surface Of(GprProfile profile)
    {
        ProfileHeader header = profile.Header;
        double? centre = header.DirectWaveTime ?? OfStoredLine(profile);

        // An image keeps the surface that it was made with.
        double? time = header is { IsZeroOffset: true, Velocity.SurfaceTime: { } imaged } ? imaged
            : centre is null || header.IsSurfaceGiven ? null
            : centre - (AntennaGap.Of(profile).Metres / Physics.SpeedOfLight);
        return new(time ?? header.WaveletDelay ?? 0, centre, IsGiven: time is null);
    }

    /// <summary>
    /// The swing of the direct wave's first half, which no echo reaches. Null where it is unknown, or was removed.
    /// </summary>
    public double? Strength(GprProfile profile, double period)
    {
        var (first, count) = DirectWave is { } centre ? profile.Axis.Between(centre - period, centre) : default;
        if (count < 2)
        {
            return null;
        }

        float[][] starts =
            [.. profile.SpreadTraces(StrengthTraces).Select(i => profile.Trace(i).Slice(first, count).ToArray())];
        double usual = Quantile.Median(starts.Select(start => SettlingSpike.Swing(start)));
        float[] median = MedianTrace.Of([.. starts.SelectMany(start => start)], count, 0, starts.Length);
        return SettlingSpike.Swing(median) > LeastKeptByMedian * usual ? usual : null;
    }

    /// <summary>Notes the direct wave of a line that was stored without it, before a step removes it.</summary>
    public static GprProfile Kept(GprProfile profile) =>
        profile.Header.DirectWaveTime is null && OfStoredLine(profile) is { } centre
            ? profile.With(header: profile.Header with { DirectWaveTime = centre })
            : profile;

    /// <summary>A first-break axis needs none: its wavelet delay was measured from the same centre.</summary>
    private static double? OfStoredLine(GprProfile profile)
    {
        bool isPickedLine = profile.Table.Offsets is null && profile.Header is
        {
            TimeZero: GprTimeZeroMethod.FirstPeak, Domain: GprDomain.Time, Quantity: null,
            IsSurfaceGiven: false, IsSounding: false, IsZeroOffset: false,
        };
        if (!isPickedLine || profile.Provenance.Steps.Any(step => step.Facts.GivesTimeZero)
            || AntennaFrequency.Of(profile, StepContext.Silent) is not { } megahertz)
        {
            return null;
        }

        double period = Physics.Period(megahertz);
        if (Processing.DirectWave.OfLine(profile, period / profile.SampleInterval) is not { IsClear: true } wave)
        {
            return null;
        }

        double centre = profile.Axis[wave.Centre()];
        var (first, count) = profile.Axis.Between(centre - period, centre + period);
        double usual = Quantile.Median(profile.SpreadTraces(ComparedTraces)
            .Select(i => SettlingSpike.Swing(profile.Trace(i).Slice(first, count))));
        return Math.Abs(centre) <= FurthestCentre * period && !wave.StartsBeforeRecord
            && wave.Swing(first, count) >= LeastKeptByMedian * usual
            ? centre
            : null;
    }
}
