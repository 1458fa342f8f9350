using GprPS.Core.Signal;

namespace GprPS.Core.Formats;

/// <summary>
/// Gives the traces of a DT1 their coordinates and heights: from a GPS log, their own headers and the grid's GFP.
/// </summary>
internal static class Dt1Places
{
    // About 100 m. Grid coordinates in metres, which converters put into the same fields, step much further.
    private const double LongestStepDegrees = 0.001;

    public static void Apply(Recording recording, InputFile file, Dt1TraceHeader[] traces, double metresPerUnit, ReadLog log)
    {
        if (Dt1GpsFile.Find(file, log.Context) is { } gps)
        {
            TraceCoordinates.Apply(recording, Dt1GpsFile.Read(gps, log), gps.Name, log);
        }

        if (recording.Latitudes is null)
        {
            TraceCoordinates.Apply(recording, OwnFixes(traces, log), "in the trace headers", log);
        }

        recording.Elevations = Dt1Heights.Of(recording, traces, metresPerUnit, log);
        PlaceInGrid(recording, file, log);
    }

    private static void PlaceInGrid(Recording recording, InputFile file, ReadLog log)
    {
        var grids = (from gfp in file.ProjectFiles(GfpFile.Extension)
                     let found = GfpFile.PlacesOf(file, gfp, log)
                     where found is not null
                     select (gfp.Name, Places: found)).ToList();
        if (grids is not [var (name, places), ..])
        {
            return;
        }

        if (grids.Find(other => !other.Places.SequenceEqual(places)).Name is { } rival)
        {
            log.Warn(
                NoticeKinds.UncertainPlan,
                $"The grid files {name} and {rival} give different places for this line, and the first was used. "
                + $"Move the wrong one out of the folder.");
        }

        double length = Polyline.Distances([.. places.Select(place => (place.X, place.Y))])[^1];
        if (LineLength.Contradicts(recording.Positions, length))
        {
            log.Warn(
                NoticeKinds.UncertainPlan,
                $"The line is {LineLength.Of(recording.Positions):0.###} m long, and was stretched to the "
                + $"{length:0.###} m that {name} gives it. If that is wrong, use Set-GprGeometry -Start -End.");
        }

        double[] shares = [.. places.Select(place => place.Share)];
        Bracket[] between = [.. LineLength.Shares(recording.Positions, recording.Header.TraceCount)
            .Select(share => Bracket.Find(shares, share))];
        recording.X = [.. between.Select(at => at.Blend(places[at.Lower].X, places[at.Upper].X))];
        recording.Y = [.. between.Select(at => at.Blend(places[at.Lower].Y, places[at.Upper].Y))];
        recording.PlaneSource = PlaneSource.MarkedOut;
    }

    private static List<GpsFix> OwnFixes(Dt1TraceHeader[] traces, ReadLog log)
    {
        List<GpsFix> given =
        [
            .. traces.Select(
                (own, i) => new GpsFix(i, own.Latitude, own.Longitude, own.Height == 0 ? null : own.Height, null))
                .Where(fix => !fix.IsVoid),
        ];
        static double Degrees(GpsFix a, GpsFix b) => Math.Abs(b.Latitude - a.Latitude) + Math.Abs(b.Longitude - a.Longitude);
        var fixes = given.FindAll(fix => fix.IsOnEarth);
        var path = fixes.Zip(fixes.Skip(1), Degrees).Sum();
        if (path > 0 && path >= LongestStepDegrees * (fixes[^1].Trace - fixes[0].Trace))
        {
            fixes.Clear();
        }

        if (fixes.Count < given.Count)
        {
            log.Warn(
                NoticeKinds.GpsGaps,
                $"The coordinates in {given.Count - fixes.Count} of the {traces.Length} trace headers cannot be the "
                + $"latitudes and longitudes of a line, and were left out. "
                + $"If they are on a map grid, export them in degrees.");
        }

        return path > 1e-9 ? fixes : [];
    }
}
