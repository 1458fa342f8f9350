using SkiaSharp;

namespace GprPS.Rendering;

/// <summary>
/// Marks targets on a radargram: a ring at each, its fitted hyperbola where the echo is unmigrated, and its depth.
/// </summary>
internal sealed class TargetPainter(Plot plot, GprProfile profile, double[] positions, bool isByTrace)
{
    private const int CurvePoints = 41;

    private readonly List<SKRect> taken = [];

    private bool HasHyperbolas => profile.Domain == GprDomain.Time && !profile.Header.IsMigrated;

    public void Draw(GprTarget[] targets)
    {
        Extent along = Extent.Of(positions);
        GprTarget[] shown = Array.FindAll(
            targets, target => along.Contains(target.Position) && plot.Down.Contains(LevelOf(target)));
        foreach (GprTarget target in shown.Where(target => HasHyperbolas && target.HalfWidth > 0))
        {
            var flank = new Sampling(
                target.Position - target.HalfWidth, 2 * target.HalfWidth / (CurvePoints - 1), CurvePoints);
            plot.Line(
                [.. flank.ToArray().Select(position => plot.PointAt(ColumnAt(position), target.GetEchoTime(position)))],
                Ink.Accent,
                0.08f);
        }

        foreach (SKPoint centre in shown.Select(CentreOf))
        {
            plot.Ring(centre, Ink.Accent);
            taken.Add(SKRect.Inflate(SKRect.Create(centre, SKSize.Empty), 0.5f * plot.Page.Em, 0.5f * plot.Page.Em));
        }

        foreach (GprTarget target in shown.Where(_ => !plot.Page.IsBare).OrderByDescending(target => target.Confidence))
        {
            WriteDepth(target);
        }
    }

    private SKPoint CentreOf(GprTarget target) => plot.PointAt(ColumnAt(target.Position), LevelOf(target));

    private int NearestTrace(double position) => Enumerable.Range(0, positions.Length).Aggregate(
        (best, trace) => Math.Abs(positions[trace] - position) < Math.Abs(positions[best] - position) ? trace : best);

    private double ColumnAt(double position) => isByTrace ? NearestTrace(position) : position;

    private double LevelOf(GprTarget target) => profile.Domain switch
    {
        GprDomain.Depth => target.Depth,
        GprDomain.Elevation => (profile.Table.Elevations?[NearestTrace(target.Position)] ?? double.NaN) - target.Depth,
        _ => HasHyperbolas && !profile.Header.IsZeroOffset ? target.GetEchoTime(target.Position) : target.Time,
    };

    // Above the ring, else below it. Where both places are taken the label is left out: a covered number could be misread.
    private void WriteDepth(GprTarget target)
    {
        string text = target.Depth < 0.5
            ? InvariantText.Of($"{target.Depth:0.000} m")
            : InvariantText.Of($"{target.Depth:0.00} m");
        float em = plot.Page.Em, size = 0.75f * em;
        int width = (int)(Lettering.Measure(text, size) + (0.4f * em)), height = (int)em;
        SKPoint centre = CentreOf(target);
        foreach (float shift in (float[])[-1.25f * em, 1.25f * em])
        {
            int left = Math.Max(plot.Area.Left, Math.Min((int)centre.X - (width / 2), plot.Area.Right - width));
            var box = new Box(left, (int)(centre.Y + shift) - (height / 2), width, height);
            if (plot.Area.ToRect().Contains(box.ToRect()) && !taken.Exists(box.ToRect().IntersectsWith))
            {
                taken.Add(box.ToRect());
                plot.Page.Sheet.Fill(box, Ink.Paper);
                plot.Page.Sheet.Write(text, box.MiddleX, box.MiddleY, size, Ink.Text, anchor: 0.5f);
                return;
            }
        }
    }
}
