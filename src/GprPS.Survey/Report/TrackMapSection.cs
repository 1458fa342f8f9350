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

    public void Write(ReportContext context, Document document)
    {
        if (context.Lines.Any(line => line.Result is { Track.Count: > 0 } or { PlaneTrack.Count: > 0 }))
        {
            document.Section("map", "Plan");
            document.Add(new PageOnly(html => Write(context, html)));
        }
    }

    private static void Write(ReportContext context, HtmlWriter html)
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
        var top = tracks.Exists(track => IsSteep(track[0], track[^1])) ? side : Margin;
        var scale = Math.Min(
            (Width - (2 * side)) / Math.Max(east - west, 1), (MostHeight - (2 * Margin)) / Math.Max(north - south, 1));
        var height = Math.Ceiling(((north - south) * scale) + (2 * top));

        html.Write($"<svg viewBox=\"0 0 {Width} {height}\" aria-label=\"The tracks of the lines\">\n");
        var labels = new List<Box>();
        foreach (var (line, track) in lines.Zip(tracks, (line, track) => (line, track)))
        {
            var pixels = track.Select(p => (X: (Width / 2) + ((p.East - ((west + east) / 2)) * scale), Y: top + ((north - p.North) * scale))).ToList();
            var path = string.Join(" ", pixels.Select(p => FormattableString.Invariant($"{p.X:F1},{p.Y:F1}")));
            var (x, y) = pixels[0];
            html.Write($"<a href=\"#{line.Anchor}\" data-line=\"{line.Anchor}\" class=\"{(LineText.NeedsCheck(line) ? "check" : "")}\"><title>{line.Title}</title>");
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
        html.Write($"{lines[0].Title} starts at {start}.");
        if (context.Lines.Count(line => line.Result is not null) is var processed && lines.Count < processed)
        {
            html.Write($" Only {lines.Count} of the {processed} lines have ");
            html.Write($"{(isInPlane ? "X and Y" : "GPS positions")}.");
        }

        html.Write($"</p>\n");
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

    private static bool IsSteep((double X, double Y) from, (double X, double Y) to) =>
        Math.Abs(to.Y - from.Y) > Math.Abs(to.X - from.X);

    /// <summary>
    /// Puts a name beyond the first end of its line where it covers no other, upright for a line that runs up the map.
    /// Failing both ends, the tooltip has it.
    /// </summary>
    private static void WriteLabel(HtmlWriter html, string name, (double X, double Y)[] ends, List<Box> labels)
    {
        var (length, isSteep) = (LetterWidth * name.Length, IsSteep(ends[0], ends[1]));
        foreach (var (x, y) in ends)
        {
            var isBefore = isSteep ? y >= Math.Max(ends[0].Y, ends[1].Y)
                : x <= Width / 2 ? x > length + Gap
                : x + length + Gap > Width;
            var box = isSteep
                ? new Box(x - (LetterHeight / 2), isBefore ? y + Gap : y - Gap - length, LetterHeight, length)
                : new Box(isBefore ? x - Gap - length : x + Gap, y - (LetterHeight / 2), length, LetterHeight);
            if (!labels.Exists(box.Overlaps))
            {
                labels.Add(box);
                html.Write($"<text x=\"{(isBefore ? x - Gap : x + Gap):F1}\" y=\"{y + 4:F1}\" ");
                if (isSteep)
                {
                    html.Write($"transform=\"rotate(-90 {x:F1} {y:F1})\" ");
                }

                html.Write($"text-anchor=\"{(isBefore ? "end" : "start")}\">{name}</text>");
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

    /// <summary>The room that a name takes, in pixels.</summary>
    private sealed record Box(double Left, double Top, double Across, double Down)
    {
        public bool Overlaps(Box other) => Left < other.Left + other.Across && other.Left < Left + Across
            && Top < other.Top + other.Down && other.Top < Top + Down;
    }
}
