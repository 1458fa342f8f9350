using System.Text;
using GprPS.Core.Formats;
using static GprPS.Tests.Formats.InstrumentFiles;

namespace GprPS.Tests.Formats;

/// <summary>Each kind of fault, in every format that can have it.</summary>
public sealed class EveryReaderTests : FormatTests
{
    public static TheoryData<string> Lines =>
        ["a.DZT", "a.DT1", "a.rd3", "a.rd7", "a.iprb", "a.sgy", "a.dt", "a.sg2", "a.RAD", "a.DAT", "a.01T"];

    public static TheoryData<string, string, string> Headers =>
        new() { { "a.DT1", "a.HD", Hd }, { "a.rd3", "a.rad", Rad }, { "a.iprb", "a.iprh", Iprh } };

    [Theory]
    [MemberData(nameof(Cultures))]
    public void Every_format_reads_alike_in_any_culture_and_letter_case(string culture)
    {
        Use(culture);
        string[] names =
            ["l i.dzt", "L I.DT1", "i.RD3", "j.Rd7", "k.IPRB", "k.SEGY", "k.Gpz", "l.Dt", "l.SG2", "l.Rad", "l.dat", "l.01t"];
        foreach (string name in names)
        {
            string path = Files.AddLine(name);
            GprProfile profile = Files.Read(path);
            int samples = SamplesIn(name);
            AssertSamples(profile, samples: samples);
            Assert.Equal(
                Enumerable.Range(0, Traces).Select(i => 0.5 * i), profile.Positions.Select(at => Math.Round(at, 12)));

            var info = Assert.Single(Inventory.Describe(RadarFile.In(path, new())[0], StepContext.Silent));
            Assert.Equal(
                (profile.Name, Traces, samples, 0.25 * samples, 5.5, profile.AntennaMHz),
                (info.Name, info.TraceCount, info.SampleCount, info.TimeWindow, info.LineLength, info.AntennaMHz));
        }

        Assert.Empty(Warnings);
    }

    [Theory]
    [MemberData(nameof(Lines))]
    public void A_partial_last_trace_is_dropped_with_one_warning(string name)
    {
        byte[] whole = File.ReadAllBytes(Files.AddLine(name));
        GprProfile profile = Files.Read(Files.Add(name, [.. whole.Take(whole.Length - 3)]));
        AssertSamples(profile, Traces - 1, SamplesIn(name));
        Assert.Contains("middle of a trace", Assert.Single(Warnings));
        Assert.Single(profile.Warnings);
    }

    [Theory]
    [MemberData(nameof(Lines))]
    public void An_empty_file_has_no_traces(string name)
    {
        Files.AddLine(name);
        Assert.Contains("no traces", Files.Refusal(Files.Add(name, "")).Message);
    }

    [Theory]
    [MemberData(nameof(Lines))]
    public void Text_under_a_radar_extension_is_refused(string name)
    {
        Files.AddLine(name);

        // A RAD of text is MALÅ's header.
        string id = name == "a.RAD" ? "SamplesMissing" : "InvalidFile";
        Assert.Equal(id, Files.Refusal(Files.Add(name, string.Concat(Enumerable.Repeat("-18,207,134,-12\r\n", 400)))).Id);
    }

    [Theory]
    [MemberData(nameof(Lines))]
    public void A_file_that_is_open_for_writing_is_locked(string name)
    {
        using var held = new FileStream(Files.AddLine(name), FileMode.Open, FileAccess.ReadWrite, FileShare.None);
        Assert.Equal(GprErrorKind.ResourceBusy, Files.Refusal(held.Name).Kind);
    }

    [Theory]
    [MemberData(nameof(Headers))]
    public void A_header_reads_however_it_was_saved(string name, string header, string text)
    {
        string path = Files.AddLine(name);
        byte[][] forms =
        [
            [.. Encoding.Unicode.GetPreamble(), .. Encoding.Unicode.GetBytes(text)],
            Encoding.BigEndianUnicode.GetBytes(text),
            [.. Encoding.UTF8.GetPreamble(), .. Encoding.UTF8.GetBytes(text.Replace("\n", ""))],
            [.. Encoding.ASCII.GetBytes(text.Replace("\r", "").ToLowerInvariant()), (byte)'M', 0xC5, 0x1A],
            Encoding.UTF8.GetBytes(text.Replace(' ', '\u00A0')),
            [.. Encoding.ASCII.GetBytes(text.Replace('.', ',').TrimEnd()), .. new byte[100]],
        ];
        foreach (byte[] form in forms)
        {
            Files.Add(header, form);
            GprProfile profile = Files.Read(path);
            AssertSamples(profile);
            Assert.Equal((250, 0.4, 5.5), (profile.AntennaMHz, profile.AntennaSeparation, profile.Positions[^1]));
        }
    }

    [Theory]
    [MemberData(nameof(Headers))]
    public void A_header_that_is_missing_or_wrong_is_named(string name, string header, string text)
    {
        string path = Files.AddLine(name);
        File.Delete(Files.Add(header, ""));
        Assert.Contains($"{header} is missing", Files.Refusal(path).Message);

        Files.Add(header, text.Replace("8\r", "eight\r"));
        Assert.Contains("'eight', which is not a number", Files.Refusal(path).Message);

        Files.Add(header, text.Replace("8\r", "2000000000\r"));
        Assert.Equal(GprErrorKind.LimitsExceeded, Files.Refusal(path).Kind);

        Files.Add(header, text.Replace("12\r", "2000000000\r"));
        Assert.Equal(GprErrorKind.LimitsExceeded, Files.Refusal(path).Kind);

        Files.Add(header, text.Replace("12\r", "40\r"));
        AssertSamples(Files.Read(path));
        Assert.Contains("lists 40 traces, but the file holds 12", Assert.Single(Warnings));
    }

    [Theory]
    [InlineData("a.DT1", "a.HD", Hd, "TOTAL TIME WINDOW =", "2 ns", "2 us")]
    [InlineData("a.DT1", "a.HD", Hd, "STEP SIZE USED =", "0.5 metres", "0.5 ft")]
    [InlineData("a.rd3", "a.rad", Rad, "FREQUENCY:", "4000MHz", "4 GHz")]
    [InlineData("a.rd3", "a.rad", Rad, "DISTANCE INTERVAL:", "0.5 # measured", "50 (cm)")]
    [InlineData("a.iprb", "a.iprh", Iprh, "FREQUENCY:", "4000 corrected", "40O0")]
    public void An_edited_value_is_never_read_as_another(
        string name, string header, string text, string key, string right, string wrong)
    {
        string path = Files.AddLine(name), without = text.Replace("\n" + key, "\nOLD " + key);
        Files.Add(header, $"{without}{key}\n{key}{right}");
        AssertSamples(Files.Read(path));
        Assert.Equal(5.5, Files.Read(path).Positions[^1]);

        Files.Add(header, without + key + wrong);
        Assert.Contains($"'{wrong}', which is not a number in ", Files.Refusal(path).Message);

        Files.Add(header, text + key + "3");
        Assert.Contains("as both", Files.Refusal(path).Message);
    }

    [Theory]
    [InlineData("a.3dra", "3D-Radar")]
    [InlineData("a.gpr", "GPRPy")]
    [InlineData("a.sgpr", "Transient")]
    public void Other_makers_are_refused_by_name_with_the_export_to_ask_for(string name, string maker)
    {
        string message = Files.Refusal(Files.Add(name, [0x55, 0x3A, 1, 0])).Message;
        Assert.Contains(maker, message);
        Assert.Contains("SEG-Y", message);
    }

    [Fact]
    public void A_file_above_the_limit_is_refused_from_its_length()
    {
        string path = Files.Add("a.DZT", Put(Dzt(8), 4, (short)512));
        using (var sparse = File.OpenWrite(path))
        {
            sparse.SetLength(Limits.SamplesPerProfile + 2048);
        }

        Assert.Contains("500,000,000", Files.Refusal(path).Message);
    }

    [Fact]
    public void A_long_line_is_put_together_from_its_blocks_in_order()
    {
        const int Count = 5000, Length = 1001;
        short[] values = [.. Enumerable.Range(0, Count * Length).Select(i => (short)(i % 32749))];
        byte[] bytes = new byte[2 * values.Length];
        Buffer.BlockCopy(values, 0, bytes, 0, bytes.Length);
        Files.Add("a.rad", $"SAMPLES:{Length}\nFREQUENCY:1000");
        Assert.True(Files.Read(Files.Add("a.rd3", bytes)).Data.SequenceEqual(values.Select(value => (float)value)));
    }
}
