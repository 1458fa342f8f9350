namespace GprPS.Core.Formats;

/// <summary>
/// The heights of a DT1's traces. On a line in feet, the maker's software leaves a few elevations at each end in metres.
/// The GPS height beside each is in metres throughout, and so shows which they are.
/// </summary>
internal static class Dt1Heights
{
    // In m: two fields that hold one height differ only by the rounding of a float.
    private const double SameHeight = 0.01;

    // In m: ground may step this far from trace to trace, so a smaller step is no sign of another unit.
    private const double GroundStep = 0.1;

    // In any position unit but cm, ten times the highest mountain.
    private const double LargestElevation = 1e5;

    /// <summary>Heights in the trace headers were surveyed and added on purpose, so they outrank those of the GPS.</summary>
    public static double[]? Of(Recording recording, Dt1TraceHeader[] traces, double metresPerUnit, ReadLog log)
    {
        if (traces.All(trace => trace.Elevation == 0))
        {
            return recording.Elevations;
        }

        if (!traces.All(trace => Math.Abs(trace.Elevation) < LargestElevation))
        {
            log.Warn(
                NoticeKinds.UncertainHeights,
                "Some heights in the trace headers are impossible, so all of them were left out. "
                + "The file may be damaged.");
            return recording.Elevations;
        }

        var heights = InMetres(traces, metresPerUnit);
        var cliff = HeightCliff.Find(heights, recording.Positions);
        if ((cliff ?? ChangeOfUnit(heights, metresPerUnit)) is not { } jump)
        {
            return heights;
        }

        if (recording.Elevations is { } logged && HeightCliff.Find(logged, recording.Positions) is null)
        {
            log.Warn(
                NoticeKinds.UncertainHeights,
                $"The heights in the trace headers jump by {jump.Height:0.#} m at trace {jump.Trace}, so "
                + $"those of the GPS were used.");
            return logged;
        }

        // A cliff gets the warning that all formats share.
        if (cliff is null)
        {
            log.Warn(
                NoticeKinds.UncertainHeights,
                $"The heights jump by {jump.Height:0.#} m at trace {jump.Trace}, as if their unit changed there. "
                + $"Check them, or give the right ones with Set-GprGeometry -Topography.");
        }

        return heights;
    }

    private static double[] InMetres(Dt1TraceHeader[] traces, double metresPerUnit)
    {
        var heights = Array.ConvertAll(traces, trace => NumberText.Widen(trace.Elevation) * metresPerUnit);
        var repeats = Array.ConvertAll(traces, trace => trace.Height != 0
            && (Math.Abs(trace.Elevation - trace.Height) < SameHeight
                || Math.Abs((trace.Elevation * metresPerUnit) - trace.Height) < SameHeight));

        // Surveyed elevations may meet the GPS height on a few traces by chance.
        if (metresPerUnit == 1 || 2 * repeats.Count(isRepeat => isRepeat) <= traces.Count(trace => trace.Height != 0))
        {
            return heights;
        }

        // A trace with no such height takes the unit that continues its neighbour's.
        void Settle(int trace, int neighbour)
        {
            var stored = NumberText.Widen(traces[trace].Elevation);
            var step = Math.Abs(heights[trace] - heights[neighbour]);
            heights[trace] = repeats[trace] ? traces[trace].Height
                : step > GroundStep && Math.Abs(stored - heights[neighbour]) < step ? stored
                : heights[trace];
        }

        var first = Array.IndexOf(repeats, true);
        for (var trace = first; trace < traces.Length; trace++)
        {
            Settle(trace, Math.Max(first, trace - 1));
        }

        for (var trace = first - 1; trace >= 0; trace--)
        {
            Settle(trace, trace + 1);
        }

        return heights;
    }

    // Near sea level, mixed units make a step that is too low for a cliff. It is known by the ratio of its two sides.
    private static HeightCliff? ChangeOfUnit(double[] heights, double metresPerUnit)
    {
        bool IsScaled(double scaled, double right) =>
            Math.Abs(right - scaled) > 2 * GroundStep && Math.Abs((scaled / metresPerUnit) - right) < GroundStep;

        return Enumerable.Range(1, heights.Length - 1)
            .Where(i => IsScaled(heights[i], heights[i - 1]) || IsScaled(heights[i - 1], heights[i]))
            .Select(i => new HeightCliff(i, Math.Abs(heights[i] - heights[i - 1]))).FirstOrDefault();
    }
}
