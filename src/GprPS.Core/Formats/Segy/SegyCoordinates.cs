using GprPS.Core.Signal;
using Point = (double X, double Y);

namespace GprPS.Core.Formats;

/// <summary>Works out which fields of SEG-Y trace headers hold coordinates, and in what unit: programs differ.</summary>
internal sealed class SegyCoordinates
{
    /// <summary>No radar line has steps this long, in metres, even from an aircraft.</summary>
    public const double AbsurdStep = 100;

    // In m. Nor has any steps this short; degrees taken for metres give them.
    private const double TinyStep = 0.0005;

    // In m: the range of antenna separations.
    private const double LeastSeparation = 0.01, MostSeparation = 20;

    private readonly SegyTraceHeader[] traces;
    private readonly SegyHeader header;

    // -1 once the scalars' sign has been turned.
    private int sign = 1;

    /// <param name="traces">Trace headers, in order.</param>
    /// <param name="header">The file's header.</param>
    /// <param name="stride">How many traces lie from one of these headers to the next.</param>
    /// <param name="log">Receives a warning when the coordinates cannot be taken as they are.</param>
    public SegyCoordinates(SegyTraceHeader[] traces, SegyHeader header, double stride, ReadLog log)
    {
        (this.traces, this.header) = (traces, header);
        IsRadarSystems = !header.IsOwn && (header.Text.IsRadarSystems || traces.Any(trace => trace.HasExactSource));

        // Another program may have cleared the unassigned bytes and kept the text.
        HasOwnPositions = header.IsOwn && (traces.Length == 1 || traces.Any(trace => trace.OwnPosition != 0));
        ReadCoordinates(stride, log);
        Digits = header.IsOwn || (IsRadarSystems && AreDoubles) ? null : Stored(value => value);
    }

    public bool IsRadarSystems { get; }

    public bool HasOwnPositions { get; }

    /// <summary>Each trace's place in m, where the coordinates are lengths and move.</summary>
    public Point[]? Points { get; private set; }

    /// <summary>Each trace's X and Y in m, in a file that GprPS wrote from a placed line.</summary>
    public Point[]? OwnPlaces => HasOwnPositions && header.Text.HasSitePlane && Stored(value => value) is { } stored
        ? Scaled(stored, 1)
        : null;

    /// <summary>Each trace's fix, where the coordinates are angles.</summary>
    public GpsFix?[]? Fixes { get; private set; }

    /// <summary>The coordinates as whole numbers, which show their rounding; null where that does not matter.</summary>
    public Point[]? Digits { get; }

    public double? Separation { get; private set; }

    private bool AreDoubles => traces.Any(trace => trace.HasExactSource)
        || (traces.All(trace => trace.Source == (0, 0)) && traces.Any(trace => IsReal(trace.ExactSource)));

    /// <summary>A stored length in m, with its scalar taken as that of the coordinates was.</summary>
    public double Metres(double value, int scalar) => Scale(value, scalar, sign) * header.MetresPerUnit;

    private static double Walked(IEnumerable<Point> points) => Polyline.Distances([.. points])[^1];

    // A sign of -1 makes a divisor of a scalar that multiplies.
    private static double Scale(double value, int scalar, int sign) =>
        SegyTraceHeader.Scale(value, scalar > 0 ? sign * scalar : scalar);

    // The shortest decimal of a float can be half its last bit away, and that is half a metre in an angle.
    private static double Unrounded(int stored) => BinaryFields.AsSingle(stored);

    // A small integer, read as a float, is all but 0.
    private static bool IsReal(Point point) => Math.Abs(point.X) + Math.Abs(point.Y) is > 1e-4 and < 1e9;

    private void ReadCoordinates(double stride, ReadLog log)
    {
        // One stray would make a good line's steps look absurd.
        double MeanStep(Point[] points) => SegyStrays.OnTrack(points) is { Length: > 0 } good
            ? Walked(good.Select(i => points[i])) / Math.Max(1, good[^1] - good[0]) / stride
            : double.NaN;
        var floats = IsRadarSystems ? MakersFloats() : null;
        var units = traces.Select(trace => trace.CoordinateUnits).FirstOrDefault(SegyDegrees.IsAngle);
        if (floats is not null && units != 0)
        {
            Fixes = SegyDegrees.FromFloats(floats, stride, log);
        }
        else if (floats is not null && !AreSurelyLengths(floats)
            && SegyDegrees.LookLikeAngles(floats, MeanStep(floats), stride))
        {
            log.Warn(
                NoticeKinds.UncertainPlan,
                "The SEG-Y file does not call its coordinates longitude and latitude, but they make sense only so, and "
                + "were read so. Check the line's length; if it is wrong, give the step with Set-GprGeometry -Spacing.");
            Fixes = SegyDegrees.FromFloats(floats, stride, log);
        }
        else if (units != 0)
        {
            Point[] Any(Func<int, double> number) =>
                Stored(number) ?? [.. traces.Select(trace => (number(trace.Source.X), number(trace.Source.Y)))];
            var stored = Any(value => value);
            Fixes = SegyDegrees.FromIntegers(Scaled(stored, 1), Scaled(stored, -1), Any(Unrounded), units,
                header.IsOwn, stride, log);
        }
        else if (!HasOwnPositions)
        {
            Points = ReadLengths(floats, MeanStep, log);
            var stated = Math.Abs(Metres(traces[0].Offset, traces[0].Scalar));
            var isSeparation = stated is >= LeastSeparation and <= MostSeparation
                && traces.All(trace => trace.Offset == traces[0].Offset);
            Separation = isSeparation ? stated : null;
        }

        Separation = header.Text.Separation ?? Separation;
    }

    // No GPS keeps to the equator, or steps as evenly as a wheel does.
    private bool AreSurelyLengths(Point[] floats)
    {
        // The relative error of a float's last bit, at both ends of a step; and what doubles lose in a long sum.
        const double FloatError = 2.4e-7, DoubleError = 1e-12;
        Point[] real = [.. floats.Where(IsReal)];
        if (real.Length < 2 || real.All(point => point.Y == 0) || real.All(point => point.X == 0))
        {
            return true;
        }

        double[] steps = [.. real.Zip(real.Skip(1), GpsTrack.Length)];
        var (shortest, longest) = (Quantile.Of(steps, 0.1), Quantile.Of(steps, 0.9));
        var rounding = GpsTrack.Length((0, 0), real[0]) * (AreDoubles ? DoubleError : FloatError);
        return traces.Any(trace => trace.CoordinateUnits == SegyTraceHeader.Lengths)
            && shortest > rounding && longest - shortest <= rounding;
    }

    private Point[]? MakersFloats()
    {
        Point[] singles = [.. traces.Select(trace => (Unrounded(trace.Source.X), Unrounded(trace.Source.Y)))];
        return AreDoubles ? [.. traces.Select(trace => trace.ExactSource)] : singles.Any(IsReal) ? singles : null;
    }

    private Point[]? ReadLengths(Point[]? floats, Func<Point[], double> meanStep, ReadLog log)
    {
        Point[] Times(Point[] points, double factor) => [.. points.Select(point => (point.X * factor, point.Y * factor))];
        Point[]? Plausible(Point[] points) =>
            Times(points, header.MetresPerUnit) is var metres && meanStep(metres) <= AbsurdStep ? metres : null;
        Point[] Checked(Point[] points)
        {
            if (meanStep(points) < TinyStep && !header.IsOwn)
            {
                log.Warn(
                    NoticeKinds.UncertainDistances,
                    $"The SEG-Y coordinates put the traces only {1000 * meanStep(points)} mm apart, "
                    + $"so they may be degrees. Check the line's length, or give the step with Set-GprGeometry -Spacing.");
            }

            return points;
        }

        if (floats is not null && Plausible(floats) is { } makers)
        {
            return meanStep(makers) > 0 ? Checked(makers) : null;
        }

        if (Stored(value => value) is not { } stored)
        {
            return null;
        }

        // The step in the text has its unit beside it, and so settles that of the coordinates.
        var scaled = Scaled(stored, 1);
        if (header.Text.Step / meanStep(Times(scaled, header.MetresPerUnit)) is > 0 and < 1e9 and var ratio
            && Math.Round(Math.Log10(ratio)) is not 0 and var power)
        {
            log.Warn(
                NoticeKinds.UncertainDistances,
                $"The SEG-Y coordinates disagree with the step of {header.Text.Step} m in the text header, "
                + $"and were multiplied by {Math.Pow(10, power)}. Check the line's length.");
            return Times(scaled, header.MetresPerUnit * Math.Pow(10, power));
        }

        if (Plausible(scaled) is { } points)
        {
            return Checked(points);
        }

        if (traces[0].Scalar > 1 && Plausible(Scaled(stored, -1)) is { } divided)
        {
            log.Warn(
                NoticeKinds.UncertainDistances,
                $"The coordinate scalar {traces[0].Scalar} would put the traces more than {AbsurdStep} m apart, "
                + $"so it was taken as -{traces[0].Scalar}. Check the line's length.");
            sign = -1;
            return divided;
        }

        if (Plausible(Stored(SegyTraceHeader.AsFloat)!) is { } fromFloats && Walked(fromFloats) > 1e-3)
        {
            log.Warn(
                NoticeKinds.UncertainDistances,
                "The SEG-Y coordinates make sense only as floating-point numbers, and were read so. "
                + "Check the line's length.");
            return fromFloats;
        }

        log.Warn(
            NoticeKinds.UncertainDistances,
            $"The SEG-Y coordinates put the traces more than {AbsurdStep} m apart, and were left out. "
            + $"Give the step with Set-GprGeometry -Spacing.");
        return null;
    }

    private Point[] Scaled(Point[] points, int by) =>
        [.. points.Zip(traces, (point, trace) => (Scale(point.X, trace.Scalar, by), Scale(point.Y, trace.Scalar, by)))];

    // The midpoints, or else halfway between source and receiver, or else the one of them that is filled in. Null if
    // none moves.
    private Point[]? Stored(Func<int, double> number)
    {
        Point[]? Moving(Func<SegyTraceHeader, (int X, int Y)> field) =>
            traces.Any(trace => field(trace) != field(traces[0]))
                ? [.. traces.Select(field).Select(point => (number(point.X), number(point.Y)))]
                : null;
        return Moving(trace => trace.Midpoint) ?? (Moving(trace => trace.Source), Moving(trace => trace.Receiver)) switch
        {
            ({ } sources, { } receivers) => [.. sources.Zip(receivers, (s, r) => ((s.X + r.X) / 2, (s.Y + r.Y) / 2))],
            var (sources, receivers) => sources ?? receivers,
        };
    }
}
