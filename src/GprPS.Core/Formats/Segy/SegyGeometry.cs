using Point = (double X, double Y);

namespace GprPS.Core.Formats;

/// <summary>Works out positions, coordinates and heights from SEG-Y trace headers, which each program fills differently.</summary>
internal static class SegyGeometry
{
    // No radar line has steps this long, in metres, even from an aircraft.
    private const double AbsurdStep = 100;

    public static void Apply(Recording recording, SegyTraceHeader[] traces, SegyHeader header, ReadLog log)
    {
        var isGeographic = traces.Any(trace => trace.CoordinateUnits is SegyTraceHeader.ArcSeconds or SegyTraceHeader.Degrees);
        var sign = 1;
        if (isGeographic)
        {
            ApplyCoordinates(recording, traces, log);
        }

        // Another program may have cleared the unassigned bytes and kept the text.
        if (header.IsOwn && (traces.Length == 1 || traces.Any(trace => trace.OwnPosition != 0)))
        {
            recording.Positions = traces.All(trace => Math.Abs(trace.OwnPosition) < 1e9) ? [.. traces.Select(trace => trace.OwnPosition)] : null;
        }
        else if (!isGeographic)
        {
            (recording.Positions, sign) = Positions(traces, header.MetresPerUnit, log);
            var first = traces[0];
            var separation = Math.Abs(SegyTraceHeader.Scale(first.Offset, sign * first.Scalar)) * header.MetresPerUnit;
            if (separation is >= 0.01 and <= 20 && traces.All(trace => trace.Offset == first.Offset))
            {
                recording.Header = recording.Header with { AntennaSeparation = separation };
            }
        }

        if (traces.Any(trace => trace.Elevation != 0))
        {
            double[] heights = [.. traces.Select(trace => SegyTraceHeader.Scale(trace.Elevation, trace.ElevationScalar > 0 ? sign * trace.ElevationScalar : trace.ElevationScalar) * header.MetresPerUnit)];
            recording.Elevations = heights.All(height => Math.Abs(height) < 20000) ? heights : null;
        }
    }

    /// <summary>Distances along the line, and -1 if the scalar's sign had to be turned.</summary>
    /// <param name="traces">Trace headers, in order.</param>
    /// <param name="metresPerUnit">The unit of the coordinates.</param>
    /// <param name="log">Receives a warning when the coordinates cannot be taken as they are.</param>
    public static (double[]? Positions, int Sign) Positions(SegyTraceHeader[] traces, double metresPerUnit, ReadLog log)
    {
        if (Points(traces, value => value) is not { } stored)
        {
            return (null, 1);
        }

        double[]? Plausible(IEnumerable<Point> points) => Along([.. points.Select(point => (point.X * metresPerUnit, point.Y * metresPerUnit))]);
        if (Plausible(Scaled(stored, traces, 1)) is { } positions)
        {
            return (positions, 1);
        }

        if (traces[0].Scalar > 1 && Plausible(Scaled(stored, traces, -1)) is { } divided)
        {
            log.Warn($"The coordinate scalar {traces[0].Scalar} would put the traces more than {AbsurdStep} m apart, so it was taken as -{traces[0].Scalar}. Check the line's length.");
            return (divided, -1);
        }

        if (Plausible(Points(traces, value => NumberText.Widen(BinaryFields.AsSingle(value))) ?? []) is { } fromFloats && Math.Abs(fromFloats[fromFloats.Length - 1] - fromFloats[0]) > 1e-3)
        {
            log.Warn("The SEG-Y coordinates make sense only as floating-point numbers, and were read so. Check the line's length.");
            return (fromFloats, 1);
        }

        log.Warn($"The SEG-Y coordinates put the traces more than {AbsurdStep} m apart, and were left out. Give the step with Set-GprGeometry -Spacing.");
        return (null, 1);
    }

    private static IEnumerable<Point> Scaled(Point[] points, SegyTraceHeader[] traces, int sign) =>
        points.Zip(traces, (point, trace) => (SegyTraceHeader.Scale(point.X, sign * trace.Scalar), SegyTraceHeader.Scale(point.Y, sign * trace.Scalar)));

    // The midpoints, or else halfway between source and receiver, or else the one of them that is filled in. Null if none moves.
    private static Point[]? Points(SegyTraceHeader[] traces, Func<int, double> number)
    {
        Point[]? Moving(Func<SegyTraceHeader, (int X, int Y)> field) =>
            traces.Any(trace => field(trace) != field(traces[0])) ? [.. traces.Select(field).Select(point => (number(point.X), number(point.Y)))] : null;
        return Moving(trace => trace.Midpoint) ?? (Moving(trace => trace.Source), Moving(trace => trace.Receiver)) switch
        {
            ({ } sources, { } receivers) => [.. sources.Zip(receivers, (s, r) => ((s.X + r.X) / 2, (s.Y + r.Y) / 2))],
            var (sources, receivers) => sources ?? receivers,
        };
    }

    // With no Y, X is itself the distance along the line.
    private static double[]? Along(Point[] points)
    {
        double[] steps = [.. points.Zip(points.Skip(1), (a, b) => Math.Sqrt(((b.X - a.X) * (b.X - a.X)) + ((b.Y - a.Y) * (b.Y - a.Y))))];
        if (steps.Length == 0 || !(steps.Average() <= AbsurdStep))
        {
            return null;
        }

        var distance = 0.0;
        return points.All(point => point.Y == 0) ? [.. points.Select(point => point.X)] : [0, .. steps.Select(step => distance += step)];
    }

    private static void ApplyCoordinates(Recording recording, SegyTraceHeader[] traces, ReadLog log)
    {
        var points = Points(traces, value => value) ?? [.. traces.Select(trace => ((double)trace.Source.X, (double)trace.Source.Y))];
        var fixes = new List<GpsFix>();
        for (var i = 0; i < traces.Length; i++)
        {
            var (scalar, perDegree) = (traces[i].Scalar, traces[i].CoordinateUnits == SegyTraceHeader.Degrees ? 1 : 3600);
            GpsFix Fix(int by) => new(i, SegyTraceHeader.Scale(points[i].Y, by) / perDegree, SegyTraceHeader.Scale(points[i].X, by) / perDegree, null, null);
            if ((Fix(scalar).IsOnEarth ? Fix(scalar) : Fix(-Math.Abs(scalar))) is { IsOnEarth: true } fix)
            {
                fixes.Add(fix);
            }
        }

        TraceCoordinates.Apply(recording, fixes, "in the trace headers", log);
    }
}
