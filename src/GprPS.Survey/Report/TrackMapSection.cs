using GprPS.Core.Signal;
using GprPS.Survey.State;

namespace GprPS.Survey.Report;

/// <summary>
/// The tracks as an inline drawing, true to scale and with no map service behind it: by GPS with north up, or in the
/// site's plane with Y up.
/// </summary>
internal sealed class TrackMapSection : IReportSection
{
    private const double Width = 1000, MostHeight = 520, Margin = 60, MostSideMargin = 200;
    private const double LetterWidth = 8, LetterHeight = 14, Gap = 8;
    private const int MostLabelled = 30;

    public void Write(ReportContext context, HtmlWriter html)
    {
        var byGps = context.Lines.Where(line => line.Result is { Track.Count: > 0 }).ToList();
        var placed = context.Lines.Where(line => line.Result is { PlaneTrack.Count: > 0 }).ToList();
        var isInPlane = placed.Count >= byGps.Count;
        var lines = isInPlane ? placed : byGps;
        if (lines.Count == 0)
        {
            return;
        }

        var (tracks, start) = isInPlane ? InPlane(lines) : ByGps(lines);
        var points = tracks.SelectMany(track => track).ToList();
        var (west, east, south, north) = (points.Min(p => p.East), points.Max(p => p.East), points.Min(p => p.North), points.Max(p => p.North));

        // Room for the names beside the lines, not over them.
        var side = lines.Count > MostLabelled ? Margin : Math.Clamp((LetterWidth * lines.Max(line => line.Name.Length)) + (2 * Gap), Margin, MostSideMargin);
        var scale = Math.Min((Width - (2 * side)) / Math.Max(east - west, 1), (MostHeight - (2 * Margin)) / Math.Max(north - south, 1));
        var height = Math.Ceiling(((north - south) * scale) + (2 * Margin));

        html.Section("map", "Map");
        html.Write($"<svg viewBox=\"0 0 {Width} {height}\" aria-label=\"The tracks of the lines\">\n");
        var labels = new List<(double X, double Y, double Width)>();
        foreach (var (line, track) in lines.Zip(tracks, (line, track) => (line, track)))
        {
            var pixels = track.Select(p => (X: (Width / 2) + ((p.East - ((west + east) / 2)) * scale), Y: Margin + ((north - p.North) * scale))).ToList();
            var path = string.Join(" ", pixels.Select(p => FormattableString.Invariant($"{p.X:F1},{p.Y:F1}")));
            var (x, y) = pixels[0];
            html.Write($"<a href=\"#{line.Anchor}\" data-line=\"{line.Anchor}\" class=\"{(LineText.NeedsCheck(line) ? "check" : "")}\"><title>{LineText.Title(line)}</title>");
            html.Write($"<path d=\"M{path}\"/><circle cx=\"{x:F1}\" cy=\"{y:F1}\" r=\"3.5\"/>");
            if (lines.Count <= MostLabelled)
            {
                WriteLabel(html, line.Name, [pixels[0], pixels[^1]], labels);
            }

            html.Write($"</a>\n");
        }

        var bar = RoundLength(200 / scale);
        html.Write($"<path class=\"scale\" d=\"M20,{height - 22}v6h{bar * scale:F1}v-6\"/><text x=\"{28 + (bar * scale):F1}\" y=\"{height - 14}\">{bar:#,0.##} m</text>");
        html.Write($"<path class=\"scale\" d=\"M{Width - 24},54v-26l-5,9m5,-9l5,9\"/>");
        html.Write($"<text x=\"{Width - 24}\" y=\"22\" text-anchor=\"middle\">{(isInPlane ? "Y" : "N")}</text>");
        html.Write($"</svg>\n");
        html.Write($"<p class=\"muted\">A dot marks the start of each line, ");
        html.Write($"and orange lines have something to check. ");
        html.Write($"{LineText.Title(lines[0])} starts at {start}.");
        if (lines.Count < context.Lines.Count)
        {
            html.Write($" Only {lines.Count} of the {context.Lines.Count} lines have ");
            html.Write($"{(isInPlane ? "X and Y" : "GPS positions")}.");
        }

        html.Write($"</p>\n");
        html.EndSection();
    }

    private static (List<List<(double East, double North)>> Tracks, string Start) InPlane(List<LineRecord> lines) => (
        lines.ConvertAll(line => line.Result!.PlaneTrack.Select(point => (East: point.X, North: point.Y)).ToList()),
        InvariantText.Of($"X = {lines[0].Result!.PlaneTrack[0].X:0.###} m, "
            + $"Y = {lines[0].Result!.PlaneTrack[0].Y:0.###} m"));

    private static (List<List<(double East, double North)>> Tracks, string Start) ByGps(List<LineRecord> lines)
    {
        var origin = lines[0].Result!.Track[0];
        var plane = new LocalPlane(origin.Latitude, origin.Longitude);
        return (
            lines.ConvertAll(line => line.Result!.Track.Select(at => plane.ToMetres(at.Latitude, at.Longitude))
                .ToList()),
            InvariantText.Of($"latitude {origin.Latitude:F6}, longitude {origin.Longitude:F6}"));
    }

    /// <summary>Puts a name beside the first end of its line where it covers no other. Failing both, the tooltip has it.</summary>
    private static void WriteLabel(HtmlWriter html, string name, (double X, double Y)[] ends, List<(double X, double Y, double Width)> labels)
    {
        var width = LetterWidth * name.Length;
        foreach (var (x, y) in ends)
        {
            var isLeft = x <= Width / 2 ? x > width + Gap : x + width + Gap > Width;
            var left = isLeft ? x - width - Gap : x + Gap;
            if (!labels.Any(other => Math.Abs(other.Y - y) < LetterHeight && left < other.X + other.Width && other.X < left + width))
            {
                labels.Add((left, y, width));
                html.Write($"<text x=\"{(isLeft ? x - Gap : left):F1}\" y=\"{y + 4:F1}\" text-anchor=\"{(isLeft ? "end" : "start")}\">{name}</text>");
                return;
            }
        }
    }

    /// <summary>The largest of 1, 2 or 5 times a power of ten that fits.</summary>
    private static double RoundLength(double most)
    {
        var power = Math.Pow(10, Math.Floor(Math.Log10(most)));
        return power * (most / power) switch { >= 5 => 5, >= 2 => 2, _ => 1 };
    }
}
