using GprPS.Core.Signal;
using Point = (double X, double Y);

namespace GprPS.Core.Formats;

/// <summary>How a run of traces lies to the run before it.</summary>
internal enum RunRelation
{
    /// <summary>One of them does not move, or has no coordinates.</summary>
    Unknown,

    /// <summary>It starts where the other stopped.</summary>
    RunsOn,

    /// <summary>Parallel, and to one side.</summary>
    Beside,

    /// <summary>On the same ground.</summary>
    Over,

    /// <summary>Partly on the same ground, with both ends further on.</summary>
    Ahead,

    /// <summary>The same, with both ends further back.</summary>
    Behind,

    /// <summary>Somewhere else.</summary>
    Apart,
}

/// <summary>Compares the coordinates of runs of traces that follow one another in a file.</summary>
internal static class SegyNeighbours
{
    // The cosine of 25°, and the share of the shorter run that lies abreast of the other.
    private const double Parallel = 0.9, LeastOverlap = 0.5;

    // In m: below the rounding of any coordinates.
    private const double Same = 1e-4;

    // A line that runs on may miss a few traces.
    private const double MostStepsMissed = 3;

    /// <summary>The relation of each run but the first to the one before it.</summary>
    public static RunRelation[] Relate(List<int[]> runs, Point[] plan)
    {
        Point[][] tracks = [.. runs.Select(run => Track(run, plan))];
        return [.. tracks.Zip(tracks.Skip(1), Relate)];
    }

    /// <summary>The usual step from trace to trace along these runs, in m; NaN if they have no coordinates.</summary>
    public static double Step(IEnumerable<int[]> runs, Point[] plan) => Quantile.Median(
        runs.Select(run => Track(run, plan)).Where(track => track.Length > 1)
            .Select(track => Polyline.Distances(track)[^1] / (track.Length - 1)).DefaultIfEmpty(double.NaN));

    private static Point[] Track(int[] run, Point[] plan) =>
        [.. SegyStrays.OnTrack([.. run.Select(trace => plan[trace])]).Select(i => plan[run[i]])];

    private static RunRelation Relate(Point[] run, Point[] next)
    {
        if (run is not [var start, .., var end] || next is not [var nextStart, .., var nextEnd]
            || start == end || nextStart == nextEnd)
        {
            return RunRelation.Unknown;
        }

        var length = GpsTrack.Length(start, end);
        var (east, north) = ((end.X - start.X) / length, (end.Y - start.Y) / length);
        double Along(Point point) => ((point.X - start.X) * east) + ((point.Y - start.Y) * north);
        double Across(Point point) => ((point.Y - start.Y) * east) - ((point.X - start.X) * north);
        var (from, to) = (Math.Min(Along(nextStart), Along(nextEnd)), Math.Max(Along(nextStart), Along(nextEnd)));
        var overlap = (Math.Min(length, to) - Math.Max(0, from)) / Math.Min(length, to - from);
        if (to - from >= Parallel * GpsTrack.Length(nextStart, nextEnd) && overlap > 0)
        {
            // Less than half a step to the side is scatter, if the run has moved further than that along its own way.
            var (aside, shift) = (Math.Abs(next.Average(Across) - run.Average(Across)), Math.Abs(from + to - length) / 2);
            var isAside = aside > Math.Max(Same, Math.Min(shift, length / (run.Length - 1) / 2));
            if (overlap > LeastOverlap && isAside)
            {
                return RunRelation.Beside;
            }

            if (!isAside)
            {
                return from > Same && to > length + Same ? RunRelation.Ahead
                    : from < -Same && to < length - Same ? RunRelation.Behind
                    : RunRelation.Over;
            }
        }

        var longestStep = run.Zip(run.Skip(1), GpsTrack.Length).Max();
        return GpsTrack.Length(end, nextStart) <= MostStepsMissed * longestStep ? RunRelation.RunsOn : RunRelation.Apart;
    }
}
