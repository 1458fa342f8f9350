namespace GprPS.Core.Formats;

/// <summary>Reads a GSSI DZT, with its DZG log and DZX notes.</summary>
internal static class DztReader
{
    public static IReadOnlyList<ChannelHeader> Describe(InputFile file, ReadLog log) => DztHeader.Read(file, log).Channels;

    public static IReadOnlyList<Recording> Read(InputFile file, ReadLog log)
    {
        var header = DztHeader.Read(file, log);
        var traceCount = header.Channels[0].TraceCount;
        var size = SampleDecoder.Size(header.Layout.Encoding);
        var unscale = (float)(1 / header.Scale);
        int[][] markWords = [.. header.Channels.Select(_ => new int[traceCount])];
        int[][] sampleWords = [.. header.Channels.Select(_ => new int[traceCount])];
        var blocks = TraceReader.Read(file, header.Layout, traceCount, log, (trace, channel, record, samples) =>
        {
            markWords[channel][trace] = Word(record, 1, size);
            sampleWords[channel][trace] = Word(record, DztHeader.HeaderWords, size);
            samples[0] = samples[1] = samples[DztHeader.HeaderWords];
            for (var i = 0; unscale != 1 && i < samples.Length; i++)
            {
                samples[i] *= unscale;
            }
        });

        // A mark belongs to the scan, whichever channel holds it. A DZX may name a scan twice.
        var dzx = file.Companion(".DZX") is { } notes ? DzxFile.Read(notes, log) : null;
        var marks = new bool[traceCount];
        var found = markWords.Zip(sampleWords, (words, samples) => DztMarks.Find(words, samples, 8 * size));
        foreach (var scan in found.SelectMany(scans => scans).Concat(dzx?.Marks ?? []))
        {
            if (scan >= 0 && scan < traceCount)
            {
                marks[scan] = true;
            }
        }

        ChannelHeader WithNotes(ChannelHeader own) => own with { Permittivity = dzx?.Permittivity ?? own.Permittivity };
        Recording[] recordings =
        [
            .. header.Channels.Zip(
                blocks, (channel, samples) => new Recording(WithNotes(channel), samples) { Marks = marks }),
        ];
        if (file.LineCompanion(".DZG") is { } dzg)
        {
            TraceCoordinates.Apply(recordings, DzgFile.Read(dzg, log), dzg.Name, log);
        }

        return recordings;
    }

    private static int Word(ReadOnlySpan<byte> scan, int index, int size) =>
        size == 1 ? scan[index]
            : size == 2 ? new BinaryFields(scan).UInt16(2 * index)
            : new BinaryFields(scan).Int32(4 * index);
}
