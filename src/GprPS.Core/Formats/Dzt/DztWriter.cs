using System.Runtime.CompilerServices;
using GprPS.Core.Signal;

namespace GprPS.Core.Formats;

/// <summary>Writes a GSSI DZT: 16 bits for whole numbers that fit them, otherwise 32.</summary>
internal static class DztWriter
{
    private const int Tag = 0x00FF, TextAt = 128;

    public static ExportPlan Plan(GprProfile profile)
    {
        ExportPlan.RequireSamples(profile, "DZT", DztHeader.HeaderWords + 1, ushort.MaxValue);
        var hasGps = profile.Table.Latitudes is not null;
        var unheld =
            (hasGps && !GpsFix.LoseHeights(profile) ? 0 : ProfileParts.Elevations) | (profile.Table.Marks?.Contains(false) == false ? ProfileParts.Marks : 0);
        return new(
            stream => Write(stream, [profile], withNotes: true),
            ProfileParts.Processing | ProfileParts.FirstSamples | ProfileParts.UnevenPositions | unheld,
            ProfileParts.DepthAxis | ProfileParts.WaveletDelay | ProfileParts.AntennaSeparation | ProfileParts.AmplitudeScale)
        {
            Companions = hasGps ? [(".dzg", stream => DzgFile.Write(stream, GpsFix.Of(profile)))] : [],
        };
    }

    /// <param name="stream">Receives the file.</param>
    /// <param name="channels">Profiles with equal counts of traces and samples.</param>
    /// <param name="withNotes">Whether the header's text gets what DZT has no field for. An instrument's file has no
    /// such notes.</param>
    public static void Write(Stream stream, IReadOnlyList<GprProfile> channels, bool withNotes = false)
    {
        var first = channels[0];
        var ranges = channels.Select(channel => SampleRange.Of(channel.Data)).ToList();
        var (size, scale) = ranges.All(range => range.FitsWhole(16)) ? (2, 1) : (4, ranges.Min(range => range.ScaleTo32Bits));
        foreach (var channel in channels)
        {
            stream.Put(Header(channel, channels.Count, size, withNotes ? ExportNotes.Lines(channel, scale) : []));
        }

        var scan = new BinaryRecord(first.SampleCount * size);
        Action<int, int> put = size == 2 ? scan.Int16 : scan.Int32;
        for (var trace = 0; trace < first.TraceCount; trace++)
        {
            foreach (var channel in channels)
            {
                Encode(channel.Trace(trace), scale, size, scan);
                put(0, trace);
                put(size, first.Table.Marks?[trace] == true ? DztHeader.MarkWord : 0);
                stream.Put(scan.Bytes);
            }
        }
    }

    [MethodImpl(Kernel.Hot)]
    private static void Encode(ReadOnlySpan<float> samples, double scale, int size, BinaryRecord scan)
    {
        for (var i = 0; i < samples.Length; i++)
        {
            if (size == 2)
            {
                scan.Int16(2 * i, (int)samples[i] + 32768);
            }
            else
            {
                scan.Int32(4 * i, (int)Math.Round(samples[i] * scale));
            }
        }
    }

    private static byte[] Header(GprProfile profile, int channelCount, int size, List<string> notes)
    {
        var header = new BinaryRecord(DztHeader.Length);
        var text = string.Join("\r\n", notes);
        header.Int16(0, Tag);
        header.Int16(DztHeader.DataOffsetAt, Math.Min(channelCount, 63) * DztHeader.Length);
        header.Int16(DztHeader.SamplesAt, profile.SampleCount);
        header.Int16(DztHeader.BitsAt, 8 * size);
        header.Single(DztHeader.ScansPerSecondAt, profile.Header.TracesPerSecond ?? 0);
        header.Single(
            DztHeader.ScansPerMetreAt, ExportNotes.ExactSpacing(profile) is { } spacing ? 1 / Math.Abs(spacing) : 0);
        header.Single(DztHeader.StartTimeAt, profile.SampleStart);
        header.Single(DztHeader.RangeAt, Math.Abs(profile.SampleInterval) * profile.SampleCount);
        header.Int32(DztHeader.CreatedAt, DztHeader.PackDate(profile.Recorded));
        header.Int16(DztHeader.TextOffsetAt, TextAt);
        header.Int16(DztHeader.TextLengthAt, text.Length);
        header.Int16(DztHeader.ChannelsAt, channelCount);
        header.Single(DztHeader.PermittivityAt, profile.Permittivity ?? 0);
        header.Text(DztHeader.AntennaAt, DztHeader.AntennaLength, AntennaName(profile));
        header.Text(TextAt, DztHeader.Length - TextAt, text);
        return header.Bytes;
    }

    // The profile's own name, if it fits and gives the same frequency when read.
    private static string AntennaName(GprProfile profile) =>
        profile.Header.AntennaName is { Length: <= DztHeader.AntennaLength } name
            && AntennaNames.GssiFrequency(name) == profile.AntennaMHz ? name
        : profile.AntennaMHz is { } megahertz ? InvariantText.Of($"{megahertz:0.###}MHz")
        : "CUSTOM";
}
