using System.Text.Json;

namespace GprPS.Core.Formats;

/// <summary>Reads what <see cref="NpzWriter"/> wrote, in this version or an earlier one.</summary>
internal static class NpzReader
{
    private const long UnpackedBytes = 4L << 30, HeaderBytes = 16 << 20;

    // In m, ns or m/ns.
    private const double Largest = 1e15;

    public static bool Recognise(InputFile file)
    {
        if (file.ReadStart(2) is not [(byte)'P', (byte)'K'])
        {
            return false;
        }

        using var package = ZipPackage.Open(file, UnpackedBytes);
        return package.Find(NpzWriter.HeaderEntry) is not null && package.Find("samples.npy") is not null;
    }

    /// <summary>The further text that the writer was given; empty if there was none.</summary>
    public static IReadOnlyDictionary<string, string> ReadProvenance(string path) => FormatFault.Guard(path, () =>
        WithHeader(new DiskFile(path, new FolderListings()), (_, root) =>
            root.Child("provenance")?.EnumerateObject()
                .ToDictionary(item => item.Name, item => item.Value.GetString() ?? "") ?? []));

    public static IReadOnlyList<ChannelHeader> Describe(InputFile file) => WithHeader<ChannelHeader[]>(file, (_, root) =>
    {
        var (header, axis, traces) = ReadHeader(file, root.GetProperty("header"));
        return
        [
            new ChannelHeader(traces, axis.Count, axis.Interval)
            {
                Name = new ChannelName(header.Name, header.Line, header.Channel),
                IsSideBySide = header.IsSideBySide,
                Domain = header.Domain,
                AntennaMHz = header.AntennaMHz,
                AntennaName = header.AntennaName,
                AntennaSeparation = header.AntennaSeparation,
                TraceSpacing = root.GetProperty("header").Number("traceSpacing"),
                TracesPerSecond = header.TracesPerSecond,
                Recorded = header.Recorded,
                Permittivity = header.Permittivity,
                IsSounding = header.IsSounding,
            },
        ];
    });

    public static GprProfile Read(InputFile file) => WithHeader(file, (package, root) =>
    {
        var (header, axis, traces) = ReadHeader(file, root.GetProperty("header"));
        var samples = Required<float>(package, "samples", (long)traces * axis.Count);
        var positions = Required<double>(package, "positions", traces);
        var table = new TraceTable
        {
            SourceIndexes = Required<int>(package, "source_indexes", traces),
            Positions = positions.All(double.IsFinite) ? positions : null,
            Offsets = NpyArray.Read<double>(package, "offsets", traces),
            Latitudes = NpyArray.Read<double>(package, "latitudes", traces),
            Longitudes = NpyArray.Read<double>(package, "longitudes", traces),
            X = NpyArray.Read<double>(package, "x", traces),
            Y = NpyArray.Read<double>(package, "y", traces),
            Elevations = NpyArray.Read<double>(package, "elevations", traces),
            Marks = NpyArray.Read<bool>(package, "marks", traces),
            Fixes = NpyArray.Read<bool>(package, "fixes", traces),
            Blanks = NpyArray.Read<bool>(package, "blanks", traces),
            Extent = NpyArray.Read<double>(package, "extent", 2) is { } ends && ends.All(
                end => Math.Abs(end) <= Largest) ? ends : null,
        };
        if (SampleDecoder.ZeroNonFinite(samples) > 0)
        {
            throw new InvalidDataException("Some samples are not finite numbers");
        }

        if (!IsWithin(table.Latitudes, 90) || !IsWithin(table.Longitudes, 180)
            || !new[] { positions, table.Offsets, table.X, table.Y, table.Elevations }.All(
                lengths => IsWithin(lengths, Largest)))
        {
            throw new InvalidDataException("Some coordinates, positions or heights are impossible");
        }

        var model = root.Child("velocity") is { } velocity ? ReadModel(package, velocity) : null;
        header = header with { Velocity = model, GpsClock = ReadClock(package) };
        return new GprProfile(header, axis, table, samples, ReadSteps(root));
    });

    private static GpsClock? ReadClock(ZipPackage package)
    {
        if (NpyArray.Read<int>(package, "gps_traces") is not { } traces)
        {
            return null;
        }

        var seconds = Required<double>(package, "gps_seconds", traces.Length);
        return traces.Length > 1 && traces.Zip(traces.Skip(1), (a, b) => a < b).All(rises => rises)
            && seconds.All(double.IsFinite)
            ? new(traces, seconds)
            : throw new InvalidDataException("The times of the GPS log are impossible");
    }

    private static T WithHeader<T>(InputFile file, Func<ZipPackage, JsonElement, T> read)
    {
        using var package = ZipPackage.Open(file, UnpackedBytes);
        try
        {
            using var json = package.Find(NpzWriter.HeaderEntry) is { Length: <= HeaderBytes } entry
                ? JsonDocument.Parse(package.Unpack(entry))
                : null;
            if (json?.RootElement.Text("format") != NpzWriter.FormatName)
            {
                throw FormatFault.Unsupported(
                    file.Label,
                    "This .npz was not written by GprPS.",
                    "Load its numbers with ConvertTo-GprProfile, or save them as SEG-Y.");
            }

            return json.RootElement.GetProperty("version").GetInt32() is > NpzWriter.Version and var version
                ? throw FormatFault.Unsupported(
                    file.Label,
                    $"It has format version {version}, and this GprPS reads up to {NpzWriter.Version}.",
                    "Update the module.")
                : read(package, json.RootElement);
        }
        catch (Exception error) when (error is JsonException or KeyNotFoundException or InvalidOperationException
            or FormatException or ArgumentException)
        {
            throw new InvalidDataException($"Its {NpzWriter.HeaderEntry} is not valid: {error.Message}", error);
        }
    }

    private static (ProfileHeader Header, Sampling Axis, int Traces) ReadHeader(InputFile file, JsonElement json)
    {
        var traces = json.GetProperty("traceCount").GetInt32();
        var domain = json.Choice<GprDomain>("domain") ?? default;
        var axis = new Sampling(
            json.Number("sampleStart") ?? 0,
            json.Number("sampleInterval") ?? 0,
            json.GetProperty("sampleCount").GetInt32());
        if (traces < 1 || axis.Count < 1
            || !((domain == GprDomain.Elevation ? Math.Abs(axis.Interval) : axis.Interval) > 0)
            || !IsWithin([axis.Start, axis.Last], Largest))
        {
            throw new FormatException("it gives no traces, no samples or an impossible axis");
        }

        if (json.Number("antennaMHz") <= 0 || json.Number("antennaSeparation") < 0)
        {
            throw new FormatException("it gives an impossible antenna");
        }

        if (!IsWithin([json.Number("soundingOrigin") ?? 0, json.Number("timeZeroOffset") ?? 0], Largest))
        {
            throw new FormatException("it gives an impossible sounding");
        }

        Limits.RequireProfileFits(file.Label, traces, axis.Count, "The file is probably damaged: export it again.");
        var name = json.Text("name") ?? file.Stem;
        var header = new ProfileHeader
        {
            Name = name,
            Line = json.Text("line") ?? name,
            SourcePath = json.Text("sourcePath"),
            JoinedPaths = json.Text("joinedPaths"),
            Channel = json.GetProperty("channel").GetInt32(),
            IsSideBySide = json.Flag("isSideBySide"),
            ArrayOffset = OffsetOf(json, "array"),
            AppliedOffset = OffsetOf(json, "applied"),
            Domain = domain,
            Quantity = json.Text("quantity"),
            AntennaName = json.Text("antennaName"),
            AntennaMHz = json.Number("antennaMHz"),
            MeasuredMHz = NumberText.Positive(json.Number("measuredMHz")),
            AntennaSeparation = json.Number("antennaSeparation"),
            Permittivity = json.Number("permittivity"),
            Recorded = json.Child("recorded")?.GetDateTime(),
            TracesPerSecond = json.Number("tracesPerSecond"),
            PositionSource = json.Choice<PositionSource>("positionSource") ?? default,
            IsStoredBackward = json.Flag("isStoredBackward"),
            UndecidedStop = json.Child("undecidedStop")?.GetInt32(),
            FullScale = json.Number("fullScale"),
            IsSounding = json.Flag("isSounding"),
            HeaderStart = json.Number("headerStart"),
            SoundingOrigin = json.Number("soundingOrigin"),
            TimeZeroOffset = json.Number("timeZeroOffset"),
            TimeZero = json.Choice<GprTimeZeroMethod>("timeZero"),
            WaveletDelay = json.Number("waveletDelay"),
            DirectWaveTime = json.Number("directWaveTime"),
            GpsGrade = json.Choice<GpsGrade>("gpsGrade"),
            IsGpsMoved = json.Flag("isGpsMoved"),
            PlaneSource = json.Choice<PlaneSource>("planeSource") ?? default,
            IsSurfaceGiven = json.Flag("isSurfaceGiven"),
            IsZeroOffset = json.Flag("isZeroOffset"),
            IsMigrated = json.Flag("isMigrated"),
        };
        return (header, axis, traces);
    }

    private static GprVelocityModel ReadModel(ZipPackage package, JsonElement json)
    {
        var (positions, axis) = (Required<double>(package, "velocity_positions"), Required<double>(package, "velocity_axis"));
        var count = (long)positions.Length * axis.Length;
        var values = Required<double>(package, "velocity", count);
        if (!positions.Concat(axis).All(double.IsFinite) || !values.All(value => value is > 0 and < Largest))
        {
            throw new InvalidDataException("Its velocity model is impossible");
        }

        return new GprVelocityModel(
            json.Text("line"),
            json.Choice<GprVelocityKind>("kind") ?? default,
            positions,
            axis,
            values,
            Required<double>(package, "velocity_confidence", count),
            ReadSteps(json),
            json.Number("waveletDelay"),
            json.Choice<GprDomain>("domain") ?? default,
            json.Number("surfaceTime"));
    }

    // NaN stands for an unknown value, and passes.
    private static ArrayOffset? OffsetOf(JsonElement json, string name) =>
        (json.Number(name + "Ahead"), json.Number(name + "Left")) is ({ } ahead, { } left) ? new(ahead, left) : null;

    private static bool IsWithin(double[]? values, double bound) =>
        values is null || !Array.Exists(values, value => Math.Abs(value) > bound);

    private static Provenance ReadSteps(JsonElement json) => json.Child("steps") is not null
        ? new(json.Steps("steps"), json.Notices("notices"))
        : new(
            [.. json.Texts("history").Select(Release1History.Parse)],
            [.. json.Texts("warnings").Select(text => new Notice(NoticeKinds.Other, text))]);

    private static T[] Required<T>(ZipPackage package, string name, long? count = null)
        where T : struct =>
            NpyArray.Read<T>(package, name, count) ?? throw new InvalidDataException($"The array {name} is missing");
}
