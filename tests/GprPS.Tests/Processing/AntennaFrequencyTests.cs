using GprPS.Core.Geometry;
using GprPS.Core.Processing;
using GprPS.Tests.Formats;

namespace GprPS.Tests.Processing;

public sealed class AntennaFrequencyTests : FormatTests
{
    // A band from 0.5 to 1.5 times its peak frequency holds 88% of a Ricker wavelet's energy, less what the flanks take.
    private const double LeastKept = 0.7;

    [SkippableFact]
    public void A_line_that_is_named_100_MHz_and_peaks_at_194_keeps_its_energy()
    {
        GprProfile line = Files.Read(TestData.PathOf("field/radan/DZXDEMO__002 P_11.DZT"));
        Assert.InRange(Kept(line), LeastKept, 1);
        Assert.Equal(100, line.AntennaMHz);
        Assert.Contains("antenna of 100 MHz", Assert.Single(Warnings));
    }

    [SkippableTheory]
    [InlineData("bridge-deck/AMB_____001.DZT")]
    [InlineData("one-bar/FILE____346.DZT")]
    [InlineData("radan/3333.DZT")]
    [InlineData("river-gravel/CMP.DT1")]
    [InlineData("river-gravel/LINE00.DT1")]
    [InlineData("noggin250/LINEX0.DT1")]
    [InlineData("utility/utility_example.rd3")]
    public void Real_antennas_that_the_ground_detunes_keep_their_frequency(string path) =>
        Assert.Null(Files.Read(TestData.PathOf("field/" + path)).Header.MeasuredMHz);

    [Theory]
    [InlineData(100, ".DZT")]
    [InlineData(200, ".DT1")]
    [InlineData(1600, ".DZT")]
    [InlineData(1200, ".DT1")]
    public void A_frequency_that_the_spectrum_contradicts_gives_way_with_a_warning(double named, string extension)
    {
        GprProfile line = Stored(Stored(Line(named), extension), ".npz");
        Warnings.Clear();
        Assert.InRange(Kept(line), LeastKept, 1);
        Assert.Contains("which was used", Assert.Single(Warnings));
    }

    [Theory]
    [InlineData(300, 512)]
    [InlineData(900, 512)]
    [InlineData(400, 80)]
    public void An_ordinary_difference_or_a_short_record_changes_nothing(double named, int samples) =>
        Assert.Null(Stored(Line(named, samples), ".DT1").Header.MeasuredMHz);

    [Fact]
    public void Noise_contradicts_nothing()
    {
        var random = new Random(1);
        Assert.Null(Stored(Profiles.From((_, _) => random.Gaussian()), ".DT1").Header.MeasuredMHz);
    }

    [Fact]
    public void A_given_frequency_is_used_even_against_the_spectrum_but_with_a_warning()
    {
        GprProfile line = Stored(Line(100), ".DT1");
        Assert.InRange(Kept(LineGeometry.Apply(line, Files.Messages.Context, megahertz: 400)), LeastKept, 1);
        Assert.Empty(Warnings);
        GprProfile given = LineGeometry.Apply(line, Files.Messages.Context, megahertz: 100);
        Assert.Contains("100 MHz that was given", Assert.Single(Warnings));
        Assert.InRange(Kept(given), 0, 0.05);
    }

    // By NumPy, the start of the dune line keeps 59, 28, 18 and 12% in these bands, and 75% in one at its centre.
    [SkippableTheory]
    [InlineData(600, 0.55, "")]
    [InlineData(800, 0.25, "from 400 to 1200 MHz keeps only")]
    [InlineData(900, 0.15, "MHz")]
    [InlineData(1000, LeastKept, "which was used")]
    public void The_dune_line_under_too_high_a_name_is_never_filtered_away_in_silence(double named, double kept, string says)
    {
        GprProfile dune = Files.Read(TestData.PathOf("field/dune/FILE____032.DZT"));
        GprProfile line = Stored(dune.With(header: dune.Header with { AntennaMHz = named }), ".DT1");
        Warnings.Clear();
        Assert.InRange(Kept(line), kept, 1);
        Assert.Equal(says.Length == 0 ? 0 : 1, Warnings.Count);
        Assert.All(Warnings, warning => Assert.Contains(says, warning));
    }

    [Fact]
    public void A_default_band_that_misses_half_of_the_signal_stays_but_warns()
    {
        GprProfile line = Stored(Line(1000), ".DT1");
        BandPass.Apply(line, Files.Messages.Context, lowMHz: 200);
        BandPass.Apply(line, Files.Messages.Context, lowMHz: 500, highMHz: 1500);
        Assert.Empty(Warnings);
        Assert.InRange(Kept(line), 0.1, LeastKept / 2);
        Assert.Contains("from 500 to 1500 MHz keeps only", Assert.Single(Warnings));
    }

    [Fact]
    public void A_transmitter_that_outshines_the_antenna_does_not_replace_its_frequency()
    {
        GprProfile line = Stored(
            Profiles.From((i, t) => Math.Round(9000 * (Profiles.Ricker(t - 4, 400) + (0.4 * Math.Sin((7 * t) + i))))), ".DT1");
        Assert.Null(line.Header.MeasuredMHz);
        Kept(line);
        Assert.Contains("from 200 to 600 MHz keeps only", Assert.Single(Warnings));
    }

    private static GprProfile Line(double named, int samples = 512) =>
        Profiles.From((_, t) => Math.Round(9000 * Profiles.Ricker(t - 4, 400)), samples: samples, megahertz: named);

    private double Kept(GprProfile line)
    {
        static double Energy(GprProfile profile) =>
            profile.Traces.Sum(trace => trace.Samples.Average() is var mean
                ? trace.Samples.Sum(sample => Math.Pow(sample - mean, 2)) : 0);
        return Energy(BandPass.Apply(line, Files.Messages.Context)) / Energy(line);
    }
}
