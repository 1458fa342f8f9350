using SkiaSharp;

namespace GprPS.Rendering;

/// <summary>
/// Marks targets on a radargram: a ring at each, its fitted hyperbola where the echo is unmigrated, and its depth over
/// its range.
/// </summary>
internal sealed class TargetPainter(Plot plot, GprProfile profile, double[] positions, bool isByTrace)
{
    private const int CurvePoints = 41;

    // In ems: the letters of a depth and of its range, the row that the range takes, and the room for the ring.
    private const float DepthSize = 0.75f, RangeSize = 0.62f, RangeRow = 0.7f, Gap = 0.75f;

    // In ems: the most that is shown of a label.
    private const float LongestLabel = 10;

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

        foreach (GprTarget target in shown.Where(_ => !plot.Page.IsBare)
            .OrderBy(target => target.Label is null).ThenByDescending(target => target.Confidence))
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
        var (text, range) = TargetLabel.Of(target);
        float em = plot.Page.Em, size = DepthSize * em, row = range is null ? 0 : RangeRow * em;
        if (target.Label is { } label)
        {
            label = Lettering.Printable(label.Replace('\n', ' '));
            text = $"{Lettering.Shorten(label, size, LongestLabel * em)}: {text}";
        }

        float letters = Math.Max(
            Lettering.Measure(text, size), range is null ? 0 : Lettering.Measure(range, RangeSize * em));
        int width = (int)(letters + (0.4f * em)), height = (int)(em + row);
        SKPoint centre = CentreOf(target);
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
