using System.IO.Compression;
using System.Text;
using GprPS.Core.Formats;

namespace GprPS.Tests.Formats;

public sealed class NpzTests : FormatTests
{
    [Fact]
    public void Every_field_and_column_comes_back()
    {
        GprProfile sent = Full(), back = Files.Read(Files.Add("a.npz", Bytes(sent)));

        // A field that is added to the model must be added to Full, and so to the format.
        Assert.All(
            typeof(ProfileHeader).GetProperties(),
            field => Assert.NotEqual(
                field.GetValue(new ProfileHeader { Name = "", Line = "" }), field.GetValue(sent.Header)));
        Assert.All(typeof(TraceTable).GetProperties(), column => Assert.NotNull(column.GetValue(sent.Table)));

        Assert.Equal(
            sent.Header with { Velocity = null, GpsClock = null },
            back.Header with { Velocity = null, GpsClock = null });
        Assert.Equivalent(sent.Header.GpsClock, back.Header.GpsClock, strict: true);
        Assert.All(
            typeof(TraceTable).GetProperties(),
            column => Assert.Equal(column.GetValue(sent.Table), column.GetValue(back.Table)));
        Assert.All(
            typeof(GprVelocityModel).GetProperties(),
            part => Assert.Equal(part.GetValue(sent.Velocity), part.GetValue(back.Velocity)));
        Assert.Equal(
            sent.Velocity.Values.Concat(sent.Velocity.Confidences),
            back.Velocity.Values.Concat(back.Velocity.Confidences));
        Assert.Equal(sent.Axis, back.Axis);
        Assert.Equal(sent.Data, back.Data);
        Assert.Equal(sent.History.Concat(sent.Warnings), back.History.Concat(back.Warnings));
    }

    [Fact]
    public void Equal_input_gives_equal_bytes_in_any_culture_and_keeps_its_provenance()
    {
        byte[] first = Bytes(Full(), new() { ["inputHash"] = "ab12", ["module"] = "1.0.0" });
        Use("tr-TR");
        Assert.Equal(first, Bytes(Full(), new() { ["module"] = "1.0.0", ["inputHash"] = "ab12" }));
        Assert.All(new ZipArchive(new MemoryStream(first)).Entries, entry => Assert.Equal(1980, entry.LastWriteTime.Year));
        Assert.Equal("ab12", NpzReader.ReadProvenance(Files.Add("a.npz", first))["inputHash"]);
    }

    /// <summary>.NET Framework has no stored entries: it deflates each, even when asked for no compression.</summary>
    [Theory]
    [InlineData(CompressionLevel.Fastest)]
    [InlineData(CompressionLevel.Optimal)]
    public void A_file_whose_entries_are_deflated_reads_the_same(CompressionLevel level)
    {
        var deflated = new MemoryStream();
        using (var stored = new ZipArchive(new MemoryStream(Bytes(Full()))))
        using (var copy = new ZipArchive(deflated, ZipArchiveMode.Create))
        {
            foreach (ZipArchiveEntry entry in stored.Entries)
            {
                using Stream from = entry.Open(), to = copy.CreateEntry(entry.FullName, level).Open();
                from.CopyTo(to);
            }
        }

        // The method of the first entry stands at byte 8 of a zip, and 8 is deflate.
        Assert.Equal(8, deflated.ToArray()[8]);
        Assert.Equal(Bytes(Full()), Bytes(Files.Read(Files.Add("a.npz", deflated.ToArray()))));
    }

    /// <summary>Version 1.0.0 wrote this file. It must never be replaced, and every later version must open it.</summary>
    [Fact]
    public void A_file_of_format_1_still_opens()
    {
        GprProfile profile = Files.Read(InstrumentFiles.Committed("format-1.npz"));
        Assert.Equal(
            ("format-1", 4, 16, 0.25, -1, 400),
            (profile.Name, profile.TraceCount, profile.SampleCount, profile.SampleInterval, profile.SampleStart,
                profile.AntennaMHz));
        Assert.Equal([0, 0.5, 1, 1.5], profile.Positions);
        Assert.Equal(Enumerable.Range(0, 64).Select(i => (float)InstrumentFiles.Value(i / 16, i % 16)), profile.Data);
        Assert.Equal([2], Marked(profile));
        Assert.Equal([0, 1, 2, 3], profile.Table.SourceIndexes);
        Assert.Equal([46.5, 46.501, 46.502, 46.503], profile.Table.Latitudes);
        Assert.Equal([6.6, 6.6, 6.6, 6.6], profile.Table.Longitudes);
        Assert.Equal([400, 401, 402, 403], profile.Table.Elevations);
        var header = new ProfileHeader
        {
            Name = "format-1",
            Line = "format-1",
            SourcePath = "format-1.csv",
            Channel = 1,
            AntennaMHz = 400,
            PositionSource = PositionSource.Instrument,
        };
        Assert.Equal(header, profile.Header with { Velocity = null });
        Assert.Equal(GprVelocityKind.Rms, profile.Velocity.Kind);
        Assert.Equal(0.11, profile.Velocity.GetVelocity(0, 5), 12);
        Assert.Equal(0.75, profile.Velocity.GetConfidence(0, 5), 12);
        Assert.Equal(["Import-GprProfile -LiteralPath 'format-1.csv'"], profile.History);
    }

    [Theory]
    [InlineData("\"version\":1", "\"version\":2", "Update the module")]
    [InlineData("GprPS profile", "other", "not written by GprPS")]
    [InlineData("\"traceCount\":2", "\"traceCount\":2000000000", "above the limit")]
    [InlineData("\"traceCount\":2", "\"traceCount\":20000000", "samples has the wrong type or size")]
    [InlineData("\"channel\":3", "\"channel\":\"three\"", "header.json is not valid")]
    [InlineData("\"Elevation\"", "\"Time\"", "impossible axis")]
    [InlineData("-0.01", "-1e308", "impossible axis")]
    [InlineData("\"antennaMHz\":400", "\"antennaMHz\":-1", "impossible antenna")]
    public void A_header_that_does_not_fit_is_refused(string old, string changed, string cause)
    {
        var members = new ZipArchive(new MemoryStream(Bytes(Full()))).Entries.Select(entry =>
        {
            byte[] bytes = new BinaryReader(entry.Open()).ReadBytes((int)entry.Length);
            return (entry.Name, entry.Name == "header.json"
                ? Encoding.UTF8.GetBytes(Encoding.UTF8.GetString(bytes).Replace(old, changed))
                : bytes);
        });
        Assert.Contains(cause, Files.Refusal(Files.Add("a.npz", InstrumentFiles.Zip([.. members]))).Message);
    }

    [Fact]
    public void Samples_that_fail_their_checksum_are_refused()
    {
        byte[] bytes = Bytes(Full());

        // The checksum lies before the packed and unpacked sizes.
        bytes[InstrumentFiles.UnpackedSizeAt(bytes, "samples.npy") - 8] ^= 1;
        Assert.Contains("checksum", Files.Refusal(Files.Add("a.npz", bytes)).Message);
    }

    [Fact]
    public void A_latitude_beyond_the_pole_is_refused() =>
        Assert.Contains(
            "impossible",
            Files.Refusal(
                Files.Add(
                    "a.npz", Bytes(Full().With(table: Full().Table with { Latitudes = [46.5, 146.5] })))).Message);

    [Fact]
    public void An_array_that_is_shorter_than_its_own_header_is_refused()
    {
        byte[] bytes = Bytes(Full());
        InstrumentFiles.Put(bytes, InstrumentFiles.UnpackedSizeAt(bytes, "velocity_axis.npy"), 0);
        Assert.Equal("InvalidFile", Files.Refusal(Files.Add("a.npz", bytes)).Id);
    }

    private static byte[] Bytes(GprProfile profile, Dictionary<string, string>? provenance = null)
    {
        using var stream = new MemoryStream();
        NpzWriter.Write(stream, profile, provenance);
        return stream.ToArray();
    }

    private static GprProfile Full()
    {
        var steps = new Provenance(
            [new("Invoke-GprBandPass -Low 200", null, StepFacts.None)], [new(NoticeKinds.GpsGaps, "<script> \"Süd\"")]);
        var header = new ProfileHeader
        {
            Name = "Süd-CH3",
            Line = "Süd",
            SourcePath = @"C:\Site\Süd-CH3.DT1",
            JoinedPaths = "a.DT1\nb.DT1",
            Channel = 3,
            IsSideBySide = true,
            ArrayOffset = new(0.044, -0.3),
            AppliedOffset = new(0.1, 0.2),
            GpsClock = new([0, 1], [36000, 36000.5]),
            GpsGrade = GpsGrade.FloatRtk,
            IsGpsMoved = true,
            PlaneSource = PlaneSource.MarkedOut,
            Domain = GprDomain.Elevation,
            Quantity = "Envelope",
            AntennaName = "5103",
            AntennaMHz = 400,
            MeasuredMHz = 900,
            AntennaSeparation = 0.1 + 0.2,
            Permittivity = 9,
            Recorded = new DateTime(2024, 6, 11, 10, 30, 1, 250),
            TracesPerSecond = 24,
            PositionSource = PositionSource.Gps,
            IsStoredBackward = true,
            UndecidedStop = 2,
            DirectWaveTime = 0.3,
            IsSurfaceGiven = true,
            FullScale = 32768,
            IsSounding = true,
            HeaderStart = 0.6,
            SoundingOrigin = 0.2,
            TimeZeroOffset = 0.7,
            TimeZero = GprTimeZeroMethod.FirstPeak,
            WaveletDelay = 1.4,
            IsZeroOffset = true,
            IsMigrated = true,
            Velocity = new GprVelocityModel(
                "Süd", GprVelocityKind.Interval, [0, 5], [0, 1, 2], [0.1, 0.11, 0.12, 0.13, 0.14, 0.15],
                [1, 0.9, 0.8, 0.7, 0.6, 0.5], steps, 1.4, GprDomain.Depth),
        };
        var table = new TraceTable
        {
            SourceIndexes = [7, 9],
            Positions = [1.0 / 3, 2],
            Offsets = [0.25, 0.5],
            Latitudes = [46.5, double.NaN],
            Longitudes = [-6.6, double.NaN],
            Elevations = [400, 401],
            Marks = [false, true],
            Fixes = [true, false],
            Blanks = [false, true],
            Extent = [-5, 50],
        };
        return new GprProfile(header, new Sampling(401.1, -0.01, 3), table, [1, -2.5f, 3e38f, float.Epsilon, 0, 6], steps);
    }
}
