using GprPS.Core.Formats;

namespace GprPS.Tests.Formats;

public sealed class LineFinderTests : FormatTests
{
    [Fact]
    public void Files_are_sorted_into_lines_with_their_companions_and_strangers_are_left_out()
    {
        foreach (string name in
            new[] { "X-CH10.DT1", "X-CH2.DT1", "X.DT1", "a.DZT", "a.sgy", "m.rd3", "m.rd7", "p_0.iprb", "p_1.iprb", "road-CH120.DZT" })
        {
            Files.AddLine(name);
        }

        string[] others = ["A.dzg", "p.cor", "._a.DZT", "notes.txt", "slurm-1.out", "other.npz", "other.dat", "ids.dt"];
        foreach (string name in others)
        {
            Files.Add(name, "text");
        }

        Files.Add("velocity.csv", "Position,Time,Velocity\n0,10,0.1");
        new ProfileExport(Profiles.From((_, _) => 1), Path.Combine(Files.Root, "c.csv")).Write(StepContext.Silent);

        string[] expected =
        [
            "X: X-CH2.DT1 X-CH10.DT1 + X-CH2.HD X-CH10.HD", "X: X.DT1 + X.HD", "a: a.DZT + A.dzg", "a: a.sgy + ",
            "c: c.csv + ", "ids: ids.dt + ",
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
        Files.Add(
            "p.gpz",
            InstrumentFiles.Zip(
                ("one.dt1", InstrumentFiles.Dt1()),
                ("one.hd", [.. InstrumentFiles.Hd.Select(c => (byte)c)]),
                ("two.dt1", InstrumentFiles.Dt1())));
        var lines = Find();
        Assert.Equal(["bad", "one", "two"], lines.Select(line => line.Name));
        Assert.Equal("InvalidFile", Assert.Throws<GprException>(() => lines[0].Read(StepContext.Silent)).Id);
        AssertSamples(Assert.Single(lines[1].Read(StepContext.Silent)));
        Assert.Equal("HeaderMissing", Assert.Throws<GprException>(() => lines[2].Read(StepContext.Silent)).Id);
    }

    [Fact]
    public void Shared_extensions_are_told_apart_and_each_processing_step_is_a_line()
    {
        Array.ForEach(["m.rd3", "r.DAT", "r.01T", "u.RAD", "u.sg2"], name => Files.AddLine(name));
        Files.Add("r.02T", ReflexwBytes.Data());
        Files.Add("s.dat", Seg2Bytes.Standard());
        Files.Add("u.RA1", Seg2Bytes.UsRadar(2));
        Files.Add("v.RAD", "cut");
        Files.Add("v.RA1", Seg2Bytes.UsRadar(2));
        Assert.Equal(
            ["m.rd3 m.rad", "r.01T r.01R", "r.02T", "r.DAT r.PAR", "s.dat", "u.RAD u.RA1", "u.sg2", "v.RAD v.RA1"],
            Find().Select(line => string.Join(" ", line.Files.Concat(line.Companions).Select(Path.GetFileName))));
    }

    [Theory]
    [InlineData("a.rd6", "a.rad")]
    [InlineData("a.DT2", "A.HD")]
    [InlineData("a.dat", "a.iprh")]
    [InlineData("a", "a.03R")]
    public void An_unknown_file_beside_a_header_is_one_line_that_fails(string name, string header)
    {
        Files.Add(header, InstrumentFiles.Rad);
        string path = Files.Add(name, InstrumentFiles.Bare());
        LineSource line = Assert.Single(Find());
        Assert.Equal(("a", path), (line.Name, Assert.Single(line.Files)));
        Assert.Contains(
            $"beside the radar header {header}", Assert.Throws<GprException>(() => line.Read(StepContext.Silent)).Message);
        Assert.Equal([path], Inventory.List(Files.Root, new()).Files);
    }

    [Theory]
    [InlineData("a.rad", "a.rd3")]
    [InlineData("a.HD", "a.dt1")]
    [InlineData("a.iprh", "a.iprb")]
    [InlineData("a.HDR_DT", "a.dt")]
    [InlineData("a.PAR", "a.dat")]
    [InlineData("a.04R", "a.04t")]
    public void A_header_without_its_samples_is_one_line_that_fails(string header, string samples)
    {
        Array.ForEach(["a.png", "a.txt", "a.mrk", "a.gps"], name => Files.Add(name, "note"));
        _ = header == "a.PAR" ? Files.Add(header, ReflexwBytes.Parameters()) : Files.Add(header, InstrumentFiles.Rad);
        var error = Assert.Throws<GprException>(() => Assert.Single(Find()).Read(StepContext.Silent));
        Assert.Equal("SamplesMissing", error.Id);
        Assert.Contains($"{samples}, is missing", error.Message);
    }

    [Fact]
    public void What_is_reported_beside_a_sound_line_leaves_that_its_name_on_every_run()
    {
        Array.ForEach(["a.rd3", "r.01T"], name => Files.AddLine(name));
        Array.ForEach(["a.rd6", "a.dat", "r.02R"], name => Files.Add(name, InstrumentFiles.Bare()));
        string[] expected = ["a.dat", "a", "a.rd6", "r", "r.02R"];
        Assert.Equal(expected, Find().Select(line => line.Name));
        Assert.Equal(
            expected, LineFinder.Find(Directory.GetFiles(Files.Root), wasRadar: _ => true).Select(line => line.Name));
    }

    [Fact]
    public void Pictures_notes_logs_and_backups_beside_a_header_are_no_lines()
    {
        Array.ForEach(["a.rd3", "b.DT1", "c.sgy", "d_A01.rd3", "e.DAT"], name => Files.AddLine(name));
        Array.ForEach(["a.JPG", "a.docx", "a.pdf", "a.bak", "a.rad.bak", "a.npz", "b.GP2", "e.PAR~", "._f.rad"],
            name => Files.Add(name, [1, 2, 3]));
        Array.ForEach(["a.csv", "a.rad~", "a.notes", "b.HD_old", "b.fid", "c.HD", "d.rad", "run.par", "run.in"],
            name => Files.Add(name, "text"));
        Files.Add("a.lock", "");
        Assert.Equal(["a", "b", "c", "d", "e"], Find().Select(line => line.Name));
    }

    [SkippableFact]
    public void Real_folders_have_no_stray_file_but_the_one_that_is_known()
    {
        string[] paths = [.. new[] { "field", "faults", "cases" }
            .SelectMany(folder => Directory.GetFiles(TestData.PathOf(folder), "*", SearchOption.AllDirectories))];
        var unknown = LineFinder.Find(paths).Select(line => new DiskFile(line.Files[0], new()))
            .Where(file => !LineFinder.IsKnownRecording(file));
        Assert.Equal(["old-mala.rd6"], unknown.Select(file => file.Name));
    }

    private IReadOnlyList<LineSource> Find() => LineFinder.Find(Directory.GetFiles(Files.Root));
}
