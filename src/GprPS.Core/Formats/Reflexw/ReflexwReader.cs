namespace GprPS.Core.Formats;

/// <summary>
/// Reads Reflexw's own files: an import as DAT with PAR, or a processing step as 00T with 00R, 01T with 01R and so on.
/// </summary>
internal static class ReflexwReader
{
    private const int MarkAt = 28;

    /// <summary>The extensions of the samples and of their parameter file.</summary>
    public static IEnumerable<(string Samples, string Parameters)> Pairs =>
        Enumerable.Range(0, 100).Select(step => InvariantText.Of($".{step:00}")).Select(step => (step + "t", step + "r"))
            .Prepend((".dat", ".par"));

    /// <summary>The samples have no signature, and many programs write DAT files.</summary>
    public static bool Claims(InputFile file) =>
        !RadarNames.HasExtension(file.Name, ".dat") || file.Companion(".par") is not null;

    public static IReadOnlyList<ChannelHeader> Describe(InputFile file, ReadLog log) => [ReadHeader(file, log).Header];

    public static IReadOnlyList<Recording> Read(InputFile file, ReadLog log)
    {
        var (header, layout) = ReadHeader(file, log);
        var marks = new bool[header.TraceCount];
        var blocks = TraceReader.Read(
            file, layout, marks.Length, log,
            (trace, _, record, _) => marks[trace] = new BinaryFields(record).Int16(MarkAt) != 0);

        // Where every trace seems marked, the word holds something else.
        return [new Recording(header, blocks[0]) { Marks = marks.Contains(false) ? marks : null }];
    }

    private static (ChannelHeader Header, TraceLayout Layout) ReadHeader(InputFile file, ReadLog log)
    {
        var extension = Pairs.First(pair => RadarNames.HasExtension(file.Name, pair.Samples)).Parameters.ToUpperInvariant();
        var parameters =
            ReflexwParameters.Read(file.Companion(extension) ?? throw FormatFault.MissingHeader(file, extension), log);
        if (file.Peek() is var start && !start.Contains((byte)0) && TextFile.IsText(start))
        {
            throw FormatFault.Invalid(
                file.Label, "It is text, not Reflexw's own format.", "Export the line as SEG-Y with Reflexw.");
        }

        return (parameters.Header with { TraceCount = parameters.Layout.CountTraces(file, parameters.Header.TraceCount, log) },
            parameters.Layout);
    }
}
