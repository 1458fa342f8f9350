using GprPS.Core.Signal;
using Point = (double X, double Y);

namespace GprPS.Core.Formats;

/// <summary>
/// Reads longitude and latitude from SEG-Y trace headers. Writers disagree on the unit, so each reading is tried in turn,
/// and the first that gives a possible track holds.
/// </summary>
internal static class SegyDegrees
{
    // In degrees. Too large a unit puts any survey this near 0° north, 0° east, where there is only sea.
    private const double NullIsland = 2;

    // As minutes of arc this is 9 m from trace to trace, and as metres only 5 mm.
    private const double LongestAngularStep = 0.005;

    // A receiver's fix is held for a steady number of traces. One that lasts this many times as long is a stop.
    private const int LongestHold = 3;

    private static readonly Unit Degrees = new("degrees", value => value);
    private static readonly Unit ArcSeconds = new("arc seconds", value => value / 3600);
    private static readonly Unit Minutes = new("degrees and minutes", value => Unpack(value));
    private static readonly Unit Seconds = new("degrees, minutes and seconds", value => Unpack(value, inner: true));

    public static bool IsAngle(int units) =>
        units is >= SegyTraceHeader.ArcSeconds and <= SegyTraceHeader.DegreesMinutesSeconds;

    /// <summary>For floats that claim to be lengths: whether they barely move as such, and make a track as angles.</summary>
    public static bool LookLikeAngles(Point[] floats, double meanStep, double stride) =>
        meanStep is > 0 and < LongestAngularStep
            && Readings(floats, _ => null).Any(reading => reading.Fixes(stride) is not null);

    /// <summary>For Radar Systems, whose floats are dddmm.mmmm as a rule, whatever the code for the unit says.</summary>
    public static GpsFix?[]? FromFloats(Point[] floats, double stride, ReadLog log) =>
        Choose(Readings(floats, _ => null), stride, log);

    /// <param name="stated">The coordinates with their scalar.</param>
    /// <param name="divided">The same, with the scalar as a divisor.</param>
    /// <param name="floats">The same bytes as floats.</param>
    /// <param name="units">The code for the unit.</param>
    /// <param name="isTrusted">Whether the unit is beyond doubt.</param>
    /// <param name="stride">How many traces lie from one point to the next.</param>
    /// <param name="log">Receives a warning when coordinates are read otherwise than stated, or left out.</param>
    public static GpsFix?[]? FromIntegers(
        Point[] stated, Point[] divided, Point[] floats, int units, bool isTrusted, double stride, ReadLog log)
    {
        if (stated.All(point => point == (0, 0)))
        {
            return null;
        }

        var unit = units == SegyTraceHeader.Degrees ? Degrees : units == SegyTraceHeader.ArcSeconds ? ArcSeconds : Seconds;
        return Choose(
            [
                new(stated, unit, null) { IsTrusted = isTrusted },
                new(divided, unit, "with the scalar as a divisor"),
                .. Readings(stated, other => $"as {other.Name}"),
                .. Readings(floats, other => $"as floating-point {other.Name}"),
            ],
            stride,
            log);
    }

    /// <summary>
    /// Traces come faster than fixes, and each repeats the last one. Taken for stops, those repeats would be cut out.
    /// </summary>
    public static List<GpsFix> WithoutHeld(List<GpsFix> fixes)
    {
        int[] starts =
        [
            .. Enumerable.Range(0, fixes.Count)
                .Where(i => i == 0
                    || (fixes[i].Latitude, fixes[i].Longitude) != (fixes[i - 1].Latitude, fixes[i - 1].Longitude)),
        ];
        if (starts.Length < 2)
        {
            return fixes;
        }

        int[] lengths = [.. starts.Zip([.. starts.Skip(1), fixes.Count], (start, end) => end - start)];
        var longest = LongestHold * Quantile.Median(lengths.Select(length => (double)length));
        return [.. starts.SelectMany((start, i) => fixes.GetRange(start, lengths[i] > longest ? lengths[i] : 1))];
    }

    private static IEnumerable<Reading> Readings(Point[] points, Func<Unit, string?> doubt) =>
        new[] { Degrees, Minutes, ArcSeconds }.Select(unit => new Reading(points, unit, doubt(unit)));

    private static GpsFix?[]? Choose(IEnumerable<Reading> readings, double stride, ReadLog log)
    {
        foreach (var reading in readings)
        {
            if (reading.Fixes(stride) is not var (fixes, impossible))
            {
                continue;
            }

            if (reading.Doubt is not null)
            {
                log.Warn(
                    NoticeKinds.UncertainPlan,
                    $"The SEG-Y coordinates make sense only {reading.Doubt}, and were read so. "
                    + $"Check the line on a map.");
            }

            if (impossible > 0)
            {
                log.Warn(
                    NoticeKinds.GpsGaps,
                    $"{impossible} of {fixes.Length} trace headers hold impossible coordinates, which were left out.");
            }

            return fixes;
        }

        log.Warn(
            NoticeKinds.GpsGaps,
            "The longitudes and latitudes in the SEG-Y trace headers are impossible, and were left out. "
            + "Export the file again, or give the step with Set-GprGeometry -Spacing.");
        return null;
    }

    private static bool IsTrack(List<GpsFix> fixes, double stride)
    {
        var plane = new LocalPlane(fixes[0].Latitude, fixes[0].Longitude);
        Point Place(GpsFix fix) => plane.ToMetres(fix.Latitude, fix.Longitude);
        var steps = fixes.Zip(fixes.Skip(1), (a, b) => GpsTrack.Length(Place(a), Place(b)) / (b.Trace - a.Trace) / stride);
        return fixes.Any(fix => Math.Max(Math.Abs(fix.Latitude), Math.Abs(fix.Longitude)) > NullIsland)
            && Quantile.Median(steps.Where(step => step > 0).DefaultIfEmpty(0)) <= SegyCoordinates.AbsurdStep;
    }

    // dddmm.mm, or with an inner pair of digits dddmmss.ss. NaN where minutes or seconds reach 60.
    private static double Unpack(double value, bool inner = false)
    {
        var (whole, sixtieths) = (Math.Truncate(value / 100), value % 100);
        return !(Math.Abs(sixtieths) < 60) ? double.NaN
            : inner ? Unpack(whole) + (sixtieths / 3600)
            : whole + (sixtieths / 60);
    }

    private sealed record Unit(string Name, Func<double, double> ToDegrees)
    {
        public GpsFix? Fix(Point point, int trace) =>
            new GpsFix(trace, ToDegrees(point.Y), ToDegrees(point.X), null, null) is { IsOnEarth: true } fix ? fix : null;
    }

    /// <param name="Points">Longitude and latitude of each trace.</param>
    /// <param name="Unit">What they are taken to be in.</param>
    /// <param name="Doubt">How that departs from what the file says; null if it does not.</param>
    private sealed record Reading(Point[] Points, Unit Unit, string? Doubt)
    {
        public bool IsTrusted { get; init; }

        /// <summary>
        /// Null unless most points are on Earth, and make a track. A point of 0, 0 is no fix, and is not impossible.
        /// </summary>
        public (GpsFix?[] All, int Impossible)? Fixes(double stride)
        {
            GpsFix?[] all = [.. Points.Select(Unit.Fix)];
            var found = all.OfType<GpsFix>().ToList();
            var impossible = Points.Count(point => point != (0, 0)) - found.Count;
            return found.Count > impossible && (IsTrusted || IsTrack(found, stride)) ? (all, impossible) : null;
        }
    }
}
