using static GprPS.Tests.Formats.InstrumentFiles;

namespace GprPS.Tests.Formats;

public sealed class DztMarkTests : FormatTests
{
    [SkippableTheory]
    [InlineData("one-bar/FILE____346.DZT", 264, 96613, 7)]
    [InlineData("radan/3333.DZT", 44, -30670, 0)]
    [InlineData("radan/DZXDEMO__002 P_11.DZT", 394, -189987656, 0)]
    [InlineData("eight-bit/testdata.dzt", 2147, -714, 13)]
    public void A_real_line_has_the_marks_that_NumPy_counts(string path, int traces, double sum, int marks)
    {
        GprProfile profile = Files.Read(TestData.PathOf("field/" + path));
        Assert.Equal((traces, marks), (profile.TraceCount, Marked(profile).Length));
        Assert.Equal(sum, profile.Traces[traces / 2].Samples.Skip(2).Sum(sample => (double)sample), 1e-5 * Math.Abs(sum));
        Assert.Empty(Warnings);
    }

    [Theory]
    [InlineData(8, 0xF0, 0xF0, 0xE8)]
    [InlineData(16, 0xF000, 0xF000, 0xE800)]
    [InlineData(16, 0x8000, 0x8000, 0x6400)]
    [InlineData(16, 0xFF00, 0, 0x6400)]
    [InlineData(32, 0xFF << 24, 0, 0x6400)]
    public void A_mark_is_a_rare_word_whatever_stands_for_none(int bits, int even, int odd, int mark)
    {
        Assert.Empty(Marks(bits, scan => scan % 2 == 0 ? even : odd));
        Assert.Equal([3, 8], Marks(bits, scan => scan is 3 or 8 ? mark : scan % 2 == 0 ? even : odd));
    }

    [SkippableTheory]
    [InlineData(2, 1, 200)]
    [InlineData(2, 510, 0)]
    [InlineData(0, 512, 0)]
    public void One_odd_scan_leaves_a_real_line_its_marks(int first, int count, byte value)
    {
        byte[] bytes = File.ReadAllBytes(TestData.PathOf("field/eight-bit/testdata.dzt"));
        bytes.AsSpan(1024 + (700 * 512) + first, count).Fill(value);
        Assert.Equal([193, 357, 526, 672, 839, 989, 1145, 1291, 1444, 1598, 1735, 1887, 2029],
            Marked(Files.Read(Files.Add("a.DZT", bytes))));
    }

    [Theory]
    [InlineData(8)]
    [InlineData(16)]
    public void The_older_systems_mark_counts_whatever_the_samples_are_and_however_long_it_is_held(int bits)
    {
        int Word(bool isMarked) => (isMarked ? 0xE8 : 0xF0) << (bits - 8);
        Assert.Equal([3, 8], Marks(bits, scan => Word(scan is 3 or 8), scan => (20 * scan) << (bits - 8)));
        Assert.Equal(Enumerable.Range(2, 10), Marks(bits, scan => Word(scan >= 2)));
    }

    [Fact]
    public void A_spike_neither_hides_an_unknown_writers_marks_nor_is_one()
    {
        static int Spiked(int scan) => scan == 5 ? 250 : 128;
        Assert.Equal([3, 8], Marks(8, scan => scan is 3 or 8 ? 0xC8 : 0xD0, Spiked));
        Assert.Empty(Marks(8, Spiked, Spiked));
    }

    [Fact]
    public void RADANs_word_is_no_mark_however_rare() =>
        Assert.Equal([7], Marks(32, scan => scan % 4 == 0 ? 0xFF << 24 : scan == 7 ? 0xE8 << 24 : 0));

    [Fact]
    public void A_held_button_marks_most_of_a_line() =>
        Assert.Equal(Enumerable.Range(2, 10), Marks(16, scan => scan < 2 ? 0 : 0x6400));

    [Fact]
    public void A_quiet_sample_in_the_mark_word_is_no_mark() =>
        Assert.Empty(Marks(8, scan => scan == 4 ? 129 : scan == 9 ? 127 : 128));

    [Fact]
    public void A_DZX_may_mark_a_scan_twice()
    {
        static string Point(int scan) => $"<WayPt><scan>{scan}</scan><mark>User</mark></WayPt>";
        Files.Add("a.DZX", $"<DZX>{Point(2)}{Point(7)}{Point(7)}{Point(2)}</DZX>");
        Assert.Equal([2, 7], Marks(32, scan => scan % 2 == 0 ? 0xFF << 24 : 0));
    }

    // Unless given, the first sample is at the zero level, as it is before the direct wave.
    private int[] Marks(int bits, Func<int, int> word, Func<int, int>? sample = null)
    {
        byte[] bytes = Dzt(bits);
        int size = bits / 8;
        for (int scan = 0; scan < Traces; scan++)
        {
            int at = 1024 + (size * Samples * scan);
            Array.Copy(BitConverter.GetBytes(word(scan)), 0, bytes, at + size, size);
            int first = sample?.Invoke(scan) ?? (bits == 32 ? 0 : 1 << (bits - 1));
            Array.Copy(BitConverter.GetBytes(first), 0, bytes, at + (2 * size), size);
        }

        return Marked(Files.Read(Files.Add("a.DZT", bytes)));
    }
}
