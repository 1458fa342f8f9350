using GprPS.Core.Formats;
using GprPS.Core.Geometry;
using GprPS.Core.Processing;
using GprPS.Core.Signal;
using Xunit.Abstractions;

namespace GprPS.Tests.Processing;

/// <summary>Stops and distances on timed lines.</summary>
public class WalkTests(ITestOutputHelper output)
{
    private static readonly StepContext Silent = StepContext.Silent;

    [SkippableTheory]
    [InlineData("stops", GprStaticMethod.Speed, 0.03)]
    [InlineData("loop", GprStaticMethod.Speed, 0.03)]
    [InlineData("stops", GprStaticMethod.Similarity, 0.05)]
    [InlineData("loop", GprStaticMethod.Similarity, 0.05)]
    public void Standing_scans_go_and_moving_ones_stay(string name, GprStaticMethod method, double mayLose)
    {
        using var scratch = new ScratchFolder();
        string path = TestData.PathOf($"truth/walk/{name}.DZT");
        if (method == GprStaticMethod.Similarity)
        {
            File.Copy(path, path = scratch["no-gps.DZT"]);
        }

        double[] speeds = [.. TestData.Json($"truth/walk/{name}.json").GetProperty("speed").EnumerateArray()
            .Select(speed => speed.GetDouble())];

        AssertStopsGone(StaticRemoval.Apply(ProfileReader.Read(path, Silent)[0], Silent, method), speeds, mayLose);
    }

    [SkippableTheory]
    [InlineData(GprStaticMethod.Speed, 0, 0)]
    [InlineData(GprStaticMethod.Similarity, 0, 0)]
    [InlineData(GprStaticMethod.Slope, 0.1, 0.3)]
    public void Only_the_reports_rule_takes_from_a_line_with_no_stop(GprStaticMethod method, double least, double most)
    {
        var steady = ProfileReader.Read(TestData.PathOf("truth/walk/steady.DZT"), Silent)[0];

        double removed = 1 - ((double)StaticRemoval.Apply(steady, Silent, method).TraceCount / steady.TraceCount);

        output.WriteLine($"removed {removed:P1}");
        Assert.InRange(removed, least, most);
    }

    [SkippableTheory]
    [InlineData("stops")]
    [InlineData("steady")]
    [InlineData("loop")]
    public void The_length_is_right_and_the_spacing_even(string name)
    {
        var line = TraceSpacing.Apply(
            StaticRemoval.Apply(ProfileReader.Read(TestData.PathOf($"truth/walk/{name}.DZT"), Silent)[0], Silent),
            Silent);
        double[] steps = [.. line.Positions.Zip(line.Positions.Skip(1), (a, b) => b - a)];

        output.WriteLine($"length {steps.Sum():F2} m");
        Assert.Equal(20.7, steps.Sum(), 0.03 * 20.7);
        Assert.Equal(steps.Min(), steps.Max(), 1e-9);
    }

    [Theory]
    [InlineData(0.5, 0.05, 0, 24)]
    [InlineData(1.4, 0.05, 5, 24)]
    [InlineData(0.8, 0.02, 3, 2)]
    [InlineData(0.6, 0.05, 4, 24)]
    public void Other_paces_receivers_and_curves_work_too(double pace, double jitter, double radius, int scansPerFix)
    {
        for (int seed = 0; seed < 20; seed++)
        {
            double[] speeds = [.. Enumerable.Range(0, 1600).Select(i => (i + (7 * seed)) % 480 < 150 ? 0 : pace)];

            var moving = StaticRemoval.Apply(Walk(speeds, jitter, radius, scansPerFix, seed), Silent);

            AssertStopsGone(moving, speeds, 0.03);
            Assert.Equal(1, moving.Positions[^1] / (speeds.Sum() / 24), 0.03);
        }
    }

    [Fact]
    public void Poor_gps_does_not_pass_for_stops()
    {
        var line = Walk([.. Enumerable.Repeat(0.8, 4000)], jitter: 0.7, radius: 0, scansPerFix: 24, seed: 1);

        Assert.Equal(4000, StaticRemoval.Apply(line, Silent).TraceCount);
        Assert.Equal(1, line.Positions[^1] / (0.8 * 4000 / 24), 0.05);
    }

    [Fact]
    public void Walking_back_adds_to_the_distance()
    {
        var line = Walk(
            [.. Enumerable.Range(0, 1441).Select(i => i / 480 == 1 ? -1.0 : 1)], jitter: 0.02, radius: 0,
            scansPerFix: 24, seed: 1);

        Assert.Equal(60, line.Positions[^1], 0.5);
    }

    [Fact]
    public void A_mark_set_during_a_stop_survives()
    {
        var line = Walk(
            [.. Enumerable.Range(0, 720).Select(i => i / 240 == 1 ? 0.0 : 1)], jitter: 0.02, radius: 0, scansPerFix: 24,
            seed: 1);
        line = line.With(table: line.Table with { Marks = [.. Enumerable.Range(0, 720).Select(i => i == 360)] });

        var marked = Assert.Single(
            TraceSpacing.Apply(StaticRemoval.Apply(line, Silent), Silent).Traces, trace => trace.IsMarked);

        Assert.Equal(10, marked.Position.Value, 0.15);
    }

    [SkippableFact]
    public void Noise_as_strong_as_the_echoes_does_not_pass_for_stops()
    {
        static GprProfile Noisy(string name)
        {
            var line = ProfileReader.Read(TestData.PathOf($"truth/walk/{name}.DZT"), Silent)[0];
            double level = Math.Sqrt(Background.Apply(line, Silent).Data.Average(sample => (double)sample * sample));
            var random = new Random(1);
            return line.With([.. line.Data.Select(sample => (float)(sample + (level * random.Gaussian())))]);
        }

        var messages = new Messages();
        GprProfile steady = Noisy("steady");

        StaticRemoval.Apply(Noisy("stops"), messages.Context, GprStaticMethod.Similarity);

        Assert.InRange(
            (double)StaticRemoval.Apply(steady, Silent, GprStaticMethod.Similarity).TraceCount / steady.TraceCount,
            0.95,
            1);
        Assert.Contains("noisy", Assert.Single(messages.Warnings));
    }

    [Fact]
    public void Unrelated_traces_are_not_a_stop()
    {
        var random = new Random(1);
        var noise = Profiles.From((_, _) => random.Gaussian(), traces: 200, spacing: null);

        Assert.Equal(200, StaticRemoval.Apply(noise, Silent, GprStaticMethod.Similarity).TraceCount);
    }

    [Theory]
    [InlineData(260, 720)]
    [InlineData(120, 400)]
    public void Ground_that_the_GPS_did_not_see_is_never_removed(int blindFrom, int blindTo)
    {
        // The log ends during the stop, or has a gap whose mean speed is that of standing.
        double[] speeds = [.. Enumerable.Range(0, 720).Select(i => i is >= 144 and < 380 ? 0 : 0.6)];
        var line = Walk(speeds, jitter: 0.01, radius: 0, scansPerFix: 24, seed: 1);
        line = line.With(
            table: line.Table with { Fixes = [.. line.Table.Fixes.Select((isFix, i) => isFix && (i <= blindFrom || i >= blindTo))] });

        Assert.Equal(340, StaticRemoval.Apply(line, Silent).Traces.Count(trace => trace.SourceIndex >= 380));
    }

    [SkippableTheory]
    [InlineData(0.3, "no distances")]
    [InlineData(0.85, "estimated")]
    public void A_log_that_ends_early_gives_no_distances_or_says_that_they_are_estimated(double share, string warning)
    {
        using var scratch = new ScratchFolder();
        File.Copy(TestData.PathOf("truth/walk/steady.DZT"), scratch["cut.DZT"]);
        string[] log = File.ReadAllLines(TestData.PathOf("truth/walk/steady.DZG"));
        File.WriteAllLines(scratch["cut.DZG"], log.Take((int)(share * log.Length)));
        var messages = new Messages();

        var line = ProfileReader.Read(scratch["cut.DZT"], messages.Context)[0];

        Assert.Contains(warning, Assert.Single(messages.Warnings));
        Assert.Equal(warning == "estimated" ? 20.7 : 0, line.Positions?[^1] ?? 0, 0.05 * 20.7);
    }

    [SkippableTheory]
    [InlineData(2)]
    [InlineData(7)]
    public void A_thinned_line_keeps_its_stops_and_its_length(int stride)
    {
        var loop = ProfileReader.Read(TestData.PathOf("truth/walk/loop.DZT"), Silent)[0];
        var thinned = TraceRun.ToProfile([.. loop.Traces.Where(trace => trace.Index % stride == 0)], Silent);

        var moving = StaticRemoval.Apply(thinned, Silent);

        Assert.True(moving.TraceCount < 0.9 * thinned.TraceCount);
        Assert.Equal(20.7, moving.Positions[^1] - moving.Positions[0], 0.03 * 20.7);
    }

    [Theory]
    [InlineData(24, 0)]
    [InlineData(72, 1)]
    public void Sparse_fixes_bring_a_warning(int scansPerFix, int warnings)
    {
        var messages = new Messages();

        StaticRemoval.Apply(
            Walk([.. Enumerable.Repeat(0.6, 720)], jitter: 0.01, radius: 0, scansPerFix, seed: 1), messages.Context);

        Assert.Equal(warnings, messages.Warnings.Count(warning => warning.Contains("between fixes")));
    }

    /// <summary>A line at 24 scans a second, straight when the radius is 0.</summary>
    private static GprProfile Walk(double[] speeds, double jitter, double radius, int scansPerFix, int seed)
    {
        var random = new Random(seed);
        var plane = new LocalPlane(47, 8);
        double[] latitudes = new double[speeds.Length], longitudes = new double[speeds.Length];
        double walked = 0;
        for (int i = 0; i < speeds.Length; walked += speeds[i++] / 24)
        {
            var (east, north) = radius == 0
                ? (walked, 0)
                : (radius * Math.Sin(walked / radius), radius * Math.Cos(walked / radius));
            (latitudes[i], longitudes[i]) = plane.ToDegrees(
                east + (jitter * random.Gaussian()), north + (jitter * random.Gaussian()));
        }

        var line = Profiles.From((_, _) => 0, speeds.Length, samples: 4, spacing: null);
        var table = line.Table with
        {
            Latitudes = latitudes,
            Longitudes = longitudes,
            Fixes = [.. speeds.Select((_, i) => i % scansPerFix == 0)],
        };
        return line.With(
            table: table with { Positions = GpsTrack.Of(table).Positions() },
            header: line.Header with { TracesPerSecond = 24, PositionSource = PositionSource.Gps });
    }

    private void AssertStopsGone(GprProfile result, double[] speeds, double mayLose)
    {
        double[] kept = [.. result.Traces.Select(trace => speeds[trace.SourceIndex])];
        double removed = 1 - ((double)kept.Count(speed => speed < 0.05) / speeds.Count(speed => speed < 0.05));
        double lost = 1 - ((double)kept.Count(speed => speed > 0.3) / speeds.Count(speed => speed > 0.3));
        output.WriteLine($"removed {removed:P1} of the standing scans, lost {lost:P1} of the moving ones");
        Assert.InRange(removed, 0.9, 1);
        Assert.InRange(lost, 0, mayLose);
    }
}
