using GprPS.Core.Formats;

namespace GprPS.Core.Geometry;

/// <summary>What a drawing says of itself, for a reader who has nothing else.</summary>
internal static class DrawingNotes
{
    private const string GivenPlaces =
        "Positions: from the X and Y that the lines were given. They are as good as the lines were marked out and "
        + "followed, and the wheel commonly errs by 1% of the distance along each.";

    /// <summary>For a drawing at X and Y.</summary>
    public static string OfPlane(PlanBasis basis, GprUnit unit) => basis.RowSpacing is null
        ? GivenPlaces
        : $"Positions: {Rows(basis, unit)}. X runs along the rows, and Y from the first to the last: if they follow "
            + "to the right of the first, this is a mirror image. The wheel commonly errs by 1% of the distance along "
            + "each.";

    /// <summary>How pipes were joined, where that is not by the positions at which they are drawn.</summary>
    public static IEnumerable<string> OfJoining(IReadOnlyList<MapFeature> features, PlanBasis drawn, GprUnit unit) =>
        features.Select(feature => feature.Basis).OfType<PlanBasis>().Distinct().Where(basis => basis != drawn)
            .Select(basis => "Pipes: they were not joined by these positions, nor were their depths corrected by them. "
                + (basis.RowSpacing is not null ? $"For that, {Rows(basis, unit)}."
                    : $"That went by the lines' {(basis.IsByGps ? "GPS" : "X and Y")}."));

    /// <summary>The usual errors of each grade of fix, under an open sky.</summary>
    public static string OfGps(IReadOnlyList<MapFeature> features, GprUnit unit)
    {
        var (rtk, floating, differential, plain, worst) = unit == GprUnit.Imperial
            ? ("0.1 ft", "3 ft", "3 to 10 ft", "10 to 33 ft", "33 ft")
            : ("0.03 m", "1 m", "1 to 3 m", "3 to 10 m", "10 m");
        string unknown = $"of unknown grade ({rtk} with RTK, else up to {worst})";
        string[] grades =
        [
            .. from track in features
               where track.Layer == MapLayer.Tracks
               group track by track.GpsGrade into lines
               orderby lines.Key
               let grade = lines.Key switch
               {
                   GpsGrade.Rtk => $"RTK (about {rtk})",
                   GpsGrade.FloatRtk => $"float RTK (up to {floating})",
                   GpsGrade.Differential => $"differential ({differential})",
                   GpsGrade.Uncorrected => $"uncorrected ({plain})",
                   _ => unknown,
               }
               select InvariantText.Of($"{grade} on {lines.Count()} {(lines.Count() == 1 ? "line" : "lines")}"),
        ];
        return $"Positions: by GPS. Its poorest fix is {(grades.Length > 0 ? string.Join("; ", grades) : unknown)}. "
            + "Buildings and trees make it worse.";
    }

    public static string[] Of(
        MapProjection? projection, double metres, LengthUnit labels, bool hasHeights, IEnumerable<string> positions,
        IReadOnlyList<MapFeature> features)
    {
        string unit = UnitName(metres);
        string printed = labels == LengthUnit.Inch ? "inches" : labels == LengthUnit.Foot ? "feet" : "metres";
        string[] mixed = labels != LengthUnit.Metre && metres == 1
            ? ["Units: only the text is in feet and inches. X, Y and Z stay in metres, as the map's coordinates are."]
            : [];
        string[] depths = features.Any(feature => feature.Points.Any(point => point.Depth > 0))
            ?
            [
                $"Depths: in {printed} to the top, by radar. Dig or drill by the minimum (min), and keep a margin: one "
                + "top in twenty is shallower still. Only what a line crosses can show, so an empty place is not "
                + "proof that it is safe.",
            ]
            : [];
        return
        [
            $"Coordinate system: {projection?.Name ?? "the site's own plane, which is tied to no map"}, in {unit}.",
            hasHeights
                ? $"Height: Z is in {unit}, from the heights that the lines recorded, in their own datum. Those of a "
                    + "GPS may be its antenna's."
                : $"Height: Z is in {unit}, with the surface at 0 everywhere and depths negative. It is no elevation.",
            .. mixed,
            .. positions,
            .. depths,
        ];
    }

    private static string Rows(PlanBasis basis, GprUnit unit) =>
        $"the lines{(basis.HasEnds ? " that were given no ends" : "")} are taken to be straight, parallel and "
        + $"{LengthUnit.Along(unit).PrintBrief(basis.RowSpacing!.Value)} apart, in their order";

    private static string UnitName(double metres) =>
        metres == 1 ? "metres"
        : Math.Abs(metres - LengthUnits.Foot) < 1e-9 ? "international feet"
        : Math.Abs(metres - LengthUnits.SurveyFoot) < 1e-9 ? "US survey feet"
        : InvariantText.Of($"units of {metres:0.#########} m");
}
