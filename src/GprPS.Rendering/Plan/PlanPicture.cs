using SkiaSharp;

namespace GprPS.Rendering;

/// <summary>
/// A plan laid out in pixels, true to scale. The report's page and <see cref="PlanSheet"/> both draw from this.
/// </summary>
internal sealed class PlanPicture
{
    /// <summary>In pixels.</summary>
    public const int Width = 1000, TextSize = 15;

    /// <summary>In pixels: the side of the squares in each of which only the shallowest target is drawn.</summary>
    public const float Cell = 5;

    // In pixels: the tallest that the ground is drawn, the margin without names, and the room for a line's own row.
    private const float TallestGround = 520, Margin = 34, WidestRow = 30;

    // Beyond these counts, dots and lines are drawn finer, and a dot at each start would be a blot.
    private const int ManyTargets = 1500, ManyPaths = 100;

    // In m. A line that stood still has no extent.
    private const double SmallestSite = 0.5;

    private readonly double middleX, middleY, pixelsPerY;

    public PlanPicture(PlanContent content, GprUnit unit)
    {
        Content = content;
        (double X, double Y)[] all =
        [
            .. content.Tracks.SelectMany(track => track.Points), .. content.Targets.Select(at => (at.X, at.Y)),
        ];
        var (west, east, south, north) = (all.Min(p => p.X), all.Max(p => p.X), all.Min(p => p.Y), all.Max(p => p.Y));
        (middleX, middleY) = ((west + east) / 2, (south + north) / 2);

        // Names stand beside the lines, not over them.
        float RoomFor(bool areSteep) => Math.Max(Margin, (2 * PlanNames.Gap) + Math.Min(
            PlanNames.Longest,
            content.Tracks.Where(track => IsSteep(track) == areSteep).Take(ManyPaths)
                .Select(track => Lettering.Measure(Lettering.Printable(track.Name), TextSize)).DefaultIfEmpty().Max()));
        double fitsAcross = (Width - (2 * RoomFor(false))) / Math.Max(east - west, SmallestSite);
        double fitsDown = TallestGround / Math.Max(north - south, SmallestSite);
        (PixelsPerMetre, pixelsPerY) = content.Up == PlanUp.Unknown
            ? (fitsAcross, Math.Min(fitsDown, WidestRow))
            : (Math.Min(fitsAcross, fitsDown), Math.Min(fitsAcross, fitsDown));
        MapHeight = (int)Math.Ceiling(((north - south) * pixelsPerY) + (2 * RoomFor(true)));

        Tracks = StrokesOf(content.Tracks, TrackColor, 1.5f);
        Pipes = StrokesOf(content.Pipes, PipeColor, 2.5f);
        Depths = content.Targets.Count > 0 ? new(content.Targets.Select(target => target.Depth), unit) : null;
        Dots = Thin();
        Names = Name();
        Key = new(this, LengthUnit.Along(unit));
    }

    public static SKColor TrackColor => new(0x8C, 0x96, 0xA3);

    public static SKColor PipeColor => new(0xC2, 0x2F, 0x10);

    public PlanContent Content { get; }

    /// <summary>Across the page.</summary>
    public double PixelsPerMetre { get; }

    /// <summary>Of the part above the key.</summary>
    public int MapHeight { get; }

    /// <summary>In the order of the content's.</summary>
    public IReadOnlyList<PlanStroke> Tracks { get; }

    /// <inheritdoc cref="Tracks"/>
    public IReadOnlyList<PlanStroke> Pipes { get; }

    public bool ShowsStarts => Content.Tracks.Count <= ManyPaths;

    /// <summary>Null without targets.</summary>
    public DepthBands? Depths { get; }

    /// <summary>The width of a target's dot.</summary>
    public float DotSize => Content.Targets.Count > ManyTargets ? 6 : 9;

    /// <summary>By band, the deepest first, so that no shallow target is hidden.</summary>
    public IReadOnlyList<(int Band, SKPoint[] Centres)> Dots { get; }

    public IReadOnlyList<PlanText> Names { get; }

    public PlanKey Key { get; }

    public SKPoint PixelOf(double x, double y) => new(
        (float)((Width / 2.0) + ((x - middleX) * PixelsPerMetre)),
        (float)((MapHeight / 2.0) - ((y - middleY) * pixelsPerY)));

    private static bool IsSteep(PlanPath path) => PlanNames.IsSteep(
        new((float)(path.Points[^1].X - path.Points[0].X), (float)(path.Points[^1].Y - path.Points[0].Y)));

    private PlanStroke[] StrokesOf(IReadOnlyList<PlanPath> paths, SKColor color, float thickness) =>
    [
        .. paths.Select(path => new PlanStroke(
            [.. path.Points.Select(point => PixelOf(point.X, point.Y))],
            color,
            paths.Count > ManyPaths ? thickness / 2.5f : thickness)),
    ];

    private (int, SKPoint[])[] Thin()
    {
        var cells = new HashSet<(int, int)>();
        var byBand = Content.Targets.OrderBy(target => target.Depth)
            .Select(target => (target.Depth, At: PixelOf(target.X, target.Y)))
            .Where(dot => cells.Add(((int)(dot.At.X / Cell), (int)(dot.At.Y / Cell))))
            .ToLookup(dot => Depths!.BandOf(dot.Depth), dot => dot.At);
        return [.. Enumerable.Range(0, Depths?.Bands.Count ?? 0).Reverse()
            .Select(band => (band, byBand[band].ToArray()))];
    }

    // Pipes come first, at their upper or right end, since most lines start at the lower left.
    private List<PlanText> Name()
    {
        var names = new PlanNames(new(0, 0, Width, MapHeight));
        foreach (var (pipe, ends) in Content.Pipes.Zip(Pipes, (pipe, drawn) => (pipe, drawn.Points)))
        {
            bool isRising = ends[^1].X - ends[^1].Y > ends[0].X - ends[0].Y;
            names.Add(pipe.Name, isRising ? ends[^1] : ends[0], isRising ? ends[0] : ends[^1], PipeColor, true);
        }

        foreach (var (track, ends) in Content.Tracks.Zip(Tracks, (track, drawn) => (track, drawn.Points)))
        {
            names.Add(track.Name, ends[0], ends[^1], Ink.Note, staysLevel: false);
        }

        return names.Placed;
    }
}
