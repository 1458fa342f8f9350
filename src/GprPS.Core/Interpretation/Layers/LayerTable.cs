using System.Runtime.CompilerServices;
using GprPS.Core.Formats;
using GprPS.Core.Signal;

namespace GprPS.Core.Interpretation;

/// <summary>Layers as a CSV file: a row for each trace at which one is traced, or is too thin to be.</summary>
internal static class LayerTable
{
    private const int BlockTraces = 8192, BatchBlocks = 8;

    public static void Write(Stream stream, IEnumerable<GprLayer> layers)
    {
        using (var csv = new CsvTableWriter(stream))
        {
            csv.WriteRow(
                "Line", "Layer", "Position", "Time", "Depth", "Thickness", "MinimumDepth", "MaximumDepth", "Latitude",
                "Longitude", "MinimumThickness", "MaximumThickness", "X", "Y", "Channel");
        }

        // A long road has millions of rows, so a batch of blocks is formatted side by side.
        (GprLayer[] Line, int First)[] blocks =
        [
            .. from layer in layers
               group layer by (layer.Line, layer.Channel, layer.Table.Positions) into same
               let line = same.OrderBy(layer => layer.Number).ToArray()
               from block in Enumerable.Range(0, (line[0].Table.Count + BlockTraces - 1) / BlockTraces)
               select (line, block * BlockTraces),
        ];
        MemoryStream[] texts = [.. blocks.Take(BatchBlocks).Select(_ => new MemoryStream())];
        for (int done = 0; done < blocks.Length; done += BatchBlocks)
        {
            int count = Math.Min(BatchBlocks, blocks.Length - done);
            StepContext.Silent.For(count, 1, (k, _) => Write(texts[k], blocks[done + k].Line, blocks[done + k].First));
            texts.Take(count).ToList().ForEach(text => text.WriteTo(stream));
        }
    }

    private static void Write(MemoryStream text, GprLayer[] line, int first)
    {
        text.SetLength(0);
        using var csv = new CsvTableWriter(text, isContinued: true);
        for (int trace = first; trace < Math.Min(first + BlockTraces, line[0].Table.Count); trace++)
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

    [MethodImpl(Kernel.Hot)]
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
