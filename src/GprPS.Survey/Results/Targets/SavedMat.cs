using GprPS.Core.Interpretation;
using GprPS.Rendering;
using GprPS.Survey.Site;
using GprPS.Survey.State;

namespace GprPS.Survey.Results;

/// <summary>A mat of bars, with the map of its echo that the site stage saved.</summary>
/// <param name="Number">From 1, through the whole survey.</param>
/// <param name="Mat">Its bars.</param>
/// <param name="Direction">Which way its lines run, in words; null if they are not placed.</param>
/// <param name="Echo">Null if no bar has an amplitude.</param>
/// <param name="Map">Null without an echo, or where there are too many.</param>
internal sealed record SavedMat(int Number, Mat Mat, string? Direction, MatEcho? Echo, SavedPicture? Map)
{
    private const int MostMaps = 20;

    // In dB. One scale for all maps, so that a sound deck looks even.
    private const double Faintest = 2 * MatEcho.Weak, Brightest = 0;

    public static SavedMat[] Save(SiteContext site, IReadOnlyList<TargetFolder> folders) =>
    [
        .. folders.SelectMany(folder => Mat.Find(LinesOf(site, folder), folder.Plan is not null)
            .Select(mat => (folder, mat)))
            .Select((found, k) => Save(site, k + 1, found.mat, found.folder.Plan?.Layout)),
    ];

    private static MatLine[] LinesOf(SiteContext site, TargetFolder folder)
    {
        string Title(SearchedLine line, int channel) =>
            folder.Name + line.Record.Name + (channel > 1 ? InvariantText.Of($" channel {channel}") : "");
        if (folder.Plan is not { } plan)
        {
            // Line above line, as they come.
            return [.. folder.Lines
                .SelectMany(line => line.Targets.GroupBy(target => target.Channel).Select(targets => (line, targets)))
                .Select((own, row) => MatLine.Of(
                    Title(own.line, own.targets.Key),
                    [.. own.targets.Select(target => new Bar(target, target.Position, row))]))];
        }

        var byKey = folder.Lines.ToDictionary(line => line.Record.Key);
        string[] keys = [.. site.Catalog.Lines.Where(line => line.Folder == folder.Name).Select(line => line.Key)];
        return
        [
            .. from pass in plan.Layout.Passes
               orderby pass.Line, pass.FirstTrace
               let track = plan.Tracks[pass.Line]
               let line = byKey[keys[track.Line]]
               let ends = track.Course.Table.Positions!
               let next = pass.FirstTrace + pass.Track.X.Length
               let bars = from target in line.Targets
                          where target.Channel == track.Channel
                          where (pass.FirstTrace == 0 || target.Position >= ends[pass.FirstTrace])
                              && (next >= ends.Length || target.Position < ends[next])
                          let place = track.At(target.Position, plan.Wavelength)
                          where place is not null
                          select new Bar(target, place.Value.X, place.Value.Y)
               select MatLine.Of(Title(line, track.Channel), [.. bars]),
        ];
    }

    private static SavedMat Save(SiteContext site, int number, Mat mat, PlanLayout? layout)
    {
        MatEcho? echo = MatEcho.Of(mat);
        string? direction = layout is null || layout.IsInRows ? null
            : layout.Origin is not null ? InvariantText.Of($"on a bearing of {mat.LineBearing:F0}°")
            : mat.LineBearing switch
            {
                0 => "along Y",
                90 => "along X",
                var degrees => InvariantText.Of($"at {degrees:F0}° from Y"),
            };
        if (echo is null || number > MostMaps)
        {
            return new(number, mat, direction, echo, null);
        }

        string title = InvariantText.Of($"Mat {number}: echo, corrected for depth");
        PointMap map = MapOf(title, mat, echo, layout, site.Request.Unit);
        double Length(Func<Bar, double> along) => mat.Bars.Max(along) - mat.Bars.Min(along);
        double shape =
            layout is null ? 0.04 * mat.Rows.Count : Length(bar => bar.Y) / Math.Max(1e-3, Length(bar => bar.X));
        return new(number, mat, direction, echo, SitePictures.Save(
            site, InvariantText.Of($"mat{number}"), map, map.Title, SitePictures.SizeOfPlan(shape)));
    }

    private static PointMap MapOf(string title, Mat mat, MatEcho echo, PlanLayout? layout, GprUnit unit)
    {
        string cover = LengthUnit.Down(unit, mat.Cover.Median).Print(mat.Cover.Median, LengthUnit.Millimetre);

        // Where lines have no places, only those of this mat get a row.
        double[] rows = [.. mat.Rows.Select(row => row.Bars[0].Y)];
        double Up(double y) => layout is null ? Array.BinarySearch(rows, y) : y;
        var map = new PointMap(title, "Echo (dB)", [.. echo.Levels.Select(at => (at.Bar.X, Up(at.Bar.Y), at.Level))])
        {
            Lines = [.. mat.Rows.Select(row => row.Bars.Select(bar => (bar.X, Up(bar.Y))).ToArray())],
            Range = (Faintest, Brightest),
            Crosses = [.. mat.Unseen().Select(at => (at.X, Up(at.Y)))],
            Note = InvariantText.Of($"Cover {cover}; corrected by {Math.Abs(echo.Slope):0.#} dB for each ns"),
        };
        return layout is not null ? SurveyGrid.InPlan(map, layout) : map with
        {
            Axes = ("Position along each line", "Line"),
            RowNames = [.. mat.Rows.Select(row => row.Line.Title)],
        };
    }
}
