namespace GprPS.Core.Formats;

/// <summary>
/// The structure of a SEG-2 file, in either byte order: a table of pointers, the file's keys, and a block for each trace
/// with keys of its own and then samples.
/// </summary>
/// <param name="Keys">The file's keys.</param>
/// <param name="FirstKeys">Those of the first trace.</param>
/// <param name="Traces">Every whole trace.</param>
/// <param name="IsBigEndian">The order of the bytes.</param>
internal sealed record Seg2File(TextHeader Keys, TextHeader FirstKeys, IReadOnlyList<Seg2Trace> Traces, bool IsBigEndian)
{
    // The file and each trace open with this many bytes of numbers.
    private const int FixedBytes = 32;
    private const int TraceSignature = 0x4422;

    public static bool HasSignature(byte[] start) => start is [0x55, 0x3A, ..] or [0x3A, 0x55, ..];

    public static Seg2File Read(InputFile file, ReadLog log)
    {
        var start = file.ReadStart(FixedBytes);
        if (start.Length > 0 && !HasSignature(start))
        {
            throw Damaged(file, "it does not start with the SEG-2 signature");
        }

        var isBigEndian = start is [0x3A, ..];
        var fields = new BinaryFields(start, isBigEndian);
        var (tableBytes, promised) = start.Length < FixedBytes ? (0, 0) : (fields.UInt16(4), fields.UInt16(6));
        var keysAt = FixedBytes + tableBytes;

        // An interrupted recording may have its first pointer and no count.
        var pointers = file.Length < keysAt
            ? []
            : Pointers(file, Math.Min(tableBytes / 4, Math.Max(1, promised)), isBigEndian);
        if (pointers.Any(pointer => pointer < keysAt))
        {
            throw Damaged(file, "a trace is said to lie inside the header");
        }

        var (traces, firstKeys, isCut) = ReadTraces(file, pointers, isBigEndian, log.Context.Cancellation);
        if (firstKeys is null)
        {
            throw FormatFault.NoTraces(
                file.Label, "It has no traces after its SEG-2 header.", "Copy it from the instrument again.");
        }

        TraceLayout.WarnOfCount(traces.Count, promised, isCut, log);
        var keyBytes = file.Read(keysAt, (int)Math.Min(pointers.Min() - keysAt, FormatLimits.HeaderBytes));
        return new(ParseKeys(file, keyBytes, isBigEndian), firstKeys, traces, isBigEndian);
    }

    public static GprException Damaged(InputFile file, InvariantText finding) => FormatFault.Invalid(
        file.Label,
        $"It is not a sound SEG-2 or US Radar recording: {finding}.",
        "Copy it from the instrument again, or export it as SEG-Y with the software that recorded it.");

    /// <summary>A key that holds for the whole line, which writers give to the file or to every trace.</summary>
    public string? Text(string key) => FirstKeys.Text(key) ?? Keys.Text(key);

    /// <summary>The file as it would be with only these traces.</summary>
    public Seg2File Part(InputFile file, IReadOnlyList<Seg2Trace> traces)
    {
        var keyBytes = file.Read(traces[0].KeysStart, (int)(traces[0].DataStart - traces[0].KeysStart));
        return this with { FirstKeys = ParseKeys(file, keyBytes, IsBigEndian), Traces = traces };
    }

    private static long[] Pointers(InputFile file, int count, bool isBigEndian)
    {
        var table = file.Read(FixedBytes, 4 * count);
        return [.. Enumerable.Range(0, count).Select(i => (long)(uint)new BinaryFields(table, isBigEndian).Int32(4 * i))
            .TakeWhile(at => at > 0)];
    }

    // The table holds at most 16,383 pointers, and may be out of date. Traces that follow the last one listed are read too.
    private static (List<Seg2Trace> Traces, TextHeader? FirstKeys, bool IsCut) ReadTraces(
        InputFile file, long[] pointers, bool isBigEndian, CancellationToken cancellation)
    {
        using var stream = new BufferedStream(file.Open());
        var (traces, opening) = (new List<Seg2Trace>(), new byte[FixedBytes]);
        TextHeader? firstKeys = null;
        for (long end = 0, used = 0, lowest = pointers.DefaultIfEmpty().Min(); lowest > 0;)
        {
            cancellation.ThrowIfCancellationRequested();
            var isListed = traces.Count < pointers.Length;
            var at = isListed ? pointers[traces.Count] : end;
            if (at + FixedBytes > file.Length)
            {
                return (traces, firstKeys, isListed && at < file.Length);
            }

            stream.Position = at;
            stream.Fill(opening, FixedBytes);
            var fields = new BinaryFields(opening, isBigEndian);
            var (headerBytes, dataBytes) = (fields.UInt16(2), (uint)fields.Int32(4));
            if (fields.UInt16(0) != TraceSignature || headerBytes < FixedBytes)
            {
                return isListed
                    ? throw Damaged(file, $"trace {traces.Count} does not start as a trace does")
                    : (traces, firstKeys, false);
            }

            var sampleCount = (uint)fields.Int32(8);
            FormatLimits.CheckSize(file, traces.Count + 1, sampleCount);
            if (at + headerBytes + dataBytes > file.Length)
            {
                return (traces, firstKeys, true);
            }

            // Pointers that share bytes could make a small file take any amount of memory.
            (end, used) = (Math.Max(end, at + headerBytes + dataBytes), used + headerBytes + dataBytes);
            if (used > end - lowest)
            {
                throw Damaged(file, "its traces overlap");
            }

            var keyBytes = new byte[headerBytes - FixedBytes];
            stream.Fill(keyBytes, keyBytes.Length);
            var keys = ParseKeys(file, keyBytes, isBigEndian);
            firstKeys ??= keys;
            traces.Add(new Seg2Trace(at + FixedBytes, at + headerBytes, dataBytes, (int)sampleCount, opening[12], keys));
        }

        return (traces, null, false);
    }

    // Each is a length that counts itself, then "KEY value". A length of 0 ends the list.
    private static TextHeader ParseKeys(InputFile file, byte[] bytes, bool isBigEndian)
    {
        var fields = new BinaryFields(bytes, isBigEndian);
        var lines = new List<string>();
        var at = 0;
        while (at + 2 <= bytes.Length && fields.UInt16(at) is >= 2 and var length && at + length <= bytes.Length)
        {
            lines.Add(fields.Text(at + 2, length - 2).Replace('\t', ' '));
            at += length;
        }

        return new TextHeader(file.Label, lines, ' ');
    }
}
