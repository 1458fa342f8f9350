using System.Globalization;

namespace GprPS.Core.Formats;

/// <summary>
/// Writes DXF release 12, which every CAD program reads (Autodesk, DXF Reference). A value follows its group code,
/// each on a line of its own.
/// </summary>
internal sealed class DxfWriter
{
    // The flags of a 3-D polyline and of its vertices; and points that show as a circle with a cross.
    private const int SpacePolyline = 8, SpaceVertex = 32, CircleWithCross = 34;

    // The width of a screen over its height.
    private const double Aspect = 1.6;

    private static readonly (double Metres, int Code)[] Units =
        [(1, 6), (LengthUnits.Foot, 2), (LengthUnits.SurveyFoot, 21)];

    private readonly TextWriter file;

    private DxfWriter(TextWriter file) => this.file = file;

    public static void Write(Stream stream, Drawing drawing)
    {
        using var file = new StreamWriter(stream, TextFile.CodePage(1252), 1 << 16, leaveOpen: true);
        var (dxf, text) = (new DxfWriter(file), new DrawingText(drawing));
        dxf.WriteHeader(drawing.Unit, text);
        dxf.WriteTables(drawing, text);
        dxf.Put((0, "SECTION"), (2, "ENTITIES"));
        foreach (DrawnFeature drawn in drawing.Features)
        {
            dxf.WriteFeature(drawn.Feature.Layer.Name, drawn.Vertices);
        }

        foreach (PlacedText line in text.Lines)
        {
            dxf.Put((0, "TEXT"), (8, MapLayer.Labels.Name), (10, line.Start), (40, line.Height));
            dxf.Put((1, DxfText.Escape(line.Text)), (50, line.Degrees));
        }

        dxf.Put((0, "ENDSEC"), (0, "EOF"));
    }

    private void WriteHeader(double unit, DrawingText text)
    {
        Put((0, "SECTION"), (2, "HEADER"), (9, "$ACADVER"), (1, "AC1009"), (9, "$DWGCODEPAGE"), (3, "ANSI_1252"));
        Put((9, "$INSUNITS"), (70, Array.Find(Units, known => Math.Abs(known.Metres - unit) < 1e-9).Code));
        Put((9, "$EXTMIN"), (10, text.Least), (9, "$EXTMAX"), (10, text.Most));
        Put((9, "$PDMODE"), (70, CircleWithCross), (9, "$PDSIZE"), (40, text.PointSize), (0, "ENDSEC"));
    }

    private void WriteTables(Drawing drawing, DrawingText text)
    {
        // The view that the drawing opens with. Without one it opens at 0, 0, thousands of kilometres away.
        var (least, most) = (text.Least, text.Most);
        Put((0, "SECTION"), (2, "TABLES"), (0, "TABLE"), (2, "VPORT"), (70, 1), (0, "VPORT"), (2, "*ACTIVE"), (70, 0));
        Put((10, 0), (20, 0), (11, 1), (21, 1), (12, (least.X + most.X) / 2), (22, (least.Y + most.Y) / 2));
        Put((13, 0), (23, 0), (14, 1), (24, 1), (15, 1), (25, 1), (16, new Vertex(0, 0, 1)), (17, default(Vertex)));
        Put((40, 1.1 * Math.Max(most.Y - least.Y, (most.X - least.X) / Aspect)), (41, Aspect), (42, 50), (43, 0));
        Put((44, 0), (50, 0), (51, 0), (71, 0), (72, 100), (73, 1), (74, 1), (75, 0), (76, 0), (77, 0), (78, 0));
        Put((0, "ENDTAB"));

        Put((0, "TABLE"), (2, "LTYPE"), (70, 1), (0, "LTYPE"), (2, "CONTINUOUS"), (70, 0), (3, "Solid line"));
        Put((72, 65), (73, 0), (40, 0), (0, "ENDTAB"));

        // A client's template can count on the usual layers, though one may be empty.
        MapLayer[] usual = [MapLayer.Tracks, MapLayer.Targets, MapLayer.Pipes, MapLayer.Labels];
        MapLayer[] layers = [.. usual.Union(drawing.Features.Select(drawn => drawn.Feature.Layer))];
        Put((0, "TABLE"), (2, "LAYER"), (70, layers.Length));
        foreach (MapLayer layer in layers)
        {
            Put((0, "LAYER"), (2, layer.Name), (70, 0), (62, layer.Colour), (6, "CONTINUOUS"));
        }

        // Arial has more letters than the default font of strokes.
        Put((0, "ENDTAB"), (0, "TABLE"), (2, "STYLE"), (70, 1), (0, "STYLE"), (2, "STANDARD"), (70, 0), (40, 0));
        Put((41, 1), (50, 0), (71, 0), (42, text.Height), (3, "arial.ttf"), (4, ""), (0, "ENDTAB"), (0, "ENDSEC"));
    }

    private void WriteFeature(string layer, Vertex[] vertices)
    {
        if (vertices.Length == 1)
        {
            Put((0, "POINT"), (8, layer), (10, vertices[0]));
            return;
        }

        Put((0, "POLYLINE"), (8, layer), (66, 1), (10, default(Vertex)), (70, SpacePolyline));
        foreach (Vertex vertex in vertices)
        {
            Put((0, "VERTEX"), (8, layer), (10, vertex), (70, SpaceVertex));
        }

        Put((0, "SEQEND"), (8, layer));
    }

    private void Put(params (int Code, object Value)[] groups)
    {
        foreach (var (code, value) in groups)
        {
            if (value is Vertex at)
            {
                Put((code, at.X), (code + 10, at.Y), (code + 20, at.Z));
                continue;
            }

            // .NET writes a tiny negative number as "-0", and .NET Framework as "0".
            string text = value is double number
                ? number.ToString("0.####", CultureInfo.InvariantCulture) is not "-0" and var digits ? digits : "0"
                : InvariantText.Of($"{value}");
            file.Write($"{code.ToString(CultureInfo.InvariantCulture),3}\r\n{text}\r\n");
        }
    }
}
