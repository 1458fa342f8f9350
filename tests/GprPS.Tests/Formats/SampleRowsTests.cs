using GprPS.Core.Formats;

namespace GprPS.Tests.Formats;

/// <summary>Profiles with a row for each sample. Traces are 0.05 m apart, and samples 0.25 ns.</summary>
public sealed class SampleRowsTests : FormatTests
{
    private const string Header = "x,time,amplitude";

    // The fields are trace, m, ns, amplitude, cm, s, X and Y on a diagonal, ps, and X and Y in feet.
    [Theory]
    [InlineData(Header, "{1},{2},{3}", 0)]
    [InlineData("Amplitude;Time (s);Distance (cm)", "{3};{5};{4}", 0)]
    [InlineData("trace,x_m,t_ns,amp,note", "{0},{1},{2},{3},ok", 0)]
    [InlineData("X,Y,TWT,Value", "{6},{7},{2},{3}", 0)]
    [InlineData("DistanceCm,TimePs,Amplitude", "{4},{8},{3}", 0)]
    [InlineData("x/cm,t/ps,Amplitude", "{4},{8},{3}", 0)]
    [InlineData("# x t_ps amplitude", "{1} {8} {3}", 0)]
    [InlineData("X (ft),Y,Time,Amplitude", "{9},{10},{2},{3}", 0)]
    [InlineData("X,Y (ft),Time,Amplitude", "{9},{10},{2},{3}", 0)]
    [InlineData(Header, "{1},-{2},{3}", 1)]
    [InlineData("x,depth,amplitude", "{1},-{2},{3}", 1)]
    [InlineData("", "{1} {2} {3}", 1)]
    [InlineData("Zeit,Position,Wert", "{2},{1},{3}", 1)]
    public void Rows_in_any_order_give_the_profile(string header, string row, int warnings)
    {
        string path = Write(header, Rows(row, Echo).OrderBy(text => text.Sum(c => c * 7919) % 101));
        GprProfile profile = Files.Read(path);
        Assert.Equal(Enumerable.Range(0, 12 * 64).Select(i => (float)Echo(i / 64, i % 64)), profile.Data);
        Assert.Equal(0.25, profile.SampleInterval, 9);
        Assert.All(profile.Positions!, (position, i) => Assert.Equal(0.05 * i, position, 6));
        Assert.Equal(warnings, Warnings.Count);
        Assert.Single(LineFinder.Find([path]));
    }

    [Theory]
    [InlineData("Time,Trace,Amplitude", "{2},{0},{3}", 0)]
    [InlineData(Header, "{0},{2},{3}", 1)]
    public void Trace_numbers_are_no_distances(string header, string row, int warnings)
    {
        GprProfile profile = Files.Read(Write(header, Rows(row, Echo)));
        Assert.Equal((12, 64, null, warnings), (profile.TraceCount, profile.SampleCount, profile.Positions, Warnings.Count));
    }

    // Steps of 5e-7 and 5e-5 degrees, which are about 5 cm and 5 m.
    [Theory]
    [InlineData("6.6,46.5000{4:000}")]
    [InlineData("-122.50{4:000},37")]
    public void Degrees_are_not_taken_for_metres(string place)
    {
        string path = Write("X,Y,Time,Amplitude", Rows(place + ",{2},{3}", Echo));
        Assert.Contains("may be degrees", Files.Refusal(path).Message);
        Assert.Single(LineFinder.Find([path]));
        path = Write("Trace,Longitude,Latitude,Time,Amplitude", Rows("{0}," + place + ",{2},{3}", Echo));
        Assert.NotNull(Files.Read(path).Traces[0].Latitude);
    }

    [Fact]
    public void A_large_table_is_recognised_and_described_from_all_its_rows()
    {
        var random = new Random(2);
        string path = Write("", Rows("{1},{2},{3}", Echo, traces: 600).OrderBy(_ => random.Next()));
        Assert.True(new FileInfo(path).Length > 256 << 10);
        Assert.Single(LineFinder.Find([path]));
        GprFileInfo info = Assert.Single(Inventory.Describe(RadarFile.In(path, new FolderListings())[0], StepContext.Silent));
        Assert.Equal((600, 64), (info.TraceCount, info.SampleCount));
    }

    [Fact]
    public void Missing_and_repeated_cells_are_reported()
    {
        List<string> rows = [.. Rows("{1},{2},{3}", (trace, sample) => 2000 + Echo(trace, sample))];
        rows[64 + 60] = rows[3];
        Assert.Equal(2000, Files.Read(Write(Header, rows)).Data[64 + 60], 20f);
        Assert.Collection(
            Warnings,
            warning => Assert.Contains("1 rows are repeated, the first at line 126", warning),
            warning => Assert.Contains("1 of 768 samples are missing, the first in trace 1 at 15", warning));
    }

    [Theory]
    [InlineData("0,0.25,77", "Lines 3 and 770 are repeated, with different amplitudes")]
    [InlineData("0.6,", "Line 770 has no value for time")]
    [InlineData("0,40,1", "even steps")]
    public void A_bad_row_is_an_error_and_the_file_stays_a_line(string row, string cause)
    {
        string path = Write(Header, Rows("{1},{2},{3}", Echo).Append(row));
        Assert.Contains(cause, Files.Refusal(path).Message);
        Assert.Single(LineFinder.Find([path]));
    }

    [Theory]
    [InlineData("East,North,Height", 0, 1)]
    [InlineData("x,y,z", 0, 1000)]
    [InlineData("", 100, 1)]
    [InlineData("", 0, 0.2)]
    [InlineData("", 100_000, 1000)]
    public void Heights_on_a_grid_are_no_line(string header, double level, double relief)
    {
        var random = new Random(3);
        double Ground(int east, int north) =>
            level + (relief * (Math.Sin((east + north) / 5.0) + (0.02 * random.Gaussian())));
        Assert.Empty(LineFinder.Find([Write(header, Rows("{1},{2},{3}", Ground))]));
    }

    [Fact]
    public void Picks_are_no_line()
    {
        string path = Write("Position,Time,Amplitude", Enumerable.Range(0, 200).Select(i => $"{i % 4},{10 + i},5"));
        Assert.Empty(LineFinder.Find([path]));
        Assert.Contains("do not fill a grid", Files.Refusal(path).Message);
    }

    private static double Echo(int trace, int sample) =>
        Math.Round(
            (9000 * Profiles.Ricker((0.25 * sample) - 3))
                + (900 * Profiles.Ricker((0.25 * sample) - 8 - (0.1 * (trace % 12)))));

    private static IEnumerable<string> Rows(string format, Func<int, int, double> amplitude, int traces = 12) =>
        from trace in Enumerable.Range(0, traces)
        from sample in Enumerable.Range(0, 64)
        select string.Format(
            System.Globalization.CultureInfo.InvariantCulture,
            format,
            [trace, 0.05 * trace, 0.25 * sample, amplitude(trace, sample), 5 * trace, 0.25e-9 * sample,
                7 - (0.03 * trace), 0.04 * trace, 250 * sample, 0.03 * trace / 0.3048, 0.04 * trace / 0.3048]);

    private string Write(string header, IEnumerable<string> rows) =>
        Files.Add("a.csv", string.Join("\n", rows.Prepend(header)));
}
