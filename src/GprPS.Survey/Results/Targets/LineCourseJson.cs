using System.Text.Json;
using GprPS.Core.Formats;
using GprPS.Core.Interpretation;
using GprPS.Survey.State;

namespace GprPS.Survey.Results;

/// <summary>The stored form of a <see cref="LineCourse"/>, as a property of its search.</summary>
internal static class LineCourseJson
{
    public static void Write(Utf8JsonWriter json, LineCourse course)
    {
        TraceTable table = course.Table;
        json.WriteStartObject("course");
        json.WriteValues(
            ("isSideBySide", course.IsSideBySide), ("isInSwath", course.IsInSwath), ("hasLostEnds", course.HasLostEnds),
            ("gpsGrade", course.GpsGrade), ("isMarkedOut", course.IsMarkedOut));
        (string Name, double[]? Values)[] columns =
        [
            ("positions", table.Positions), ("extent", table.Extent), ("latitudes", table.Latitudes),
            ("longitudes", table.Longitudes), ("x", table.X), ("y", table.Y),
        ];
        foreach (var (name, values) in columns.Where(column => column.Values is not null))
        {
            json.WriteList(name, values!, value => JsonValues.WriteValue(json, value));
        }

        json.WriteEndObject();
    }

    public static LineCourse Read(JsonElement search)
    {
        JsonElement json = search.GetProperty("course");
        double[]? Column(string name) => json.Child(name) is null
            ? null
            : [.. json.List(name, value => value.ValueKind == JsonValueKind.Null ? double.NaN : value.GetDouble())];
        double[] positions = Column("positions") ?? throw new FormatException("positions is missing");
        TraceTable table = TraceTable.Numbered(positions.Length) with
        {
            Positions = positions,
            Extent = Column("extent"),
            Latitudes = Column("latitudes"),
            Longitudes = Column("longitudes"),
            X = Column("x"),
            Y = Column("y"),
        };
        return new(table, json.Flag("isSideBySide"), json.Flag("isInSwath"), json.Flag("hasLostEnds"))
        {
            GpsGrade = json.Choice<GpsGrade>("gpsGrade"),
            IsMarkedOut = json.Flag("isMarkedOut"),
        };
    }
}
