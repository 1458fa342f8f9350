using GprPS.Core.Formats;
using GprPS.Core.Geometry;
using GprPS.Core.Interpretation;
using GprPS.Core.Signal;
using GprPS.Survey.Site;

namespace GprPS.Survey.Results;

/// <summary>A drawing of the survey with its notes, or with the reason why it is missing.</summary>
internal sealed record SavedDrawing(string Path, IReadOnlyList<string> Notes, bool IsSaved = true);

/// <summary>site.dxf: the tracks, targets and pipes of the lines that are placed.</summary>
internal static class SiteDrawings
{
    private const string Name = "site.dxf";

    // In m. Folders farther apart are different sites.
    private const double WidestSite = 10_000;

    /// <summary>One drawing; or where folders do not share their coordinates, one in each.</summary>
    public static SavedDrawing[] Save(SiteContext site, IReadOnlyList<TargetFolder> folders)
    {
        MapProjection? projection = site.Request.Projection is { } given ? MapProjection.Read(given) : null;
        Part[] parts =
            [.. folders.Where(folder => folder.Plan is not null).Select(folder => PartOf(site, folder, projection))];
        if (parts.Length == 0)
        {
            return [];
        }

        // The X and Y of each folder count from a corner of its own, unless they are projected.
        bool isOneSite = parts.Length == 1
            || (parts.All(part => part.IsByGps) && IsNear(LocalPlane.InMetres(
                [.. parts.Select(part => (part.First.Latitude, part.First.Longitude))])))
            || (parts.All(part => !part.IsByGps && DrawingFrame.SeemProjected(part.Features))
                && IsNear([.. parts.Select(part => part.First.Plane!.Value)]));
        return isOneSite
            ? [Save(site, Name, parts, projection)]
            : [.. parts.Select(part => Save(site, part.Folder.Name + Name, [part], projection))];

        static bool IsNear((double, double)[] places) =>
            places.All(place => GpsTrack.Length(places[0], place) < WidestSite);
    }

    private static Part PartOf(SiteContext site, TargetFolder folder, MapProjection? projection)
    {
        SitePlan plan = folder.Plan!;
        string[] names = [.. site.Catalog.Lines.Where(line => line.Folder == folder.Name).Select(line => line.Name)];
        MapFeature[] tracks = [.. plan.Tracks
            .GroupBy(track => (track.Line, track.Course.IsSideBySide ? track.Channel : 0))
            .Select(same => MapFeatures.Track(same.First(), names[same.Key.Line], plan.Layout.Origin is null))];
        object[] found = [.. folder.Lines.SelectMany(line => line.Targets), .. folder.Pipes];

        // The drawing follows the plan, unless it must be on the map and only GPS can put it there.
        bool isByGps = plan.Layout.Origin is not null
            || (projection is not null && tracks.All(track => track.Points.Any(point => point.HasGps))
                && !DrawingFrame.SeemProjected(tracks));
        MapFeature?[] kept = [.. tracks.Concat(found.SelectMany(item => MapFeatures.Of(item)!))
            .Select(feature => feature.Keep(point => isByGps ? point.HasGps : point.IsInPlane))];
        return new(folder, isByGps, [.. kept.OfType<MapFeature>()]);
    }

    private static SavedDrawing Save(SiteContext site, string path, Part[] parts, MapProjection? projection)
    {
        var heard = new NoticeList();
        Step step = new StepContext(heard, site.Cancellation).Begin("Invoke-GprSurvey", path);
        MapFeature[] features = [.. parts.SelectMany(part => part.Features)];
        List<string> doubts = [.. parts.SelectMany(part => PlanDoubts.Of(part.Folder))
            .Where(notice => notice.Severity == NoticeSeverity.Check).Select(notice => notice.Text).Distinct()];
        int missing = parts.SelectMany(part => part.Folder.Lines).Sum(line => line.Targets.Count)
            - features.Count(feature => feature.Layer == MapLayer.Targets);
        if (missing > 0)
        {
            doubts.Add(InvariantText.Of($"{missing} targets have no coordinates, and are not drawn. See targets.csv."));
            step.Warn(NoticeKinds.LeftOut, doubts[^1]);
        }

        if (!parts[0].IsByGps && projection is not null && !DrawingFrame.SeemProjected(features))
        {
            doubts.Add($"The lines have no GPS, so this is in the site's own plane, and not in {projection.Name}.");
            step.Warn(NoticeKinds.NoEffect, doubts[^1]);
            projection = null;
        }

        SavedDrawing saved;
        try
        {
            GprUnit unit = site.Request.Unit;
            Drawing drawing = parts[0].IsByGps
                ? DrawingFrame.ByGps(features, projection, step, unit)
                : DrawingFrame.InPlane(features, projection, step, parts[0].Folder.Plan!.Layout.Basis, unit);
            drawing = drawing with { Notes = [.. drawing.Notes, .. doubts] };
            saved = new(site.Save(path, stream => DxfWriter.Write(stream, drawing)), drawing.Notes);
        }
        catch (GprException error)
        {
            heard.Warning(new(NoticeKinds.LeftOut, error.Message));
            saved = new(path, [error.Message], IsSaved: false);
        }

        foreach (Notice notice in heard.Notices)
        {
            site.Warn(null, notice with { Text = notice.ToString(), Subject = null });
        }

        return saved;
    }

    private sealed record Part(TargetFolder Folder, bool IsByGps, MapFeature[] Features)
    {
        public MapPoint First => Features[0].Points[0];
    }
}
