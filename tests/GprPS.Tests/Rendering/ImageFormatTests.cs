using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using GprPS.Rendering;
using SkiaSharp;

namespace GprPS.Tests.Rendering;

public class ImageFormatTests
{
    private static readonly GprProfile Line = Profiles.From((trace, time) => Profiles.Ricker(time - 10 - (0.1 * trace)), 120, 300);
    private static readonly FigureOptions Small = new() { Width = 640, Height = 400 };

    [Theory]
    [InlineData(GprImageFormat.Png)]
    [InlineData(GprImageFormat.Jpeg)]
    [InlineData(GprImageFormat.Svg)]
    [InlineData(GprImageFormat.Pdf)]
    public void Bytes_depend_on_neither_thread_nor_culture(GprImageFormat format)
    {
        byte[] expected = Drawn.Bytes(Line, format, Small);
        var results = new byte[4][];
        Thread[] threads = [.. Enumerable.Range(0, results.Length).Select(i => new Thread(() =>
        {
            CultureInfo.CurrentCulture = new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = ",", NegativeSign = "~" } };
            Drawn.Bytes(Profiles.From((trace, _) => trace + i), format, Small);
            results[i] = Drawn.Bytes(Line, format, Small);
        }))];
        Array.ForEach(threads, thread => thread.Start());
        Array.ForEach(threads, thread => thread.Join());

        Assert.All(results, bytes => Assert.True(bytes.AsSpan().SequenceEqual(expected)));
    }

    [Theory]
    [InlineData(GprColorMap.Gray)]
    [InlineData(GprColorMap.Diverging)]
    public void Jpeg_shows_what_png_shows(GprColorMap map)
    {
        using SKBitmap png = SKBitmap.Decode(Drawn.Bytes(Line, GprImageFormat.Png, Small with { ColorMap = map }));
        using SKBitmap jpeg = SKBitmap.Decode(Drawn.Bytes(Line, GprImageFormat.Jpeg, Small with { ColorMap = map }));

        Assert.InRange(png.Pixels.Zip(jpeg.Pixels, (a, b) => Math.Abs(a.Red - b.Red)).Average(), 0.01, 2);
    }

    [Fact]
    public void The_title_leaves_ink_in_the_pixels()
    {
        var heading = new Box(0, 0, 640, 24);

        Assert.True(new Drawn(Line, Small with { Title = "Zürich Ωμέγα Москва" }).Within(heading).Count(pixel => pixel.Red < 100) > 200);
        Assert.All(new Drawn(Line, Small with { Title = "" }).Within(heading), pixel => Assert.Equal(SKColors.White, pixel));
    }

    [Fact]
    public void Svg_keeps_a_title_as_text_and_draws_its_letters_without_a_font()
    {
        const string Title = "</text><script>alert(1)</script> & \"Süd\" 東京";
        XElement svg = XDocument.Load(new MemoryStream(Drawn.Bytes(Line, GprImageFormat.Svg, new FigureOptions { Title = Title + "\u0001\ud800" }))).Root!;
        XNamespace names = svg.Name.Namespace;

        Assert.Empty(svg.Descendants(names + "script"));
        XElement text = Assert.Single(svg.Descendants(names + "text"), element => element.Value.TrimEnd() == Title);
        Assert.True(text.Parent!.Elements(names + "path").Sum(path => path.Attribute("d")!.Value.Length) > 1000);
        Assert.Equal(2, svg.Descendants(names + "image").Count());
    }

    [Fact]
    public void Pdf_embeds_its_font_and_a_lossless_picture()
    {
        string pdf = Encoding.ASCII.GetString(Drawn.Bytes(Line, GprImageFormat.Pdf, Small));

        Assert.StartsWith("%PDF-", pdf);
        Assert.Contains("/MediaBox [0 0 640 400]", pdf);
        Assert.Contains("Inter-Regular", pdf);
        Assert.Contains("/FontFile2", pdf);
        Assert.DoesNotContain("/DCTDecode", pdf);
    }

    [Fact]
    public void Pages_stream_into_one_pdf_that_holds_the_font_once()
    {
        using MemoryStream first = new(), second = new();
        var lengths = new List<long>();
        IEnumerable<Sheet> Pages() => Enumerable.Range(0, 3).Select(_ =>
        {
            lengths.Add(first.Length);
            return Figures.Draw(Line, Small);
        });
        SheetWriter.WritePages(Pages(), first, "Site");
        SheetWriter.WritePages(Pages(), second, "Site");
        string pdf = Encoding.ASCII.GetString(first.ToArray());

        Assert.Equal(3, pdf.Split(["/MediaBox [0 0 640 400]"], StringSplitOptions.None).Length - 1);
        Assert.Single(Regex.Matches(pdf, "/FontFile2"));
        Assert.Contains("/DCTDecode", pdf);
        Assert.True(lengths[0] < lengths[1] && lengths[1] < lengths[2]);
        Assert.Equal(first.ToArray(), second.ToArray());
    }

    [Fact]
    public void A_full_stream_is_an_exception_and_no_crash()
    {
        using var full = new MemoryStream(new byte[2000]);

        Assert.Throws<NotSupportedException>(() => SheetWriter.WritePages([Figures.Draw(Line, Small)], full, null));
    }

    [Fact]
    public void Png_carries_metadata()
    {
        byte[] png = Drawn.Bytes(Line, GprImageFormat.Png, Small with { Metadata = new Dictionary<string, string> { ["Source"] = "Süd.DZT" } });

        Assert.Contains("iTXtSource\0\0\0\0\0Süd.DZT", Encoding.UTF8.GetString(png), StringComparison.Ordinal);
        using SKBitmap bitmap = SKBitmap.Decode(png);
        Assert.Equal(640, bitmap.Width);
    }

    [Fact]
    public void A_long_title_loses_its_middle_and_stays_on_the_sheet()
    {
        var figure = new Drawn(Line, Small with { Title = "Site" + new string('x', 500) + "007" });

        Assert.Matches("^Sitex+…x+007$", figure.Texts[0]);
        Assert.All(figure.Within(new Box(0, 0, 5, 40)), pixel => Assert.Equal(SKColors.White, pixel));
    }

    [Theory]
    [InlineData(0, 47.9, 11, "0 5 10 15 20 25 30 35 40 45")]
    [InlineData(0.31, -0.21, 6, "−0.2 −0.1 0.0 0.1 0.2 0.3")]
    [InlineData(0.093, 0.131, 4, "0.10 0.11 0.12 0.13")]
    [InlineData(1203.1, 1209.7, 1, "1204 1206 1208")]
    [InlineData(-2.1e9, 2.1e9, 5, "−2e9 −1e9 0 1e9 2e9")]
    public void Ticks_are_round(double from, double to, double most, string expected) =>
        Assert.Equal(expected, string.Join(" ", new Axis("", new Extent(from, to)).Ticks(most).Select(tick => tick.Text)));
}
