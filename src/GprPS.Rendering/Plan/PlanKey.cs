using SkiaSharp;

namespace GprPS.Rendering;

/// <summary>A line on a plan. One whose points coincide is a dot.</summary>
internal sealed record PlanStroke(SKPoint[] Points, SKColor Color, float Thickness);

/// <summary>What stands below a plan: its scale bar, its arrow, and what its colours and lines mean.</summary>
internal sealed class PlanKey
{
    /// <summary>In pixels.</summary>
    public const float LongestBar = 200, BarTick = 6;

    private const float Margin = 20, Row = 26, Sample = 22, Space = 16;

    private float x, y;

    /// <param name="plan">Laid out but for this.</param>
    /// <param name="unit">Of the scale bar.</param>
    public PlanKey(PlanPicture plan, LengthUnit unit)
    {
        (x, y) = (Margin + LongestBar + (4 * Space), plan.MapHeight + (Row * 0.75f));
        double length = RoundStep.Below(unit.From(LongestBar / plan.PixelsPerMetre));
        BarLength = (float)(length * unit.Metres * plan.PixelsPerMetre);
        BarText = new(
            InvariantText.Of($"{length:0.####} {unit.Symbol}"),
            new(Margin, y + BarTick),
            new(0, -BarTick - (0.6f * PlanPicture.TextSize)),
            0,
            Ink.Text);
        if (plan.Content.Up != PlanUp.Unknown)
        {
            float at = PlanPicture.Width - Margin, top = y - 11;
            Strokes.Add(new([new(at, top + 24), new(at, top)], Ink.Text, 1.5f));
            Strokes.Add(new([new(at - 5, top + 9), new(at, top), new(at + 5, top + 9)], Ink.Text, 1.5f));
            Texts.Add(new(plan.Content.Up == PlanUp.North ? "N" : "Y", new(at - 10, y), default, 1, Ink.Text));
        }

        Explain(PlanPicture.TrackColor, 1.5f, Sample, plan.ShowsStarts ? "Line, from its dot" : "Line");
        if (plan.Content.Pipes.Count > 0)
        {
            Explain(PlanPicture.PipeColor, 2.5f, Sample, "Pipe or bar, with its number");
        }

        if (plan.Content.Up == PlanUp.Unknown)
        {
            Write("Not to scale across the lines");
        }

        if (plan.Depths is { } depths)
        {
            (x, y) = (Margin, y + Row);
            Write(depths.Title);
            foreach (var (color, range) in depths.Bands)
            {
                Explain(color, 11, 0, range);
            }
        }

        Bottom = (int)(y + (Row * 0.75f));
    }

    /// <summary>In pixels. The bar starts where its text belongs.</summary>
    public float BarLength { get; }

    public PlanText BarText { get; }

    public List<PlanStroke> Strokes { get; } = [];

    public List<PlanText> Texts { get; } = [];

    public int Bottom { get; }

    private void Explain(SKColor color, float thickness, float length, string meaning)
    {
        if (x + length + (2 * Space) + Lettering.Measure(meaning, PlanPicture.TextSize) > PlanPicture.Width)
        {
            (x, y) = (Margin, y + Row);
        }

        x += thickness / 2;
        Strokes.Add(new([new(x, y), new(x + length, y)], color, thickness));
        x += length + (thickness / 2) + 5;
        Write(meaning);
    }

    private void Write(string text)
    {
        Texts.Add(new(text, new(x, y), default, 0, Ink.Text));
        x += Lettering.Measure(text, PlanPicture.TextSize) + Space;
    }
}
