using System.Text;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO.Esri;
using NetTopologySuite.IO.Esri.Dbf.Fields;
using NetTopologySuite.IO.Esri.Shapefiles.Writers;

namespace GprPS.Core.Formats;

/// <summary>Makes the files of one Shapefile, which holds the features of one layer.</summary>
internal static class ShapefileWriter
{
    // The limits of a dBASE table, in bytes.
    private const int LongestName = 10, LongestText = 254, NumberLength = 19;
    private const int Decimals = 6;

    private static readonly UTF8Encoding Utf8 = new(false);

    /// <summary>The content of each file by its ending, with the .shp file last.</summary>
    public static (string Ending, byte[] Content)[] Files(Drawing drawing, Step step)
    {
        bool arePoints = drawing.Features.All(drawn => drawn.Feature.IsPoint);
        object?[][] rows = [.. drawing.Features.Select(drawn => Row(drawn.Feature, step))];
        string[] names = ["Name", .. drawing.Features[0].Feature.Properties.Select(property => property.Name)];
        DbfField[] fields = [.. names.Select((name, k) => Field(name, [.. rows.Select(row => row[k])]))];
        var options = new ShapefileWriterOptions(arePoints ? ShapeType.PointZM : ShapeType.PolyLineZM, fields)
        {
            Encoding = Utf8,
        };
        using MemoryStream shapes = new(), index = new(), table = new();
        using (var writer = NetTopologySuite.IO.Esri.Shapefile.OpenWrite(shapes, index, table, null, options))
        {
            foreach (var (drawn, row) in drawing.Features.Zip(rows, (drawn, row) => (drawn, row)))
            {
                writer.Geometry = Shape(drawn.Vertices, arePoints);
                for (int k = 0; k < fields.Length; k++)
                {
                    fields[k].Value = row[k];
                }

                writer.Write();
            }
        }

        // The table's header has the day of writing. 1 January 2000 keeps the bytes the same from run to run.
        byte[] dated = table.ToArray();
        (dated[1], dated[2], dated[3]) = (100, 1, 1);
        return
        [
            (".shx", index.ToArray()), (".dbf", dated), (".cpg", Utf8.GetBytes("UTF-8")),
            (".prj", Utf8.GetBytes(drawing.Wkt)),
            (".shp.txt", Utf8.GetBytes(string.Concat(drawing.Notes.Select(note => note + "\r\n")))),
            (".shp", shapes.ToArray()),
        ];
    }

    private static NetTopologySuite.Geometries.Geometry Shape(Vertex[] vertices, bool isPoint)
    {
        Coordinate[] places = [.. vertices.Select(at => new CoordinateZ(Round(at.X), Round(at.Y), Round(at.Z)))];
        return isPoint ? new Point(places[0])
            : new MultiLineString([new LineString(places.Length > 1 ? places : [places[0], places[0]])]);

        // The last bits of a sine differ between machines.
        static double Round(double value) => Math.Round(value, MapFeature.MetreDecimals) + 0.0;
    }

    private static object?[] Row(MapFeature feature, Step step) =>
    [
        .. feature.Properties.Select(property => property.Value).Prepend(feature.Name).Select(value => value switch
        {
            string text => Fit(text, step),
            DateTime => MapXml.Text(value),
            double number when !(Math.Abs(number) < 1e17) => null,
            _ => value,
        }),
    ];

    private static string Fit(string text, Step step)
    {
        byte[] bytes = Utf8.GetBytes(text);
        if (bytes.Length <= LongestText)
        {
            return text;
        }

        string kept = Utf8.GetString(bytes, 0, LongestText).TrimEnd('\uFFFD');
        step.Warn(NoticeKinds.LostOnExport, $"A Shapefile holds {LongestText} bytes of a text, so this is cut: {kept}");
        return kept;
    }

    private static DbfField Field(string name, object?[] values)
    {
        name = name.Replace("Minimum", "Min").Replace("Maximum", "Max");
        name = name.Substring(0, Math.Min(name.Length, LongestName));
        return values.FirstOrDefault(value => value is not null) switch
        {
            int => new DbfNumericInt32Field(name),
            double => new DbfNumericDoubleField(name, NumberLength, Decimals),
            _ => new DbfCharacterField(name, Math.Max(1, values.Max(value => Utf8.GetByteCount($"{value}")))),
        };
    }
}
