using GprPS.Core.Formats;
using GprPS.Core.Signal;

namespace GprPS.Core.Geometry;

/// <summary>
/// Ties the traces of a line to the points of a track: by trace, position or time, or from end to end.
/// </summary>
internal sealed class TrackMatch(Step step, GprProfile profile, string path)
{
    /// <summary>The id of the error for a track that is not this line's.</summary>
    public const string Misses = "TrackMissesLine";

    private const double SecondsPerDay = 86400;

    // In s. Clocks of time zones differ from UTC by whole half hours, up to fourteen hours.
    private const double ZoneStep = 1800, FarthestZone = 14 * 3600;

    // Feet taken for metres give 3.3. A track that is further off than this is of other ground, or in degrees.
    private const double MostStretch = 4;

    // Starting and stopping two devices by hand leaves their durations this far apart.
    private const double DurationTolerance = 0.1;

    /// <summary>A value on one scale for each point, never falling, and one for each trace.</summary>
    /// <param name="fixes">The points.</param>
    /// <param name="distances">How far along the track each lies, in m.</param>
    public (double[] Points, double[] Traces) Find(TrackFix[] fixes, double[] distances)
    {
        int[] sources = profile.Table.SourceIndexes;
        if (fixes[0].Trace is not null)
        {
            double[] numbers = [.. fixes.Select(fix => fix.Trace!.Value)];
            int origin = NumberedTraces.Origin(step, numbers, sources.Max());
            return (numbers, [.. sources.Select(source => (double)source + origin)]);
        }

        if (fixes[0].Position is not null)
        {
            return ([.. fixes.Select(fix => fix.Position!.Value)], step.RequirePositions(profile));
        }

        double[]? seconds = fixes[0].Seconds is null ? null : [.. fixes.Select(fix => fix.Seconds!.Value)];
        if (seconds is not null && (ByGpsClock(seconds) ?? ByOwnClock(seconds)) is { } times)
        {
            return (seconds, times);
        }

        if (fixes.Length == profile.TraceCount && profile.Table.Positions is null)
        {
            step.Note("The track has a point for each trace.");
            double[] rows = new Sampling(0, 1, fixes.Length).ToArray();
            return (rows, rows);
        }

        // A track with times runs as the line was recorded.
        bool isAgainst = seconds is not null && profile.IsReversed;
        return (distances,
            [.. EndToEnd(distances[^1]).Select(share => distances[^1] * (isAgainst ? 1 - share : share))]);
    }

    // Whether the track ran for at least half of these times.
    private static bool Covers(double[] seconds, double[] times, double shift) =>
        2 * times.Count(time => time + shift >= seconds[0] && time + shift <= seconds[^1]) >= times.Length;

    private double[]? ByGpsClock(double[] seconds)
    {
        if (profile.Header.GpsClock is not { } clock)
        {
            return null;
        }

        double[] all = Polyline.Sample(clock.Traces, clock.Seconds, profile.Table.SourceIndexes.Max() + 1);
        double[] times = [.. profile.Table.SourceIndexes.Select(source => all[source])];

        // The log has no date, and the track may have begun on another day.
        double shift = SecondsPerDay * Math.Ceiling((seconds[0] - times.Max()) / SecondsPerDay);
        if (!Covers(seconds, times, shift))
        {
            step.Warn(
                NoticeKinds.UncertainPlan,
                $"The times of {path} miss those of the line's GPS log. Check that it belongs to this line, in UTC.");
            return null;
        }

        step.Note("Traces and track are matched by the times of the line's GPS log.");
        return [.. times.Select(time => time + shift)];
    }

    private double[]? ByOwnClock(double[] seconds)
    {
        if (profile.Header.TracesPerSecond is not { } rate || profile.TraceCount < 2)
        {
            return null;
        }

        double[] elapsed = [.. profile.Table.SourceIndexes.Select(source => source / rate)];
        double first = elapsed.Min(), duration = elapsed.Max() - first, span = seconds[^1] - seconds[0];
        if (ClockStart(seconds, first, duration) is { } start)
        {
            step.Warn(
                NoticeKinds.UncertainPlan,
                "Traces and track are matched by the radar's own clock. If that is off, the line slides along the "
                + "track by the distance walked in that time: check one known point.");
            return [.. elapsed.Select(time => start + time)];
        }

        RequireLikeSize(
            span / duration, $"lasts {span:0.#} s and the line {duration:0.#} s, and their clocks do not tell");
        string finding = InvariantText.Of($"The track's {span:0.#} s are fitted to the line's {duration:0.#} s.");
        if (Math.Abs(span - duration) > DurationTolerance * duration)
        {
            step.Warn(NoticeKinds.UncertainPlan, $"{finding} Cut the track to the line, or give it a column Trace.");
        }
        else
        {
            step.Note(finding);
        }

        return [.. elapsed.Select(time => seconds[0] + ((time - first) * span / duration))];
    }

    /// <summary>
    /// The track's time at the file's first trace, if the track ran for longer than the line, and the radar's clock
    /// puts the line inside it: as UTC, or else in just one time zone.
    /// </summary>
    private double? ClockStart(double[] seconds, double first, double duration)
    {
        double interval = (seconds[^1] - seconds[0]) / (seconds.Length - 1);
        if (profile.Recorded is not { } recorded || seconds[^1] - seconds[0] <= duration + interval)
        {
            return null;
        }

        double? InZone(double zone)
        {
            double start = recorded.TimeOfDay.TotalSeconds - zone;
            start += SecondsPerDay * Math.Ceiling((seconds[0] - interval - start - first) / SecondsPerDay);
            return start + first + duration <= seconds[^1] + interval ? start : null;
        }

        double[] zones = new Sampling(-FarthestZone, ZoneStep, (int)(2 * FarthestZone / ZoneStep) + 1).ToArray();
        double[] starts = [.. zones.Select(InZone).OfType<double>().Select(start => Math.Round(start, 3)).Distinct()];
        return InZone(0) ?? (starts is [var only] ? only : null);
    }

    private double[] EndToEnd(double length)
    {
        if (LineLength.Of(profile.Table.Positions) is > 0 and var own)
        {
            RequireLikeSize(length / own, $"is {length:0.###} m long and the line {own:0.###} m");
        }

        return LinePlacement.Shares(step, profile, length);
    }

    private void RequireLikeSize(double ratio, InvariantText finding)
    {
        if (ratio is not (> 1 / MostStretch and < MostStretch))
        {
            throw step.Fail(
                Misses,
                GprErrorKind.InvalidData,
                $"{path} {finding.ToString()}.",
                "Cut the track to this line, or give it a column Trace. Name degrees Latitude and Longitude.");
        }
    }
}
