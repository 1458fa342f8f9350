using GprPS.Core.Signal;
using Point = (double X, double Y);

namespace GprPS.Core.Formats;

/// <summary>
/// Works out positions, coordinates, heights and marks from SEG-Y trace headers, which each program fills differently.
/// </summary>
internal sealed class SegyPlaces
{
    /// <summary>No radar line has steps this long, in metres, even from an aircraft.</summary>
    public const double AbsurdStep = 100;

    // In m. Nor has any steps this short; degrees taken for metres give them.
    private const double TinyStep = 0.0005;

    // In m: above any aircraft with a radar, and the range of antenna separations.
    private const double AbsurdHeight = 20000, LeastSeparation = 0.01, MostSeparation = 20;

    private readonly SegyTraceHeader[] traces;
    private readonly SegyHeader header;
    private readonly bool isRadarSystems;

    // -1 once the scalars' sign has been turned.
    private int sign = 1;
    private GpsFix?[]? fixes;
    private double[]? heights;

    private SegyPlaces(SegyTraceHeader[] traces, SegyHeader header)
    {
        (this.traces, this.header) = (traces, header);
        isRadarSystems = !header.IsOwn && (header.Text.IsRadarSystems || traces.Any(HasExactSource));
    }

    /// <summary>Each trace's place in m, where the coordinates are lengths and move.</summary>
    public Point[]? Points { get; private set; }

    public double? Separation { get; private set; }

    // Another program may have cleared the unassigned bytes and kept the text.
    private bool HasOwnPositions => header.IsOwn && (traces.Length == 1 || traces.Any(trace => trace.OwnPosition != 0));

    /// <param name="traces">Trace headers, in order.</param>
    /// <param name="header">The file's header.</param>
    /// <param name="log">Receives a warning when the coordinates cannot be taken as they are.</param>
    /// <param name="stride">How many traces lie from one of these headers to the next.</param>
    public static SegyPlaces Read(SegyTraceHeader[] traces, SegyHeader header, ReadLog log, double stride = 1)
    {
        var places = new SegyPlaces(traces, header);
        places.ReadCoordinates(stride, log);
        places.heights = places.ReadHeights(log);
        return places;
    }

    /// <summary>Distances along a line. With no Y, X is itself that distance.</summary>
    public static double[] Along(Point[] points) =>
        points.All(point => point.Y == 0) ? [.. points.Select(point => point.X)] : Walked(points);

    /// <summary>Each trace's place in m in some plane, NaN where it has none; null if the file has no coordinates.</summary>
    public Point[]? Plan()
    {
        if (fixes?.FirstOrDefault(fix => fix is not null) is not { } first)
        {
            return Points;
        }

        var plane = new LocalPlane(first.Latitude, first.Longitude);
        return [.. fixes.Select(fix => plane.ToMetres(fix?.Latitude ?? double.NaN, fix?.Longitude ?? double.NaN))];
    }

    /// <summary>Fills in the recording of the traces from <paramref name="first"/> on.</summary>
    public void Apply(Recording recording, int first, ReadLog log)
    {
        T[] Part<T>(T[] column) => [.. column.AsSpan(first, recording.Header.TraceCount)];
        recording.Header = recording.Header with { AntennaSeparation = Separation ?? recording.Header.AntennaSeparation };
        recording.Marks = isRadarSystems ? [.. Part(traces).Select(trace => trace.IsMarked)] : null;
        if (fixes is not null)
        {
            var own = Part(fixes).OfType<GpsFix>()
                .Select(fix => fix with { Trace = fix.Trace - first, Elevation = heights?[fix.Trace] }).ToList();
            TraceCoordinates.Apply(recording, header.IsOwn ? own : SegyDegrees.WithoutHeld(own), "in the trace headers", log);
        }

        if (HasOwnPositions)
        {
            double[] stored = [.. Part(traces).Select(trace => trace.OwnPosition)];
            recording.Positions = stored.All(position => Math.Abs(position) < 1e9) ? stored : null;
            if (recording.Positions is null && !stored.All(double.IsNaN))
            {
                log.Warn(
                    NoticeKinds.UncertainDistances,
                    "The distances in the trace headers are damaged, and were left out. Export the file again.");
            }
        }
        else if (Points is not null && recording.Header.IsSideBySide)
        {
            var points = Part(Points);
            (recording.Positions, recording.X, recording.Y) =
                (Walked(points), [.. points.Select(p => p.X)], [.. points.Select(p => p.Y)]);
        }
        else if (Points is not null)
        {
            recording.Positions = Along(Points);
        }

        // A trace without a height keeps the one between its neighbours' fixes.
        if (heights is not null)
        {
            var between = recording.Elevations;
            recording.Elevations =
                [.. Part(heights).Select((height, i) => double.IsNaN(height) ? between?[i] ?? double.NaN : height)];
        }
    }

    // Radar Systems stores the source twice, as floats and as doubles. No other layout agrees with that by chance.
    private static bool HasExactSource(SegyTraceHeader trace) =>
        Math.Abs((BinaryFields.AsSingle(trace.Source.X) / trace.ExactSource.X) - 1) < 1e-6
        && Math.Abs((BinaryFields.AsSingle(trace.Source.Y) / trace.ExactSource.Y) - 1) < 1e-6;

    private static double[] Walked(Point[] points)
    {
        var distance = 0.0;
        return [0, .. points.Zip(points.Skip(1), (from, to) => distance += GpsTrack.Length(from, to))];
    }

    // A sign of -1 makes a divisor of a scalar that multiplies.
    private static double Scale(double value, int scalar, int sign) =>
        SegyTraceHeader.Scale(value, scalar > 0 ? sign * scalar : scalar);

    // A small integer, read as a float, is all but 0.
    private static bool IsReal(Point point) => Math.Abs(point.X) + Math.Abs(point.Y) is > 1e-4 and < 1e9;

    private void ReadCoordinates(double stride, ReadLog log)
    {
        double MeanStep(Point[] points) => Walked(points)[^1] / Math.Max(1, points.Length - 1) / stride;
        var floats = isRadarSystems ? MakersFloats() : null;
        var units = traces.Select(trace => trace.CoordinateUnits).FirstOrDefault(SegyDegrees.IsAngle);
        if (floats is not null
            && (units != 0 || SegyDegrees.LookLikeAngles(floats, MeanStep([.. floats.Where(IsReal)]), stride)))
        {
            fixes = SegyDegrees.FromFloats(floats, stride, log);
        }
        else if (units != 0)
        {
            Point[] Any(Func<int, double> number) =>
                Stored(number) ?? [.. traces.Select(trace => (number(trace.Source.X), number(trace.Source.Y)))];
            var stored = Any(value => value);
            fixes = SegyDegrees.FromIntegers(Scaled(stored, 1), Scaled(stored, -1), Any(SegyTraceHeader.AsFloat), units,
                header.IsOwn, stride, log);
        }
        else if (!HasOwnPositions)
        {
            Points = ReadLengths(floats, MeanStep, log);
            var stated = Math.Abs(Scale(traces[0].Offset, traces[0].Scalar, sign)) * header.MetresPerUnit;
            var isSeparation = stated is >= LeastSeparation and <= MostSeparation
                && traces.All(trace => trace.Offset == traces[0].Offset);
            Separation = isSeparation ? stated : null;
        }

        Separation = header.Text.Separation ?? Separation;
    }

    private Point[]? MakersFloats()
    {
        Point[] singles =
            [.. traces.Select(trace => (SegyTraceHeader.AsFloat(trace.Source.X), SegyTraceHeader.AsFloat(trace.Source.Y)))];
        var areDoubles = traces.Any(HasExactSource)
            || (traces.All(trace => trace.Source == (0, 0)) && traces.Any(trace => IsReal(trace.ExactSource)));
        return areDoubles ? [.. traces.Select(trace => trace.ExactSource)] : singles.Any(IsReal) ? singles : null;
    }

    private Point[]? ReadLengths(Point[]? floats, Func<Point[], double> meanStep, ReadLog log)
    {
        Point[] Times(Point[] points, double factor) => [.. points.Select(point => (point.X * factor, point.Y * factor))];
        Point[]? Plausible(Point[] points) =>
            Times(points, header.MetresPerUnit) is var metres && meanStep(metres) <= AbsurdStep ? metres : null;
        if (floats is not null && Plausible(floats) is { } makers)
        {
            return meanStep(makers) > 0 ? makers : null;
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
            if (meanStep(points) < TinyStep && !header.IsOwn)
            {
                log.Warn(
                    NoticeKinds.UncertainDistances,
                    $"The SEG-Y coordinates put the traces only {1000 * meanStep(points)} mm apart, "
                    + $"so they may be degrees. Check the line's length, or give the step with Set-GprGeometry -Spacing.");
            }

            return points;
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

        if (Plausible(Stored(SegyTraceHeader.AsFloat)!) is { } fromFloats && Walked(fromFloats)[^1] > 1e-3)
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

    // NaN where a trace has neither a fix nor a height.
    private double[]? ReadHeights(ReadLog log)
    {
        double[]? Possible(Func<SegyTraceHeader, double> height) =>
            traces.All(trace => Math.Abs(height(trace)) < AbsurdHeight) && traces.Any(trace => Math.Abs(height(trace)) > 1e-6)
                ? [.. traces.Select((trace, i) =>
                    trace.Elevation == 0 && fixes is not null && fixes[i] is null && !header.IsOwn
                        ? double.NaN
                        : height(trace))]
                : null;
        var whole = Possible(trace => Scale(trace.Elevation, trace.ElevationScalar, sign) * header.MetresPerUnit);
        if (whole is not null || traces.All(trace => trace.Elevation == 0))
        {
            return whole;
        }

        var floats = Possible(trace => SegyTraceHeader.AsFloat(trace.Elevation) * header.MetresPerUnit);
        if (floats is null)
        {
            log.Warn(
                NoticeKinds.UncertainHeights,
                $"The SEG-Y heights pass {AbsurdHeight} m, and were left out. If the ground is not level, "
                + $"give them in a table.");
        }
        else if (!isRadarSystems)
        {
            log.Warn(
                NoticeKinds.UncertainHeights,
                "The SEG-Y heights make sense only as floating-point numbers, and were read so.");
        }

        return floats;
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
