using GprPS.Core.Formats;

namespace GprPS.Tests.Formats;

public sealed class RoundTripTests : FormatTests
{
    // In degrees, what each format's coordinates resolve.
    [Theory]
    [InlineData(".npz", 0)]
    [InlineData(".csv", 0)]
    [InlineData(".DT1", 2e-9)]
    [InlineData(".DZT", 2e-9)]
    [InlineData(".sgy", 2e-7)]
    public void A_random_profile_comes_back_as_it_was_or_a_warning_names_the_loss(string extension, double degrees)
    {
        for (int seed = 0; seed < 60; seed++)
        {
            Use(new[] { "en-US", "de-DE", "tr-TR" }[seed % 3]);
            GprProfile sent = RandomProfile.From(seed), back = RoundTrip(sent, extension);
            string lost = Warnings.SingleOrDefault()?.Split(["has no field"], StringSplitOptions.None)[0] ?? "";
            void Near(double? expected, double? actual, double tolerance, string part) =>
                Assert.True(lost.Contains(part) || (expected is null ? actual is null : Math.Abs(expected.Value - (actual ?? double.NaN)) <= tolerance), $"Seed {seed}: {part} {expected} became {actual}.");

            Assert.Equal((sent.TraceCount, sent.SampleCount, sent.Domain), (back.TraceCount, back.SampleCount, back.Domain));
            Assert.Equal((sent.AntennaMHz, sent.AntennaSeparation), (back.AntennaMHz, back.AntennaSeparation));
            Near(sent.SampleStart, back.SampleStart, 1e-10, "start");
            Near(sent.SampleInterval, back.SampleInterval, 1e-10, "step");
            double rounding = extension == ".DZT" ? sent.Data.Max(Math.Abs) / (1 << 29) : 0;
            foreach (var (before, after) in sent.Traces.Zip(back.Traces, (a, b) => (a, b)))
            {
                // Within 2% of a step, positions count as even, and a DZT stores only the step.
                Near(before.Position, after.Position, extension == ".DZT" ? 0.02 : 2e-5, "uneven positions");
                Near(before.Latitude, after.Latitude, degrees, "latitude");
                Near(before.Longitude, after.Longitude, degrees, "longitude");
                Near(before.Elevation, after.Elevation, 1e-3, "elevations");
                Near(before.IsMarked ? 1 : 0, after.IsMarked ? 1 : 0, 0, "marks");
                Assert.True(before.Samples.Zip(after.Samples, (a, b) => Math.Abs(a - b)).Skip(extension == ".DZT" ? 2 : 0).Max() <= rounding, $"Seed {seed}: samples differ.");
            }
        }
    }

    [Theory]
    [InlineData(".DZT")]
    [InlineData(".DT1")]
    public void A_raw_line_goes_back_into_its_own_format_without_loss(string extension)
    {
        GprProfile raw = Files.Read(Files.AddLine("raw" + extension)), back = RoundTrip(raw, extension);
        Assert.Equal(raw.Data, back.Data);
        Assert.Equal(raw.Positions, back.Positions);
        Assert.Equal(new FileInfo(raw.SourcePath).Length, new FileInfo(back.SourcePath).Length);
        Assert.Empty(Warnings);
    }

    [Theory]
    [InlineData(".DZT")]
    [InlineData(".DT1")]
    [InlineData(".sgy")]
    public void What_depth_conversion_must_know_survives_in_the_notes(string extension)
    {
        GprProfile raw = Profiles.From((_, _) => 1);
        GprProfile back = RoundTrip(raw.With(header: raw.Header with { TimeZero = GprTimeZeroMethod.FirstBreak, WaveletDelay = 1.4, IsZeroOffset = true, IsMigrated = true, IsSounding = true }), extension);
        Assert.Equal((GprTimeZeroMethod.FirstBreak, 1.4, true), (back.Header.TimeZero, back.WaveletDelay, back.Header.IsZeroOffset));
        Assert.True(back.Header is { IsMigrated: true, IsSounding: true });
        Assert.Contains("no field for the wavelet delay", Assert.Single(Warnings));
    }

    [Fact]
    public void A_CSV_file_does_not_bring_back_a_separation_that_was_taken_out()
    {
        GprProfile raw = Profiles.From((_, _) => 1, traces: 2, samples: 4);
        Assert.Equal(0, RoundTrip(raw.With(header: raw.Header with { AntennaSeparation = 1, IsZeroOffset = true }), ".csv").AntennaSeparation);
    }

    [Fact]
    public void A_sounding_becomes_a_line_in_CSV_only_with_a_warning()
    {
        GprProfile raw = Profiles.From((_, _) => 1, traces: 2, samples: 4);
        RoundTrip(raw.With(header: raw.Header with { IsSounding = true }), ".csv");
        Assert.Contains("sounding", Assert.Single(Warnings));
    }

    [Fact]
    public void Notes_are_ignored_once_another_program_has_changed_the_axis()
    {
        string path = RoundTrip(Profiles.From((_, _) => 1).With(axis: new Sampling(-3, 0.1, 512)), ".DZT").SourcePath;
        GprProfile changed = Files.Read(Files.Add("changed.DZT", InstrumentFiles.Put(File.ReadAllBytes(path), 26, 128f)));
        Assert.Equal((0, 0.25), (changed.SampleStart, changed.SampleInterval));
    }

    [Theory]
    [InlineData(".DZT", 2)]
    [InlineData(".DZT", 70_000)]
    [InlineData(".sgy", 70_000)]
    public void A_trace_length_that_a_format_cannot_count_is_refused_and_leaves_no_file(string extension, int samples)
    {
        Assert.Equal("DoesNotFitFormat", Assert.Throws<GprException>(() => RoundTrip(Profiles.From((_, _) => 1, 1, samples), extension)).Id);
        Assert.Empty(Directory.GetFiles(Files.Root));
    }

    // Always to one path, so that a companion left by the profile before would be noticed.
    private GprProfile RoundTrip(GprProfile profile, string extension)
    {
        Warnings.Clear();
        string path = Path.Combine(Files.Root, "line" + extension);
        new ProfileExport(profile, path).Write(Files.Messages.Context);
        return Files.Read(path);
    }
}
