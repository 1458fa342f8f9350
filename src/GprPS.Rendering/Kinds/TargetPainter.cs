using GprPS.Core.Hyperbolas;
using GprPS.Core.Interpretation;
using GprPS.Core.Signal;
using GprPS.Core.Velocity;
using SkiaSharp;

namespace GprPS.Rendering;

/// <summary>
/// Marks targets on a radargram: a ring at each, its hyperbola where the echo is unmigrated, and its depth over its
/// range. Where they crowd, some get only a dot. None is left out.
/// </summary>
internal sealed class TargetPainter(Plot plot, GprProfile profile, bool isByTrace, FigureOptions options)
{
    private const int CurvePoints = 41;

    // In ems: the letters of a depth and of its range, the row that the range takes, and the room for the ring.
    private const float DepthSize = 0.75f, RangeSize = 0.62f, RangeRow = 0.7f, Gap = 0.75f;

    // In ems: the most that is shown of a label, and the side of the largest dot.
    private const float LongestLabel = 10, DotSize = 0.3f;

    // A target from a table has no flanks of its own. It gets those that come this much later than its top.
    private const double FlankShare = 0.7;

    // The share of their depth by which marks may miss their echoes on a section in depth, before the figure says so.
    private const double Misfit = 0.1;

    private readonly List<SKRect> taken = [];
    private readonly TraceFinder traces = new(profile.Table.Positions!);
    private readonly EchoPath path = EchoPath.Of(profile);

    private bool HasHyperbolas => profile.Domain == GprDomain.Time && !profile.Header.IsMigrated;

    private float Em => plot.Page.Em;

    /// <returns>The key to the marks.</returns>
    public string Draw(GprTarget[] targets)
    {
        // The top of an arch may lie up to a wavelength beyond an end of the line. Its mark then sits on that end.
        double margin = Physics.UsualVelocity * Physics.Period(AntennaFrequency.Of(profile, StepContext.Silent) ?? 1000);
        double Place(GprTarget target) => Math.Clamp(target.Position, traces.Along.Low, traces.Along.High);
        GprTarget[] shown = Array.FindAll(targets, target => Math.Abs(target.Position - Place(target)) <= margin
            && plot.Across.Contains(ColumnAt(Place(target))) && plot.Down.Contains(LevelOf(target)));
        SKPoint[] centres = Array.ConvertAll(shown, target => plot.PointAt(ColumnAt(Place(target)), LevelOf(target)));
        bool[] isRinged = MarkThinning.Rings(shown, centres, Em);
        int[] ringed = [.. Enumerable.Range(0, shown.Length).Where(k => isRinged[k])];
        GivenVelocity? given = HasHyperbolas && options.Velocity is { } model
            ? new(VelocityKinds.OnAxis(model, profile))
            : null;
        int curves = HasHyperbolas ? ringed.Count(k => DrawCurve(shown[k], given)) : 0;
        DrawDots([.. centres.Where((_, k) => !isRinged[k]).OrderBy(centre => centre.X)]);
        foreach (int k in ringed)
        {
            plot.Ring(centres[k], Ink.Accent);
            taken.Add(SKRect.Inflate(SKRect.Create(centres[k], SKSize.Empty), 0.5f * Em, 0.5f * Em));
        }

        LengthUnit unit = TargetLabel.UnitOf(targets, options.Unit);
        foreach (int k in ringed.Where(_ => !plot.Page.IsBare)
            .OrderBy(k => shown[k].Label is null).ThenByDescending(k => shown[k].Confidence))
        {
            WriteDepth(shown[k], centres[k], unit);
        }

        string?[] key =
        [
            "○ target, with the depth of its top"
                + (targets.Any(target => target.MinimumDepth is not null) ? " and its range" : ""),
            ringed.Length == shown.Length ? null : InvariantText.Of(
                $"marks thinned: {ringed.Length} of {shown.Length} targets have a ring, and the rest a dot"),
            IsOffSection(shown) ? "the marks' depths rest on another velocity than the section's" : null,
            given is null ? null
                : curves > 0 ? "blue curves: hyperbolas of the given velocity"
                : shown.Length > 0 ? "hyperbolas are too narrow to draw at this scale" : null,
        ];
        return Page.Join(key);
    }

    private bool IsOffSection(GprTarget[] shown) => profile is { Domain: not GprDomain.Time, Velocity: { } model }
        && shown.Length > 0 && new GivenVelocity(model) is var section
        && Math.Abs(Quantile.Median(shown.Select(target =>
            section.Depth(target.Position, target.Time) / Math.Max(target.Depth, LengthUnit.Millimetre))) - 1) > Misfit;

    private double ColumnAt(double position) => isByTrace ? traces.Nearest(position) : position;

    private double LevelOf(GprTarget target) => profile.Domain switch
    {
        GprDomain.Depth => target.Depth,
        GprDomain.Elevation =>
            (profile.Table.Elevations?[traces.Nearest(target.Position)] ?? double.NaN) - target.Depth,
        _ => path.ApexTime(target),
    };

    // Each is as large as the room beside it allows. Squares on whole pixels stay crisp, and are quick in thousands.
    private void DrawDots(SKPoint[] centres)
    {
        for (int k = 0; k < centres.Length; k++)
        {
            float Room(int other) =>
                other >= 0 && other < centres.Length ? SKPoint.Distance(centres[other], centres[k]) : Em;
            int side = (int)Math.Max(2, Math.Min(DotSize * Em, Math.Max(Room(k - 1), Room(k + 1)) / 2));
            var dot = new Box((int)centres[k].X - (side / 2), (int)centres[k].Y - (side / 2), side, side);
            plot.Page.Sheet.Fill(dot, Ink.Accent);
            taken.Add(dot.ToRect());
        }
    }

    // The fitted curve, or the one through the same top at a given velocity. One that its ring would hide is left out.
    private bool DrawCurve(GprTarget target, GivenVelocity? given)
    {
        Hyperbola? curve = given?.Impose(new(
            target.Position, Math.Max(0, LevelOf(target) - path.Surface), target.Velocity, path.Separation,
            target.Radius));
        double reach = target.HalfWidth > 0 ? target.HalfWidth : curve?.ReachOf(FlankShare * curve.Value.ApexTime) ?? 0;
        double TimeAt(double position) =>
            path.Surface + curve?.TimeAt(target.Position + (target.Squareness * (position - target.Position)))
            ?? target.GetEchoTime(position);
        SKPoint[] points = Array.ConvertAll(
            new Sampling(target.Position - reach, 2 * reach / (CurvePoints - 1), CurvePoints).ToArray(),
            position => plot.PointAt(ColumnAt(position), TimeAt(position)));
        if (!(Math.Abs(points[^1].X - points[0].X) > Em))
        {
            return false;
        }

        if (given is null)
        {
            plot.Line(points, Ink.Accent, 0.08f);
        }
        else
        {
            plot.EdgedLine(points, Ink.Given, 0.11f);
        }

        return true;
    }

    // Above the ring, else below it. Where both are taken the label is left out: a covered number could be misread.
    private void WriteDepth(GprTarget target, SKPoint centre, LengthUnit unit)
    {
        var (text, range) = TargetLabel.Of(target, unit);
        float em = Em, size = DepthSize * em, row = range is null ? 0 : RangeRow * em;
        if (target.Label is { } label)
        {
            label = Lettering.Printable(label.Replace('\n', ' '));
            text = $"{Lettering.Shorten(label, size, LongestLabel * em)}: {text}";
        }

        float letters = Math.Max(
            Lettering.Measure(text, size), range is null ? 0 : Lettering.Measure(range, RangeSize * em));
        int width = (int)(letters + (0.4f * em)), height = (int)(em + row);
        float away = (Gap * em) + (height / 2f);
        foreach (float shift in (float[])[-away, away])
        {
            int left = Math.Max(plot.Area.Left, Math.Min((int)centre.X - (width / 2), plot.Area.Right - width));
            var box = new Box(left, (int)(centre.Y + shift) - (height / 2), width, height);
            if (plot.Area.ToRect().Contains(box.ToRect()) && !taken.Exists(box.ToRect().IntersectsWith))
            {
                taken.Add(box.ToRect());
                plot.Page.Sheet.Fill(box, Ink.Paper);
                plot.Page.Sheet.Write(text, box.MiddleX, box.MiddleY - (row / 2), size, Ink.Text, anchor: 0.5f);
                if (range is not null)
                {
                    float middle = box.MiddleY + (RangeRow * em / 2) + (0.1f * em);
                    plot.Page.Sheet.Write(range, box.MiddleX, middle, RangeSize * em, Ink.Text, anchor: 0.5f);
                }

                return;
            }
        }
    }
}
