using GprPS.Core.Signal;

namespace GprPS.Tests.Support;

/// <summary>Lines that follow a course over the ground, with a trace every 5 cm and an echo at 10 ns.</summary>
internal static class Walks
{
    public static LocalPlane Plane { get; } = new(46.5, 6.6);

    /// <summary>The corners of passes that run north and south in turn.</summary>
    public static (double X, double Y)[] Mowing(int passes, double length, double spacing) =>
        [.. Enumerable.Range(0, 2 * passes).Select(k => (k / 2 * spacing, k % 4 is 1 or 2 ? length : 0))];

    /// <summary>A line in the site's plane. The echo's strength is a function of the place.</summary>
    public static GprProfile Along((double X, double Y)[] corners, Func<double, double, double>? echo = null)
    {
        double[] along = Polyline.Distances(corners);
        double[] xs = [.. corners.Select(at => at.X)], ys = [.. corners.Select(at => at.Y)];
        Bracket[] places =
            [.. Enumerable.Range(0, (int)Math.Round(along[^1] / 0.05) + 1).Select(k => Bracket.Find(along, 0.05 * k))];
        double[] x = [.. places.Select(at => at.Of(xs))], y = [.. places.Select(at => at.Of(ys))];
        GprProfile line = Profiles.From(
            (trace, time) =>
                ((echo?.Invoke(x[trace], y[trace]) ?? 0) * Profiles.Ricker(time - 10)) + (1e-4 * Math.Cos(2.5 * time)),
            places.Length,
            160);
        return line.With(table: line.Table with { X = x, Y = y });
    }

    /// <summary>The same line with a GPS in place of X and Y, which gives a fix every so many traces.</summary>
    public static GprProfile ByGps(GprProfile line, double jitter = 0, int interval = 1)
    {
        var random = new Random(5);
        int[] fixes = [.. Enumerable.Range(0, line.TraceCount).Where(trace => trace % interval == 0)];
        double[] Logged(double[] truth) =>
            Polyline.Sample(
                fixes, [.. fixes.Select(trace => truth[trace] + (jitter * random.Gaussian()))], truth.Length);
        var places = Logged(line.Table.X).Zip(Logged(line.Table.Y), Plane.ToDegrees).ToArray();
        return line.With(table: line.Table with
        {
            X = null,
            Y = null,
            Latitudes = [.. places.Select(at => at.Latitude)],
            Longitudes = [.. places.Select(at => at.Longitude)],
            Fixes = [.. places.Select((_, trace) => trace % interval == 0)],
        });
    }
}
