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
        csv.Write(layer.Number, 0);
        csv.Write(table.Positions![trace], 4);
        csv.Write(columns.Times[trace], 3);
        csv.Write(columns.Depths[trace], 4);
        csv.Write(columns.Thicknesses[trace], 4);
        csv.Write(columns.MinimumDepths[trace], 4);
        csv.Write(columns.MaximumDepths[trace], 4);
        csv.Write(table.Latitudes?[trace] ?? double.NaN, 9);
        csv.Write(table.Longitudes?[trace] ?? double.NaN, 9);
        csv.Write(columns.MinimumThicknesses[trace], 4);
        csv.Write(columns.MaximumThicknesses[trace], 4);
        csv.Write(table.X?[trace] ?? double.NaN, 4);
        csv.Write(table.Y?[trace] ?? double.NaN, 4);
        csv.Write(layer.Channel, 0);
        csv.EndRow();
    }
}
