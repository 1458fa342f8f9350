using GprPS.Core.Signal;

namespace GprPS.Core.Processing;

/// <summary>
/// Time zero for profiles that lie side by side. The lines of a 3-D file have one time axis, and all get their median pick.
/// An array's channels have delays of their own, so each keeps its pick, and is doubted if that is far from the others'.
/// </summary>
internal sealed class SideBySideTimeZero
{
    private const string Command = "Set-GprTimeZero";

    // In periods. Half of one from the other channels, a pick is on another lobe. A line may be off the shared pick by as
    // much as a direct wave may wander along one line.
    private const double ChannelMiss = 0.5, LineMiss = 0.25;

    // When more of the lines than this disagree, the median is in doubt too.
    private const double MostDissent = 1 / 3.0;

    private readonly List<Pick> picks = [];
    private readonly StepContext context;
    private readonly GprTimeZeroMethod method;
    private readonly bool perTrace;

    /// <summary>Picks each of the profiles of one file, in silence.</summary>
    public SideBySideTimeZero(
        IEnumerable<GprProfile> profiles, StepContext context, GprTimeZeroMethod method = GprTimeZeroMethod.FirstPeak,
        bool perTrace = false)
    {
        (this.context, this.method, this.perTrace) = (context, method, perTrace);
        foreach (GprProfile profile in profiles.Where(profile => profile.Domain == GprDomain.Time))
        {
            // A profile without a direct wave comes back as it was.
            GprProfile own = TimeZero.Apply(profile.With(provenance: Provenance.Empty), context.Muted, method);
            if ((own.Axis != profile.Axis || own.Header != profile.Header) && !own.Header.IsSounding
                && AntennaFrequency.Of(profile, context.Muted) is { } megahertz)
            {
                picks.Add(new(profile, own, profile.SampleStart - own.SampleStart, Physics.Period(megahertz)));
            }
        }

        picks.Sort((a, b) => a.Time.CompareTo(b.Time));
    }

    /// <summary>Sets the time zero of one of those profiles.</summary>
    public GprProfile Apply(GprProfile profile)
    {
        Pick? own = picks.Find(pick => pick.Profile == profile);
        bool isAlone = picks.All(pick => pick == own) || profile.Domain != GprDomain.Time;
        return isAlone ? TimeZero.Apply(profile, context, method, perTrace)
            : profile.Header.PlaceInArray is null && !perTrace ? Shared(profile, own)
            : Compared(profile, own);
    }

    private GprProfile Shared(GprProfile profile, Pick? own)
    {
        Pick median = picks[(picks.Count - 1) / 2];
        bool Differs(Pick pick) => Math.Abs(pick.Time - median.Time) > LineMiss * median.Period;
        Step step = context.Begin(Command, profile).With("Method", method);
        step.Note($"The lines of this 3-D file share a time zero at {median.Time:0.###} ns, the median of {picks.Count} picks.");
        if (picks.Count(Differs) > MostDissent * picks.Count)
        {
            step.Warn(
                NoticeKinds.UncertainTimeZero,
                $"Uncertain time zero: the first arrivals of this file's lines lie from {picks[0].Time:0.#} to "
                + $"{picks[^1].Time:0.#} ns, and all were given {median.Time:0.#} ns. If the file is already processed, "
                + $"give -Time 0; if its lines start at different times, use -PerTrace.");
        }
        else if (own is not null && Differs(own))
        {
            step.Warn(
                NoticeKinds.UncertainTimeZero,
                $"Uncertain time zero: the first arrival is at {own.Time:0.#} ns, but the line was given the "
                + $"{median.Time:0.#} ns of its file's other lines. Check the figure, and use -PerTrace if that is wrong.");
        }

        // The doubts of a pick that was overruled no longer matter.
        foreach (Notice notice in (own is null || Differs(own) ? median : own).Result.Provenance.Notices)
        {
            step.Warn(notice.Kind, $"{notice.Text}");
        }

        return step.Finish(profile.With(
            axis: profile.Axis with { Start = profile.SampleStart - median.Time },
            header: profile.Header with
            {
                TimeZero = method,
                WaveletDelay = median.Result.WaveletDelay,
                TimeZeroOffset = null,
                DirectWaveTime = median.Result.Header.DirectWaveTime,
                IsSurfaceGiven = false,
            }));
    }

    private GprProfile Compared(GprProfile profile, Pick? own)
    {
        GprProfile result = TimeZero.Apply(profile, context, method, perTrace);

        // Antennas of another frequency have another delay. Of only two channels, either may be the wrong one.
        Pick[] alike = [.. picks.Where(pick => pick.Profile.AntennaMHz == profile.AntennaMHz)];
        if (own is null || alike.Length < 2)
        {
            return result;
        }

        double usual = Quantile.Median(alike.Where(pick => alike.Length > 2 || pick != own).Select(pick => pick.Time));
        if (Math.Abs(own.Time - usual) <= ChannelMiss * own.Period)
        {
            return result;
        }

        var notice = new Notice(NoticeKinds.UncertainTimeZero, InvariantText.Of(
            $"Uncertain time zero: it was put at {own.Time:0.#} ns, but that of the other channels is near {usual:0.#} ns. "
            + $"Check the figure, and give -Time if it is wrong."));
        context.Warn(notice.Kind, profile.Subject, $"{notice.Text}");
        return result.With(provenance: result.Provenance.Append(new Provenance([], [notice])));
    }

    /// <param name="Profile">As it came.</param>
    /// <param name="Result">With its own time zero, and the notices of that step alone.</param>
    /// <param name="Time">That time zero on the present axis, in ns.</param>
    /// <param name="Period">The antenna's, in ns.</param>
    private sealed record Pick(GprProfile Profile, GprProfile Result, double Time, double Period);
}
