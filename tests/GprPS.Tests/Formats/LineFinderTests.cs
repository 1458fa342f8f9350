using GprPS.Core.Formats;

namespace GprPS.Tests.Formats;

public sealed class LineFinderTests : FormatTests
{
    [Fact]
    public void Files_are_sorted_into_lines_with_their_companions_and_strangers_are_left_out()
    {
        foreach (string name in new[] { "X-CH10.DT1", "X-CH2.DT1", "X.DT1", "a.DZT", "a.sgy", "m.rd3", "m.rd7", "p_0.iprb", "p_1.iprb", "road-CH120.DZT" })
        {
            Files.AddLine(name);
        }

        foreach (string name in new[] { "A.dzg", "p.cor", "._a.DZT", "notes.txt", "slurm-1.out", "other.npz", "other.dat", "orphan.HD", "ids.dt" })
        {
            Files.Add(name, "text");
        }

        Files.Add("velocity.csv", "Position,Time,Velocity\n0,10,0.1");
        new ProfileExport(Profiles.From((_, _) => 1), Path.Combine(Files.Root, "c.csv")).Write(StepContext.Silent);

        string[] expected =
        [
            "X: X-CH2.DT1 X-CH10.DT1 + X-CH2.HD X-CH10.HD", "X: X.DT1 + X.HD", "a: a.DZT + A.dzg", "a: a.sgy + ", "c: c.csv + ", "ids: ids.dt + ",
            "m: m.rd7 + m.rad", "p: p_0.iprb p_1.iprb + p_0.iprh p.cor p_1.iprh", "road-CH120: road-CH120.DZT + ",
        ];
        static string Names(IEnumerable<string> paths) => string.Join(" ", paths.Select(Path.GetFileName));
        Assert.Equal(expected, Find().Select(line => $"{line.Name}: {Names(line.Files)} + {Names(line.Companions)}"));
        Assert.Equal([2, 10], Find()[0].Read(StepContext.Silent).Select(profile => profile.Channel));
    }

    [Fact]
    public void A_project_is_split_into_its_lines_so_that_one_may_fail_alone()
    {
        Files.Add("bad.gpz", "not a zip");
        Files.Add("p.gpz", InstrumentFiles.Zip(("one.dt1", InstrumentFiles.Dt1()), ("one.hd", [.. InstrumentFiles.Hd.Select(c => (byte)c)]), ("two.dt1", InstrumentFiles.Dt1())));
        var lines = Find();
        Assert.Equal(["bad", "one", "two"], lines.Select(line => line.Name));
        Assert.Equal("InvalidFile", Assert.Throws<GprException>(() => lines[0].Read(StepContext.Silent)).Id);
        AssertSamples(Assert.Single(lines[1].Read(StepContext.Silent)));
        Assert.Equal("HeaderMissing", Assert.Throws<GprException>(() => lines[2].Read(StepContext.Silent)).Id);
    }

    private IReadOnlyList<LineSource> Find() => LineFinder.Find(Directory.GetFiles(Files.Root));
}
