using System.Globalization;
using System.Text;
using GprPS.Core.Formats;
using GprPS.Core.Geometry;

namespace GprPS.Tests.Drawings;

public sealed class ProjectionTests : IDisposable
{
    private readonly ScratchFolder folder = new();
    private readonly Messages messages = new();

    public void Dispose() => folder.Dispose();

    [SkippableTheory]
    [InlineData(52.239, 6.85, 32632)]
    [InlineData(43.627, -79.648, 32617)]
    [InlineData(-33.87, 151.21, 32756)]
    [InlineData(-53.16, -71.99, 32719)]
    [InlineData(-16.8, 179.999, 32760)]
    [InlineData(78.22, 11.9, 32632)]
    public void The_default_is_the_UTM_zone_as_GDAL_has_it(double latitude, double longitude, int code)
    {
        Drawing drawing = Draw(latitude, longitude, null);

        AssertAgrees(drawing, latitude, longitude, $"-s_srs EPSG:4326 -t_srs EPSG:{code}");
        Assert.Contains($"(EPSG:{code}), in metres", drawing.Notes[0]);
        Assert.Empty(messages.Warnings);
    }

    [SkippableTheory]
    [InlineData(25833, 69.97, 23.27)]
    [InlineData(26917, 43.627, -79.648)]
    [InlineData(6339, 47.6, -122.3)]
    [InlineData(28356, -33.87, 151.21)]
    [InlineData(7855, -37.8, 144.96)]
    [InlineData(31972, 4.7, -74.1)]
    [InlineData(31983, -23.55, -46.63)]
    public void A_zone_of_a_continent_warns_of_the_size_of_its_drift(int code, double latitude, double longitude)
    {
        Drawing drawing = Draw(latitude, longitude, $"epsg:{code}");

        string plain = Tool.Run("gdalsrsinfo", $"-o proj4 EPSG:{code}").Trim();
        AssertAgrees(drawing, latitude, longitude, $"-s_srs \"+proj=longlat +ellps=GRS80\" -t_srs \"{plain}\"");
        Assert.Contains(messages.Warnings, warning => warning.Contains("up to about 2 m"));
        Assert.Contains(drawing.Notes, note => note.Contains("up to about 2 m"));
    }

    // The second code is that of the system's own degrees, where GprPS takes those of GPS as they are.
    [SkippableTheory]
    [InlineData(2263, 4269, 40.75, -73.98, "US survey feet")]
    [InlineData(2222, 4269, 32.2, -110.9, "international feet")]
    [InlineData(6853, 6318, 45.5, -122.6, "international feet")]
    [InlineData(26931, 4269, 58.3, -134.4, "metres")]
    [InlineData(3310, 4269, 34.6, -118.2, "metres")]
    [InlineData(2953, 4617, 45.96, -66.64, "metres")]
    [InlineData(2154, 4171, 48.86, 2.35, "metres")]
    [InlineData(3035, 4258, 50.1, 8.7, "metres")]
    [InlineData(2193, 4167, -41.29, 174.78, "metres")]
    [InlineData(7899, 7844, -37.8, 144.96, "metres")]
    [InlineData(27700, 4326, 51.5, -0.12, "metres")]
    [InlineData(2056, 4326, 47.37, 8.54, "metres")]
    [InlineData(21781, 4326, 46.2, 6.14, "metres")]
    [InlineData(28992, 4326, 52.239, 6.85, "metres")]
    [InlineData(31370, 4326, 50.85, 4.35, "metres")]
    [InlineData(29902, 4326, 53.35, -6.26, "metres")]
    [InlineData(2326, 4326, 22.3, 114.17, "metres")]
    [InlineData(2100, 4326, 37.98, 23.73, "metres")]
    public void A_prj_of_GDAL_or_Esri_agrees_with_GDAL(
        int code, int degrees, double latitude, double longitude, string unit)
    {
        foreach (string style in new[] { "wkt1", "wkt_esri" })
        {
            Drawing drawing = Draw(latitude, longitude, Prj(Tool.Run("gdalsrsinfo", $"-o {style} EPSG:{code}")));

            AssertAgrees(drawing, latitude, longitude, $"-s_srs EPSG:{degrees} -t_srs EPSG:{code}");
            Assert.EndsWith($"in {unit}.", drawing.Notes[0]);
            Assert.Equal(-1.2, drawing.Features[0].Vertices[0].Z * drawing.Unit, 9);
            Assert.Matches(@"about [\d.]+ m", messages.Warnings[^1]);
        }
    }

    [SkippableTheory]
    [InlineData("+proj=cass +lat_0=52.4 +lon_0=13.6 +x_0=40000 +y_0=10000 +datum=WGS84")]
    [InlineData("+proj=tmerc +lon_0=12 +x_0=4500000 +ellps=bessel +towgs84=598.1,73.7,418.2,0.202,0.045,-2.455,6.7")]
    public void A_prj_with_its_own_parameters_agrees_with_GDAL(string system)
    {
        Drawing drawing = Draw(52.52, 13.2, Prj(Tool.Run("gdalsrsinfo", $"-o wkt1 \"{system}\"")));

        AssertAgrees(drawing, 52.52, 13.2, $"-s_srs EPSG:4326 -t_srs \"{system}\"");
        Assert.Matches("central meridian 1[23].*false easting 4", drawing.Notes[0]);
        Assert.Equal(system.Contains("towgs84"), messages.Warnings.Exists(warning => warning.Contains("1 to 5 m")));
    }

    [SkippableTheory]
    [InlineData("wkt_esri", 26717, "UnknownDatum")]
    [InlineData("wkt1", 2039, "UnknownDatum")]
    [InlineData("wkt_esri", 3857, "UnsupportedProjection")]
    [InlineData("wkt1", 2053, "UnsupportedProjection")]
    [InlineData("wkt_esri", 2053, "UnsupportedProjection")]
    [InlineData("wkt1", 27572, "UnsupportedProjection")]
    [InlineData("wkt_esri", 4326, "NotProjected")]
    [InlineData("wkt2", 32632, "InvalidProjection")]
    public void What_cannot_be_done_well_is_refused(string style, int code, string id)
    {
        string path = Prj(Tool.Run("gdalsrsinfo", $"-o {style} EPSG:{code}"));
        var error = Assert.Throws<GprException>(() => MapProjection.Read(path));
        Assert.Equal(id, error.Id);
        Assert.StartsWith(path, error.Message);
    }

    [Fact]
    public void A_prj_may_be_saved_by_Notepad_and_have_heights_but_not_be_cut_short()
    {
        string wkt = new UtmZone(32632).Wkt;
        File.WriteAllText(folder["a.prj"], $"{wkt.Replace("],", "],\r\n  ")},VERTCS[\"NAP\"]\r\n", Encoding.Unicode);

        // On the central meridian, at the equator.
        Assert.Equal((500000, 0), MapProjection.Read(folder["a.prj"]).Project(0, 9));
        for (int length = 0; length < wkt.Length; length += 37)
        {
            string path = Prj(wkt.Substring(0, length));
            Assert.Equal("InvalidProjection", Assert.Throws<GprException>(() => MapProjection.Read(path)).Id);
        }
    }

    [Fact]
    public void A_wrong_zone_is_never_silent()
    {
        var error = Assert.Throws<GprException>(() => Draw(52.239, 6.85, "32617"));
        Assert.Equal("OutsideProjection", error.Id);
        Assert.Contains("EPSG:32632", error.Message);

        // 8.15 degrees are 557 km there, where the scale is 0.9996 (1 + x² / 2R²).
        Draw(52.239, 6.85, "32633");
        Assert.Contains("0.34% off", Assert.Single(messages.Warnings));
        Draw(52.239, 6.85, "32732");
        Assert.Contains("other hemisphere", messages.Warnings[1]);
        Assert.Equal("UnknownProjection", Assert.Throws<GprException>(() => MapProjection.Read("27700")).Id);
    }

    [Fact]
    public void X_and_Y_get_a_projection_only_where_they_are_as_large_as_its_coordinates()
    {
        Drawing InPlane(double x, double y) => DrawingFrame.InPlane(
            [new(MapLayer.Targets, "", [MapPoint.Of(null, null, x, y)], [])],
            MapProjection.Read("32632"),
            messages.Context.Begin("Test", "a.dxf"));

        Assert.Equal("NoCoordinates", Assert.Throws<GprException>(() => InPlane(3, 4)).Id);
        Assert.Equal(new Vertex(353190, 5789830, 0), InPlane(353190, 5789830).Features[0].Vertices[0]);
        Assert.Contains("already", Assert.Single(messages.Warnings));
    }

    private static void AssertAgrees(Drawing drawing, double latitude, double longitude, string systems)
    {
        double[] expected = [.. Tool
            .Run("gdaltransform", systems, FormattableString.Invariant($"{longitude} {latitude}\n"))
            .Split(' ').Select(text => double.Parse(text, CultureInfo.InvariantCulture))];
        var (x, y, _) = drawing.Features[0].Vertices[0];
        Assert.InRange(drawing.Unit * Math.Sqrt(Math.Pow(x - expected[0], 2) + Math.Pow(y - expected[1], 2)), 0, 0.01);
    }

    private string Prj(string text)
    {
        File.WriteAllText(folder["system.prj"], text);
        return folder["system.prj"];
    }

    private Drawing Draw(double latitude, double longitude, string projection) => DrawingFrame.ByGps(
        [new(MapLayer.Targets, "", [new MapPoint(latitude, longitude) { Depth = 1.2 }], [])],
        projection is null ? null : MapProjection.Read(projection),
        messages.Context.Begin("Test", "a.dxf"));
}
