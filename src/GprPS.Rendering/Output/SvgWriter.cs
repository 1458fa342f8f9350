using System.Globalization;
using System.Text;
using System.Xml.Linq;
using SkiaSharp;
using static System.FormattableString;

namespace GprPS.Rendering;

/// <summary>
/// Writes a sheet as SVG. Skia's own SVG canvas names a font without embedding it, and numbers its clips differently
/// in every run. Here letters are outlines, under invisible text that can be searched and copied.
/// </summary>
internal static class SvgWriter
{
    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";
    private static readonly XNamespace Link = "http://www.w3.org/1999/xlink";

    public static void Write(Sheet sheet, Stream output)
    {
        XElement root = Element("svg", ("width", sheet.Width), ("height", sheet.Height), ("viewBox", Invariant($"0 0 {sheet.Width} {sheet.Height}")));
        root.Add(new XAttribute(XNamespace.Xmlns + "xlink", Link), new XElement(Svg + "title", sheet.Title));
        foreach (Box clip in sheet.Shapes.OfType<Outline>().Select(outline => outline.Clip).Distinct())
        {
            root.Add(new XElement(Svg + "clipPath", new XAttribute("id", NameOf(clip)), Rectangle("rect", clip)));
        }

        root.Add(Convert(new Block(sheet.Area, Ink.Paper)));
        root.Add(sheet.Shapes.Select(shape => shape switch
        {
            Block block => Convert(block),
            Outline outline => Convert(outline),
            Label label => Convert(label),
            _ => Convert((Picture)shape),
        }));
        byte[] bytes = Encoding.UTF8.GetBytes(root.ToString(SaveOptions.DisableFormatting));
        output.Write(bytes, 0, bytes.Length);
    }

    private static XElement Convert(Block block) => Rectangle("rect", block.Area, ("fill", Hex(block.Color)));

    private static XElement Convert(Outline outline) => Element(
        "polyline",
        ("points", string.Join(" ", outline.Points.Select(point => Invariant($"{point.X:0.##},{point.Y:0.##}")))),
        ("fill", outline.IsFilled ? Hex(outline.Color) : "none"),
        ("stroke", outline.IsFilled ? "none" : Hex(outline.Color)),
        ("stroke-width", Number(outline.Thickness)),
        ("stroke-linejoin", "round"),
        ("stroke-linecap", "round"),
        ("clip-path", $"url(#{NameOf(outline.Clip)})"));

    private static XElement Convert(Label label)
    {
        string place = Invariant($"translate({label.Start.X} {label.Start.Y})") + (label.IsUpright ? " rotate(-90)" : "");
        XElement group = Element("g", ("transform", place), ("fill", Hex(label.Color)));
        Lettering.ForEachRun(label.Text, label.Size, (run, font, start) =>
        {
            using SKPath letters = font.GetTextPath(run, new SKPoint(start, 0));
            group.Add(Element("path", ("d", letters.ToSvgPathData())));
        });
        XElement text = Element("text", ("font-family", "Inter, sans-serif"), ("font-size", Number(label.Size)), ("fill-opacity", 0));
        text.Add(label.Text);
        group.Add(text);
        return group;
    }

    private static XElement Convert(Picture picture)
    {
        using Bitmap bitmap = Bitmap.Of(picture);
        using var png = new MemoryStream();
        PngEncoder.Write(bitmap, png);
        return Rectangle("image", picture.Area, (Link + "href", "data:image/png;base64," + System.Convert.ToBase64String(png.ToArray())));
    }

    private static XElement Rectangle(string name, Box area, params (XName Name, object Value)[] attributes) =>
        Element(name, [("x", area.Left), ("y", area.Top), ("width", area.Width), ("height", area.Height), .. attributes]);

    private static XElement Element(string name, params (XName Name, object Value)[] attributes) =>
        new(Svg + name, attributes.Select(attribute => new XAttribute(attribute.Name, attribute.Value)));

    private static string NameOf(Box clip) => Invariant($"clip-{clip.Left}-{clip.Top}-{clip.Width}-{clip.Height}");

    private static string Number(float value) => value.ToString("0.##", CultureInfo.InvariantCulture);

    private static string Hex(SKColor color) => Invariant($"#{color.Red:x2}{color.Green:x2}{color.Blue:x2}");
}
