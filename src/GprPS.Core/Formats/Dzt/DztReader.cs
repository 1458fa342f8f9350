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
        var blocks = TraceReader.Read(file, header.Layout, traceCount, log, (trace, channel, record, samples) =>
        {
            var fields = new BinaryFields(record);
            markWords[channel][trace] = size == 1 ? record[1] : size == 2 ? fields.UInt16(2) : fields.Int32(4);
            samples[0] = samples[1] = samples[DztHeader.HeaderWords];
            for (var i = 0; unscale != 1 && i < samples.Length; i++)
            {
                samples[i] *= unscale;
            }
        });

        var marks = Marks(markWords, traceCount);
        var dzx = file.Companion(".DZX") is { } notes ? DzxFile.Read(notes, log) : null;
        foreach (var scan in dzx?.Marks.Where(scan => scan >= 0 && scan < traceCount) ?? [])
        {
            marks[scan] = true;
        }

        var dzg = file.LineCompanion(".DZG");
        var fixes = dzg is null ? [] : DzgFile.Read(dzg, log);
        var recordings = new List<Recording>();
        foreach (var channel in header.Channels)
        {
            var recording = new Recording(channel with { Permittivity = dzx?.Permittivity ?? channel.Permittivity }, blocks[recordings.Count]) { Marks = marks };
            if (dzg is not null)
            {
                TraceCoordinates.Apply(recording, fixes, dzg.Name, log);
            }

            recordings.Add(recording);
        }

        return recordings;
    }

    // A mark belongs to the scan, whichever channel holds it.
    private static bool[] Marks(int[][] markWords, int traceCount)
    {
        var marks = new bool[traceCount];
        foreach (var words in markWords)
        {
            // Where every scan seems marked, or most do with all sorts of values, the word holds a sample or something else.
            var set = Array.FindAll(words, word => word != 0);
            var areMarks = set.Length < traceCount && (2 * set.Length <= traceCount || set.Distinct().Count() <= 2);
            for (var i = 0; areMarks && i < traceCount; i++)
            {
                marks[i] |= words[i] != 0;
            }
        }

        return marks;
    }
}
