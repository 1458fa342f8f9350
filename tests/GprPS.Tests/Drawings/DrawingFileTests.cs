using System.Text.Json;
using System.Text.RegularExpressions;
using GprPS.Core.Formats;
using GprPS.Core.Geometry;
using GprPS.Core.Interpretation;

namespace GprPS.Tests.Drawings;

public sealed class DrawingFileTests : IDisposable
{
    private const string ReadDxf = """
        import sys, json, ezdxf
        drawing = ezdxf.readfile(sys.argv[1])
        audit, space = drawing.audit(), drawing.modelspace()
        print(json.dumps({
            'faults': len(audit.errors) + len(audit.fixes), 'unit': drawing.header['$INSUNITS'],
            'entities': [e.dxftype() + ' ' + e.dxf.layer for e in space],
            'pipe': [list(at) for e in space.query('POLYLINE[layer=="Pipes"]')
                if e.is_3d_polyline for at in e.points()],
            'texts': [ezdxf.decode_dxf_unicode(e.plain_text()) for e in space.query('TEXT')]}))
        """;

    // What a person typed, and what a CAD program shows of it.
    private static readonly (string Typed, string Shown)[] Labels =
    [
        ("=1+1", "=1+1"), ("gas\r\n  0\r\nEOF", "gas   0 EOF"), ("45%%d", "45% %d"), (@"a\Pb{\L}", @"a\Pb{\L}"),
        ("Süd € Газ 水道", "Süd € Газ 水道"), ("x^Jy", "x^Jy"), (@"\U+0041", @"\U+0041"),
    ];

    private readonly ScratchFolder folder = new();
    private readonly Messages messages = new();

    public void Dispose() => folder.Dispose();

    [SkippableFact]
    public void Ezdxf_finds_a_pipe_as_a_3D_polyline_under_its_track_with_its_depths_and_the_notes()
    {
        GprTarget[] targets = [Target(0, 0.8), Target(1, 0.85), Target(2, 0.9, "gas")];
        JsonElement read = Ezdxf(Dxf([Track(), .. targets, Target(3, 0.0567), new GprPipe(1, targets)]));

        Assert.Equal((0, 6), (read.GetProperty("faults").GetInt32(), read.GetProperty("unit").GetInt32()));
        Assert.Equal(
            ["POLYLINE Tracks", "POINT Targets", "POLYLINE Pipes", "TEXT Labels"], Texts(read, "entities").Distinct());
        Assert.Equal(
            [0, 2, -0.8, 1, 2, -0.85, 2, 2, -0.9],
            read.GetProperty("pipe").EnumerateArray().SelectMany(at => at.EnumerateArray().Select(x => x.GetDouble())));
        string[] texts = Texts(read, "texts");
        Assert.Contains("P1 gas: 0.80-0.90 m (min 0.71)", texts);
        Assert.Contains("0.057 m (min 0.050)", texts);
        Assert.Matches(
            "Coordinate system: the site's own.*Height: .*surface at 0.*Positions: ", string.Join(" ", texts));
    }

    [SkippableTheory]
    [InlineData(3.048, 2, 10, -2.5, "own plane.* in international feet")]
    [InlineData(500_000, 6, 500_000, -0.762, "X, Y and Z stay in metres")]
    public void Imperial_labels_are_in_inches_and_only_a_site_plane_is_in_feet(
        double east, int unit, double x, double z, string note)
    {
        GprTarget[] targets =
            [.. new[] { east, east + 1 }.Select(at => new GprTarget(Target(at, 0.762)) { MinimumDepth = 0.68 })];
        Drawing drawing = DrawingFrame.InPlane(
            MapFeatures.Of(new GprPipe(1, targets)), null, messages.Context.Begin("Test", "a"), null, GprUnit.Imperial);
        JsonElement read = Ezdxf(Dxf(drawing));

        Assert.Equal(unit, read.GetProperty("unit").GetInt32());
        JsonElement first = read.GetProperty("pipe")[0];
        Assert.Equal((x, z), (first[0].GetDouble(), first[2].GetDouble()));

        // 0.68 m is 26.8 inches, and a minimum is rounded down.
        Assert.Contains("P1: 30 in (min 26)", Texts(read, "texts"));
        Assert.Matches(note + ".*Depths: in inches", string.Join(" ", Texts(read, "texts")));
    }

    [SkippableFact]
    public void Labels_stay_text_in_a_DXF()
    {
        string path = Dxf([.. Labels.Select((label, k) => Target(k, 1, label.Typed))]);
        string[] expected = [.. Labels.Select(label => label.Shown + " 1.00 m (min 0.89)")];

        Assert.Equal(expected, Texts(Ezdxf(path), "texts").Take(Labels.Length));

        // GDAL leaves DXF's escape for a letter outside code page 1252 as it stands.
        Assert.Equal(expected, Ogr(path, "Text").OfType<string>().Take(Labels.Length).Select(text =>
            Regex.Replace(text, @"\\U\+(\w{4})", code => $"{(char)Convert.ToInt32(code.Groups[1].Value, 16)}")));
    }

    [SkippableFact]
    public void Labels_stay_text_in_a_Shapefile_and_what_is_unknown_stays_empty()
    {
        GprTarget[] targets = [.. Labels.Select((label, k) => Target(k, 1, label.Typed)), new("L") { X = 0, Y = 0 }];
        string path = Assert.Single(Shapefiles(targets)).Path;

        Assert.Equal([.. Labels.Select(label => label.Typed), null], Ogr(path, "Label"));
        Assert.Equal([.. Labels.Select(_ => "0.899"), null], Ogr(path, "MinDepth"));
        Assert.Contains("POINT Z (1 2 -1)", Tool.Run("ogrinfo", $"-ro -al \"{path}\""));
        Assert.Empty(messages.Warnings);
    }

    [SkippableFact]
    public void A_long_label_is_wrapped_in_a_DXF_and_cut_with_a_warning_in_a_Shapefile()
    {
        GprTarget[] target = [Target(0, 1, new string('水', 100))];
        string path = Dxf(target);

        Assert.InRange(File.ReadAllLines(path).Max(line => line.Length), 1, 255);
        Assert.StartsWith(target[0].Label + " 1.00 m", string.Concat(Texts(Ezdxf(path), "texts")));
        Assert.Equal([new string('水', 84)], Ogr(Shapefiles(target)[0].Path, "Label"));
        Assert.Equal(NoticeKinds.LostOnExport, Assert.Single(messages.Kinds));
    }

    [Fact]
    public void The_files_hold_nothing_of_the_day_of_writing()
    {
        object[] items = [Track(), Target(0, 1)];
        Assert.Equal(File.ReadAllBytes(Dxf(items)), File.ReadAllBytes(Dxf(items)));
        foreach (var (first, second) in Shapefiles(items).SelectMany(each => each.Files)
            .Zip(Shapefiles(items).SelectMany(each => each.Files), (first, second) => (first, second)))
        {
            Assert.Equal(first.Content, second.Content);
        }

        Assert.Equal(new byte[] { 100, 1, 1 }, File.ReadAllBytes(folder["a_Targets.dbf"]).Skip(1).Take(3));
    }

    [Fact]
    public void Crowded_labels_shrink_and_none_is_dropped()
    {
        DrawingText Text(double step) => new(Draw([Target(10, 1), .. Enumerable.Range(0, 3).SelectMany(row =>
            Enumerable.Range(0, 4).Select(k => new GprTarget(Target(k * step, 1)) { Y = row * step }))]));

        Assert.Equal(0.1, Text(2).PointSize, 9);
        Assert.InRange(Text(0.2).PointSize, 0.01, 0.04);
        Assert.Equal(13, Text(0.2).Lines.Count(line => line.Text == "1.00 m (min 0.89)"));
    }

    [Fact]
    public void Heights_are_used_only_where_all_have_them()
    {
        Assert.Equal(160, Draw([Track()]).Features[0].Vertices[0].Z);
        Assert.Equal([0, -1], Draw([Track(), Target(0, 1)]).Features.Select(drawn => drawn.Vertices[0].Z));
    }

    private static GprTarget Target(double x, double depth, string label = null) =>
        new("L") { X = x, Y = 2, Depth = depth, MinimumDepth = 0.899 * depth, Label = label };

    private static GprProfile Track()
    {
        GprProfile line = Profiles.From((_, _) => 0, 3, 4, 0.2, 1);
        return line.With(table: line.Table with { X = [0, 0, 0], Y = [0, 1, 2], Elevations = [160, 160, 160] });
    }

    private static JsonElement Ezdxf(string path) =>
        JsonDocument.Parse(Tool.Python("ezdxf", ReadDxf, path)).RootElement;

    private static string[] Texts(JsonElement json, string name) =>
        [.. json.GetProperty(name).EnumerateArray().Select(text => text.GetString())];

    private static string[] Ogr(string path, string column) =>
    [
        .. JsonDocument.Parse(Tool.Run("ogr2ogr", $"-f GeoJSON -a_srs None /vsistdout/ \"{path}\"")).RootElement
            .GetProperty("features").EnumerateArray().Select(feature =>
                feature.GetProperty("properties").TryGetProperty(column, out var value)
                && value.ValueKind != JsonValueKind.Null ? value.ToString() : null),
    ];

    private Drawing Draw(IEnumerable<object> items) =>
        DrawingFrame.InPlane([.. items.SelectMany(MapFeatures.Of)], null, messages.Context.Begin("Test", "a"));

    private string Dxf(IEnumerable<object> items) => Dxf(Draw(items));

    private string Dxf(Drawing drawing)
    {
        AtomicFile.Write(folder["a.dxf"], stream => DxfWriter.Write(stream, drawing));
        return folder["a.dxf"];
    }

    private Shapefile[] Shapefiles(IEnumerable<object> items)
    {
        Shapefile[] all = Shapefile.Of(Draw(items), folder["a.shp"], null, messages.Context.Begin("Test", "a"));
        Array.ForEach(all, shapefile => shapefile.Save());
        return all;
    }
}
