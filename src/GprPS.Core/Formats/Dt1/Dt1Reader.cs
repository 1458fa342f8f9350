namespace GprPS.Core.Formats;

/// <summary>Reads a Sensors &amp; Software DT1, with its HD header and GPS log.</summary>
internal static class Dt1Reader
{
    public const int TraceHeaderBytes = 128;
    public const int PositionAt = 4, SamplesAt = 8, ElevationAt = 12, SampleBytesAt = 20, IntervalAt = 24, TimeAt = 92, CommentFlagAt = 96, CommentAt = 100;
    private const int LongitudeAt = 32, LatitudeAt = 40, HeightAt = 48;

    // About 100 m. Grid coordinates in metres, which converters put into the same fields, step much further.
    private const double LongestStepDegrees = 0.001;

    public static IReadOnlyList<ChannelHeader> Describe(InputFile file, ReadLog log) => [ReadHeaders(file, log).Header];

    public static IReadOnlyList<Recording> Read(InputFile file, ReadLog log)
    {
        var (header, layout, metresPerUnit) = ReadHeaders(file, log);
        var count = header.TraceCount;
        var (positions, elevations, times, marks) = (new float[count], new float[count], new double[count], new bool[count]);
        var places = new (double Latitude, double Longitude, double Height)[count];
        var blocks = TraceReader.Read(file, layout, count, log, (trace, _, record, _) =>
        {
            var fields = new BinaryFields(record);
            positions[trace] = fields.Single(PositionAt);
            elevations[trace] = fields.Single(ElevationAt);
            times[trace] = fields.Single(TimeAt);
            marks[trace] = fields.Single(CommentFlagAt) == 1;
            places[trace] = (fields.Double(LatitudeAt), fields.Double(LongitudeAt), fields.Double(HeightAt));
        });

        var recording = new Recording(header with { TracesPerSecond = TraceCoordinates.Rate(count - 1, times) }, blocks[0])
        {
            Positions = Positions(positions, header, metresPerUnit, log),
            Marks = marks,
        };
        if (file.LineCompanion(".GPS") is { } gps)
        {
            TraceCoordinates.Apply(recording, Dt1GpsFile.Read(gps, log), gps.Name, log);
        }

        if (recording.Latitudes is null)
        {
            TraceCoordinates.Apply(recording, OwnFixes(places), "in the trace headers", log);
        }

        // Heights in the trace headers were surveyed and added on purpose, so they outrank those of the GPS.
        if (elevations.Any(height => height != 0) && elevations.All(height => Math.Abs(height) < 1e5))
        {
            recording.Elevations = [.. elevations.Select(height => NumberText.Widen(height) * metresPerUnit)];
        }

        return [recording];
    }

    private static (ChannelHeader Header, TraceLayout Layout, double MetresPerUnit) ReadHeaders(InputFile file, ReadLog log)
    {
        var hdFile = file.Companion(".HD") ?? throw FormatFault.MissingHeader(file, ".HD");
        var hd = TextHeader.Read(hdFile, '=');
        var samples = hd.RequireCount(HdFile.SamplesKey);
        FormatLimits.CheckSize(hdFile, 1, samples);

        var promised = hd.Promised(HdFile.TracesKey);
        var layout = new TraceLayout(0, TraceHeaderBytes, (int)samples, ReadEncoding(file, hdFile, samples, promised));
        var metresPerUnit = HdFile.MetresPerUnit(hdFile, hd, log);
        var header = HdFile.Describe(hdFile, hd, layout.CountTraces(file, promised, log), layout.SampleCount, metresPerUnit);
        WarnOfOtherTiming(file, hdFile, header, log);
        return (header with { FullScale = SampleDecoder.FullScale(layout.Encoding) }, layout, metresPerUnit);
    }

    // Instruments put the interval in ps into each trace, and converters the interval or the window in ns.
    private static void WarnOfOtherTiming(InputFile file, InputFile hdFile, ChannelHeader header, ReadLog log)
    {
        var (own, interval) = (new BinaryFields(file.ReadStart(TraceHeaderBytes)).Number(IntervalAt), Math.Abs(header.SampleInterval));
        double[] meanings = [1000 * interval, interval, interval * header.SampleCount];
        if (own > 0 && meanings.All(expected => Math.Abs((own / expected) - 1) > 0.02))
        {
            log.Warn($"{hdFile.Name} gives a sample interval of {1000 * interval:0.###} ps, which was used, but the traces give {own}. Every depth depends on it: check that the header belongs to this line.");
        }
    }

    private static List<GpsFix> OwnFixes((double Latitude, double Longitude, double Height)[] places)
    {
        List<GpsFix> fixes = [.. places.Select((place, i) => new GpsFix(i, place.Latitude, place.Longitude, place.Height == 0 ? null : place.Height, null)).Where(fix => fix.IsOnEarth)];
        var path = fixes.Zip(fixes.Skip(1), (a, b) => Math.Abs(b.Latitude - a.Latitude) + Math.Abs(b.Longitude - a.Longitude)).Sum();
        return path > 1e-9 && path < LongestStepDegrees * (fixes[^1].Trace - fixes[0].Trace) ? fixes : [];
    }

    private static SampleEncoding ReadEncoding(InputFile file, InputFile hdFile, double samples, double? traces)
    {
        var first = file.ReadStart(TraceHeaderBytes);
        if (first.Length < TraceHeaderBytes)
        {
            return SampleEncoding.Signed16;
        }

        // Some converters leave the trace headers empty.
        var fields = new BinaryFields(first);
        var (ownSamples, size) = (fields.Single(SamplesAt), fields.Single(SampleBytesAt));
        if (size is not (0 or 2 or 4))
        {
            throw FormatFault.Invalid(
                file.Label,
                $"It is not a DT1 recording, or is damaged: its first trace gives {size} bytes per sample.",
                "Copy it from the instrument again.");
        }

        if (ownSamples != 0 && ownSamples != samples)
        {
            throw FormatFault.Invalid(
                file.Label,
                $"Its traces have {ownSamples} samples, but {hdFile.Name} says {samples}.",
                "One of the two is damaged or belongs to another line: copy both again.");
        }

        return size == 4 || (size == 0 && file.Length == traces * (TraceHeaderBytes + (4 * samples))) ? SampleEncoding.Float32 : SampleEncoding.Signed16;
    }

    // The traces' own positions are preferred: the HD's start and direction can be wrong.
    private static double[]? Positions(float[] stored, ChannelHeader header, double metresPerUnit, ReadLog log)
    {
        if (!stored.All(position => Math.Abs(position) < 1e8))
        {
            log.Warn("Some trace positions are damaged, so positions come from the start and step in the HD file.");
            return header.EvenPositions();
        }

        if (stored.All(position => position == stored[0]) && (stored.Length > 1 || (stored[0] == 0 && header.TraceSpacing is null)))
        {
            return header.EvenPositions();
        }

        double[] positions = [.. stored.Select(position => NumberText.Widen(position) * metresPerUnit)];
        var step = Math.Abs(header.TraceSpacing ?? 0) * Math.Sign(positions[^1] - positions[0]);

        // Floats, and the instrument's running sum of them, blur an even step.
        var tolerance = (1e-3 * Math.Abs(step)) + (2e-7 * positions.Max(Math.Abs));
        var start = header.StartPosition is { } stated && Math.Abs(stated - positions[0]) <= tolerance ? stated : positions[0];
        var even = (header with { StartPosition = start, TraceSpacing = step }).EvenPositions() ?? positions;
        return even.Zip(positions, (a, b) => Math.Abs(a - b)).Max() <= tolerance ? even : positions;
    }
}
