using GprPS.Core.Formats;

namespace GprPS.Tests.Formats;

/// <summary>
/// A file cut at any byte, or with any header byte changed, gives a sound profile or one clear error, in little memory.
/// </summary>
public sealed class DamagedFileTests : FormatTests
{
    private const int MemoryAllowed = 16 << 20;

    // Neighbouring cuts meet the same check. Steps of 7 still reach each byte of a word.
    private const int CutEvery = 7;

    // The first and last bytes to damage leave out padding. Text, and bytes under a checksum, are sampled.
    [Theory]
    [InlineData("a.DZT", "a.DZT", 0, 128)]
    [InlineData("a.DZT", "a.DZT", 128, 420, 3)]
    [InlineData("a.DZT", "a.DZT", 1024, 1100)]
    [InlineData("a.DZT", "a.DZG", 0, 200)]
    [InlineData("a.DT1", "a.DT1", 0, 160)]
    [InlineData("a.DT1", "a.HD", 0, 800, 3)]
    [InlineData("a.DT1", "a.GPS", 0, 200)]
    [InlineData("a.sgy", "a.sgy", 3600, 3850)]
    [InlineData("a.sgy", "a.sgy", 480, 1300, 3)]
    [InlineData("a.csv", "a.csv", 0, 400, 2)]
    [InlineData("a.npz", "a.npz", 0, 5000, 5)]
    public void An_exported_file_survives_damage(string name, string damaged, int first, int last, int step = 1)
    {
        GprProfile plain = Profiles.From((trace, time) => trace - time, traces: 3, samples: 4);
        var located = plain.Table with { Latitudes = [46, 46.00001, 46.00003], Longitudes = [6, 6, 6] };
        new ProfileExport(plain.With(table: located), Path.Combine(Files.Root, name)).Write(StepContext.Silent);
        Damage(name, damaged, first, last, step);
    }

    [Theory]
    [InlineData("a.rd3", "a.rad", 0, 300)]
    [InlineData("a.rd3", "a.cor", 0, 300)]
    [InlineData("a.rd7", "a.rd7", 0, 100)]
    [InlineData("a.iprb", "a.iprh", 0, 300)]
    [InlineData("a.DZT", "a.DZX", 0, 300)]
    [InlineData("a.sgy", "a.sgy", 3210, 3260)]
    [InlineData("a.sgy", "a.sgy", 3500, 3850)]
    [InlineData("a.gpz", "a.gpz", 0, 1000)]
    [InlineData("a.dt", "a.dt", 0, 10)]
    [InlineData("a.dt", "a.dt", 420, 1500)]
    [InlineData("a.sg2", "a.sg2", 0, 500)]
    [InlineData("b.RAD", "b.RAD", 0, 600)]
    [InlineData("b.RAD", "b.gps", 0, 100)]
    [InlineData("a.DAT", "a.PAR", 60, 130)]
    [InlineData("a.DAT", "a.PAR", 250, 480)]
    [InlineData("a.DAT", "a.DAT", 0, 200)]
    [InlineData("c.00T", "c.00R", 420, 530)]
    public void An_instrument_file_survives_damage(string name, string damaged, int first, int last)
    {
        Files.AddLine(name);
        Files.Add(
            "a.cor",
            "1\t2024-06-11\t10:00:01\t46.1\tN\t6.25\tW\t400.5\tM\t0.8\r\n9\t2024-06-11\t10:00:02\t46:06:01\tN\t6.25\tW\t400.5\tM\t0.8\r\n");
        Files.Add("b.gps", "3\r\n00000,00001,46.5,-6.6,38.9,1.1,0,8\r\n00001,00011,46.50005,-6.6,39.9,1.1,0,8\r\n");
        Files.Add("c.00T", ReflexwBytes.Data(asFloats: true));
        Files.Add("c.00R", ReflexwBytes.Parameters(isNewer: true, asFloats: true));
        Files.Add(
            "a.DZX",
            "<?xml version=\"1.0\"?><DZX><dielectric>6</dielectric><WayPt><scan>3</scan><mark>User</mark></WayPt></DZX>");
        Damage(name, damaged, first, last);
    }

    [Fact]
    public void A_project_member_that_claims_more_than_it_can_unpack_to_gets_no_memory()
    {
        byte[] zip = File.ReadAllBytes(Files.AddLine("a.gpz"));
        string path = Files.Add(
            "a.gpz", InstrumentFiles.Put(zip, InstrumentFiles.UnpackedSizeAt(zip, "set/line1.dt1"), 60 << 20));
        long before = Allocated();
        Assert.Contains("promises more than the file holds", Files.Refusal(path).Message);
        Assert.True(Allocated() - before < 1 << 20);
    }

#if NET
    /// <summary>
    /// Fuzzing found that one byte in the size of a heap or an attribute took 2 GB. That is the top byte of a word near
    /// the start.
    /// </summary>
    [Fact]
    public void A_gprMax_file_survives_damage()
    {
        Files.Add("a.out", File.ReadAllBytes(InstrumentFiles.Committed("merged.out")));
        Damage("a.out", "a.out", 3, 1500, step: 4);
    }
#endif

    private static long Allocated() =>
#if NET
        GC.GetAllocatedBytesForCurrentThread();
#else
        0;
#endif

    private static void AssertSound(GprProfile profile)
    {
        Assert.True(profile.Data.All(float.IsFinite) && double.IsFinite(profile.Axis.Last) && profile.SampleInterval != 0);
        Assert.True(profile.Positions?.All(double.IsFinite) ?? true);
        Assert.DoesNotContain(
            profile.Traces, trace => Math.Abs(trace.Latitude ?? 0) > 90 || Math.Abs(trace.Longitude ?? 0) > 180);
    }

    private void Damage(string name, string damaged, int first, int last, int step = 1)
    {
        string path = Path.Combine(Files.Root, name);
        byte[] whole = File.ReadAllBytes(Path.Combine(Files.Root, damaged));
        Assert.NotEmpty(Files.ReadAll(path));
        var random = new Random(first);
        for (int at = first; at < Math.Min(last, whole.Length); at += step)
        {
            byte[] changed = [.. whole];
            changed[at] ^= (byte)random.Next(1, 256);
            foreach (byte[] bytes in at % CutEvery == 0 ? [changed, whole.AsSpan(0, at).ToArray()] : new[] { changed })
            {
                Overwrite(Path.Combine(Files.Root, damaged), bytes);
                long before = Allocated();
                var error = Record.Exception(
                    () => ProfileReader.Read(path, StepContext.Silent).ToList().ForEach(AssertSound));
                string what = $"{damaged} {(bytes == changed ? "changed" : "cut")} at {at}";

                // Printing a stack trace costs more than the reading, so it waits for a failure.
                if (error is not null
                    && !(error is GprException && error.Message.StartsWith(Files.Root, StringComparison.Ordinal)))
                {
                    Assert.Fail($"{what}: {error}");
                }

                Assert.True(Allocated() - before < MemoryAllowed, $"{what} took too much memory.");
            }
        }

        // Emptying a file before writing it again makes some file systems wait for the disk.
        static void Overwrite(string file, byte[] bytes)
        {
            using var stream = File.OpenWrite(file);
            stream.Write(bytes, 0, bytes.Length);
            stream.SetLength(bytes.Length);
        }
    }
}
