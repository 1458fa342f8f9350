namespace GprPS.Core.Formats;

/// <summary>Turns the fixes of any GPS log into coordinates for each trace.</summary>
internal static class TraceCoordinates
{
    private const double SecondsPerDay = 86400;
    private const double LeastCoveredShare = 0.75;

    // In m, above or below sea level.
    private const double LargestHeight = 20000;

    /// <summary>Fills in the recording's coordinates, and its rate of traces if it has none.</summary>
    public static void Apply(Recording recording, IReadOnlyList<GpsFix> logged, string logName, ReadLog log) =>
        Apply([recording], logged, logName, log);

    /// <summary>The same for channels that were recorded together.</summary>
    public static void Apply(IReadOnlyList<Recording> channels, IReadOnlyList<GpsFix> logged, string logName, ReadLog log)
    {
        var (count, isTimed) = (channels[0].Header.TraceCount, channels[0].Positions is null);
        var late = logged.Count(fix => fix.Trace >= count);
        if (late > 0
            && RadarPauses.Remove(channels, Usable(logged, int.MaxValue, isMoving: false), logName, log) is { } matched)
        {
            // A pause's length is known only to about a trace.
            (logged, late) = (matched, matched.Count(fix => fix.Trace > count));
        }

        if (late > 0)
        {
            log.Warn(
                NoticeKinds.DamagedFile,
                $"The GPS log {logName} goes on for {late} fixes after the last of the {count} traces. "
                + $"If the radar file was cut short, copy it again.");
        }

        if (logged.Count(fix => Math.Abs(fix.Elevation ?? 0) >= LargestHeight) is > 0 and var impossible)
        {
            log.Warn(
                NoticeKinds.UncertainHeights,
                $"{impossible} heights in the GPS log {logName} are impossible, and were left out.");
        }

        var fixes = Usable(logged, count, isMoving: !isTimed);
        foreach (var channel in channels)
        {
            Place(channel, fixes, logName, log);
        }
    }

    /// <summary>
    /// Traces per second, from the times of day over a number of steps from trace to trace. Times wrap at midnight.
    /// </summary>
    public static double? Rate(int steps, IEnumerable<double> secondsOfDay)
    {
        var times = Unwrap(secondsOfDay, SecondsPerDay);
        return NumberText.Positive(steps / (times[^1] - times[0]));
    }

    /// <summary>Traces per second by the clock of the fixes, which are in order; null unless all have a time.</summary>
    public static double? Rate(IReadOnlyList<GpsFix> fixes) => fixes.All(fix => fix.SecondsOfDay is not null)
        ? Rate(fixes[^1].Trace - fixes[0].Trace, fixes.Select(fix => fix.SecondsOfDay.GetValueOrDefault()))
        : null;

    private static void Place(Recording recording, List<GpsFix> fixes, string logName, ReadLog log)
    {
        var count = recording.Header.TraceCount;
        if (fixes.Count == 0 || fixes[0].Trace >= count + (fixes.Count > 1 ? fixes[1].Trace - fixes[0].Trace : 0))
        {
            return;
        }

        int[] traces = [.. fixes.Select(fix => fix.Trace)];
        var reach = Reach(traces, count);
        CheckCoverage(recording, traces, reach, logName, log);
        recording.Latitudes = [.. Spread(traces, [.. fixes.Select(fix => fix.Latitude)], count, reach)
            .Select(value => Math.Max(-90, Math.Min(90, value)))];
        recording.Longitudes = [.. Spread(traces, Unwrap(fixes.Select(fix => fix.Longitude), 360), count, reach)
            .Select(value => Math.IEEERemainder(value, 360))];
        if (fixes.Where(fix => fix.Elevation is > -LargestHeight and < LargestHeight).ToList() is { Count: > 0 } heights)
        {
            recording.Elevations = Spread(
                [.. heights.Select(fix => fix.Trace)],
                [.. heights.Select(fix => fix.Elevation.GetValueOrDefault())],
                count,
                reach);
        }

        recording.GpsGrade = fixes.TrueForAll(fix => fix.Grade is not null) ? fixes.Max(fix => fix.Grade) : null;
        recording.Fixes = new bool[count];
        foreach (var trace in traces.Where(trace => trace < count))
        {
            recording.Fixes[trace] = true;
        }

        recording.Header = recording.Header with { TracesPerSecond = recording.Header.TracesPerSecond ?? Rate(fixes) };
        recording.GpsClock = fixes.Count > 1 && Rate(fixes) is not null
            ? new(traces, Unwrap(fixes.Select(fix => fix.SecondsOfDay.GetValueOrDefault()), SecondsPerDay))
            : null;
    }

    // One fix for each trace, in order, ending with the first one past the data.
    private static List<GpsFix> Usable(IReadOnlyList<GpsFix> logged, int count, bool isMoving)
    {
        var fixes = new List<GpsFix>();
        foreach (var fix in logged.OrderBy(fix => fix.Trace))
        {
            if (fixes is [.., var last])
            {
                // A repeated place is a frozen fix when its time repeats too, or when the wheel says that the antenna moved.
                // Otherwise it is a real stop, which static removal must see.
                var isRepeat = fix.Latitude == last.Latitude && fix.Longitude == last.Longitude;
                var isFrozen = isRepeat
                    && (isMoving || (fix.SecondsOfDay is not null && fix.SecondsOfDay == last.SecondsOfDay));
                if (isFrozen || fix.Trace == last.Trace || (last.Trace >= count - 1 && fixes.Count > 1))
                {
                    continue;
                }
            }

            fixes.Add(fix);
        }

        return fixes;
    }

    // How many traces the track is carried past its first and last fix: a log starts up to one interval late.
    private static int Reach(int[] traces, int count)
    {
        var gaps = traces.Skip(1).Zip(traces, (next, trace) => next - trace).OrderBy(gap => gap).ToList();
        return gaps.Count == 0 ? 0 : (int)Math.Min(count, Math.Max(2.0 * gaps[gaps.Count / 2], count / 20.0));
    }

    private static void CheckCoverage(Recording recording, int[] traces, int reach, string logName, ReadLog log)
    {
        var count = recording.Header.TraceCount;
        var (first, last) = (Math.Max(0, traces[0] - reach), (int)Math.Min(count - 1, (long)traces[^1] + reach));
        if (first > 0 || last < count - 1)
        {
            recording.CanPaceByGps = last - first + 1 >= LeastCoveredShare * count;
            var distances = recording.Positions is not null ? ""
                : recording.CanPaceByGps ? ", and their distances are estimated from the usual pace"
                : ", and the line has no distances. Give them with Set-GprTraceSpacing -MarkSpacing or "
                    + "Set-GprGeometry -Spacing";
            log.Warn(
                NoticeKinds.GpsGaps,
                $"The GPS log {logName} covers only traces {first} to {last} of {count}. "
                + $"The others have no coordinates{distances}.");
        }

        var (from, to) = traces.Zip(traces.Skip(1), (a, b) => (From: a, To: Math.Min(b, count - 1)))
            .OrderBy(gap => gap.From - gap.To).FirstOrDefault();
        if (to - from > 2 * reach)
        {
            log.Warn(
                NoticeKinds.GpsGaps,
                $"The GPS log {logName} has a gap from trace {from} to {to}. "
                + $"Coordinates there lie on a straight line between the two.");
        }
    }

    private static double[] Unwrap(IEnumerable<double> values, double period)
    {
        double[] unwrapped = [.. values];
        for (var i = 1; i < unwrapped.Length; i++)
        {
            unwrapped[i] -= period * Math.Round((unwrapped[i] - unwrapped[i - 1]) / period);
        }

        return unwrapped;
    }

    // Linear between fixes. Past an end, the slope comes from a stretch as long as the step beyond it, so that noise
    // does not grow.
    private static double[] Spread(int[] traces, double[] values, int count, int reach)
    {
        var spread = new double[count];
        var last = traces.Length - 1;
        var headEnd = Array.FindIndex(
            traces, trace => trace - traces[0] >= Math.Min(reach, traces[0])) is >= 0 and var head
            ? Math.Max(head, 1)
            : last;
        var tailStart = Array.FindLastIndex(
            traces, trace => traces[last] - trace >= Math.Max(1, Math.Min(reach, count - 1 - traces[last])));
        for (int i = 0, next = 0; i < count; i++)
        {
            while (next <= last && traces[next] < i)
            {
                next++;
            }

            var (a, b) = next == 0 ? (0, Math.Min(headEnd, last))
                : next > last ? (Math.Max(tailStart, 0), last)
                : (next - 1, next);
            var isCovered = traces[0] - i <= reach && i - traces[last] <= reach;
            var fraction = a == b ? 0 : (double)(i - traces[a]) / (traces[b] - traces[a]);
            spread[i] = !isCovered ? double.NaN
                : fraction == 1 ? values[b]
                : values[a] + (fraction * (values[b] - values[a]));
        }

        return spread;
    }
}
