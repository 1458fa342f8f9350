using System.Text;

namespace GprPS.Core.Interpretation;

/// <summary>Writes slices as one volume in the legacy VTK format, which ParaView opens. z points up.</summary>
internal static class VtkVolume
{
    /// <summary>
    /// The slices must share a <see cref="SliceSet"/>. Gaps, and slices that are left out, have <c>covered</c> 0.
    /// </summary>
    public static void Write(Stream stream, IReadOnlyList<GprDepthSlice> slices)
    {
        var byIndex = slices.GroupBy(slice => slice.Index).ToDictionary(group => group.Key, group => group.First());
        GprDepthSlice lowest = byIndex[byIndex.Keys.Max()];
        int layers = lowest.Index - byIndex.Keys.Min() + 1, cells = lowest.Values.Length;
        double z = (lowest.From + lowest.To) / 2 * (lowest.Domain == GprDomain.Elevation ? 1 : -1);
        string zMeans =
            lowest.Domain switch { GprDomain.Time => "minus the time in ns", GprDomain.Depth => "minus the depth in m", _ => "the height in m" };
        string place = lowest.Set.IsInSitePlane ? "of the site's own plane"
            : lowest.Latitude is null ? "along and across the lines"
            : InvariantText.Of($"east and north of latitude {lowest.Latitude:F8}, longitude {lowest.Longitude:F8}");
        Text(
            $"# vtk DataFile Version 3.0\nGprPS slices: x and y in m {place}; "
            + $"z is {zMeans}\nBINARY\nDATASET STRUCTURED_POINTS\n");
        Text(
            $"DIMENSIONS {lowest.ColumnCount} {lowest.RowCount} {layers}\nORIGIN {lowest.XStart:G9} "
            + $"{lowest.YStart:G9} {z:G9}\n");
        Text(
            $"SPACING {lowest.CellSize:G9} {lowest.CellSize:G9} {Math.Abs(lowest.To - lowest.From):G9}\nPOINT_DATA "
            + $"{(long)cells * layers}\n");
        Text("SCALARS amplitude float 1\nLOOKUP_TABLE default\n");
        Layers(sizeof(float), BigEndianAmplitudes);

        // As a field, because a reader takes only the first SCALARS unless it is told otherwise.
        Text($"\nFIELD masks 1\ncovered 1 {(long)cells * layers} unsigned_char\n");
        Layers(sizeof(byte), values => [.. values.Select(value => float.IsNaN(value) ? (byte)0 : (byte)1)]);
        Text("\n");

        void Text(InvariantText text) => Bytes(Encoding.ASCII.GetBytes(text.ToString()));

        void Bytes(byte[] bytes) => stream.Write(bytes, 0, bytes.Length);

        void Layers(int size, Func<float[], byte[]> encode)
        {
            for (int layer = 0; layer < layers; layer++)
            {
                Bytes(byIndex.TryGetValue(lowest.Index - layer, out GprDepthSlice? slice)
                    ? encode(slice.Values)
                    : new byte[cells * size]);
            }
        }
    }

    private static byte[] BigEndianAmplitudes(float[] values)
    {
        byte[] bytes = new byte[values.Length * sizeof(float)];
        Buffer.BlockCopy(Array.ConvertAll(values, value => float.IsNaN(value) ? 0 : value), 0, bytes, 0, bytes.Length);
        for (int at = 0; at < bytes.Length; at += sizeof(float))
        {
            Array.Reverse(bytes, at, sizeof(float));
        }

        return bytes;
    }
}
