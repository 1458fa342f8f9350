using GprPS.Core.Formats;

namespace GprPS.Core.Interpretation;

/// <summary>Layers as a CSV file: a row for each trace at which one is traced, or is too thin to be.</summary>
internal static class LayerTable
{
    public static void Write(Stream stream, IEnumerable<GprLayer> layers)
    {
        using var csv = new CsvTableWriter(stream);
        csv.WriteRow(
            "Line", "Layer", "Position", "Time", "Depth", "Thickness", "MinimumDepth", "MaximumDepth", "Latitude",
            "Longitude", "MinimumThickness", "MaximumThickness", "X", "Y", "Channel");
        foreach (GprLayer[] line in layers.GroupBy(layer => (layer.Line, layer.Channel, layer.Table.Positions))
            .Select(same => same.OrderBy(layer => layer.Number).ToArray()))
        {
            for (int trace = 0; trace < line[0].Table.Count; trace++)
            {
                foreach (GprLayer layer in line)
                {
                    if (!float.IsNaN(layer.Columns.MaximumDepths[trace]))
                    {
                        Write(csv, layer, trace);
                    }
                }
            }
        }
    }

    private static void Write(CsvTableWriter csv, GprLayer layer, int trace)
    {
        var (table, columns) = (layer.Table, layer.Columns);
        csv.Write(layer.Line);
        csv.WriteNumbers(stackalloc (double, int)[]
        {
            (layer.Number, 0), (table.Positions![trace], 4), (columns.Times[trace], 3), (columns.Depths[trace], 4),
            (columns.Thicknesses[trace], 4), (columns.MinimumDepths[trace], 4), (columns.MaximumDepths[trace], 4),
            (table.Latitudes?[trace] ?? double.NaN, 9), (table.Longitudes?[trace] ?? double.NaN, 9),
            (columns.MinimumThicknesses[trace], 4), (columns.MaximumThicknesses[trace], 4),
            (table.X?[trace] ?? double.NaN, 4), (table.Y?[trace] ?? double.NaN, 4), (layer.Channel, 0),
        });
        csv.EndRow();
    }
}
