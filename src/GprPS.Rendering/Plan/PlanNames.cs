using SkiaSharp;

namespace GprPS.Rendering;

/// <summary>Text on a plan.</summary>
/// <param name="Text">What it says.</param>
/// <param name="At">What it belongs to.</param>
/// <param name="Offset">From there to the text, at half its height.</param>
/// <param name="Anchor">0 where the text starts there, 0.5 for its middle, 1 for its end.</param>
/// <param name="Color">Of the letters.</param>
/// <param name="IsUpright">Whether it reads from bottom to top.</param>
internal sealed record PlanText(
    string Text, SKPoint At, SKPoint Offset, float Anchor, SKColor Color, bool IsUpright = false);

/// <summary>Puts the names of tracks and pipes beyond their ends, leaving out any that would cover another.</summary>
internal sealed class PlanNames(SKRect room)
{
    /// <summary>In pixels: from an end to its name, and the longest name.</summary>
    public const float Gap = 9, Longest = 150;

    // More would hide what they name.
    private const int MostNames = 160;

    private readonly List<SKRect> taken = [];

    public List<PlanText> Placed { get; } = [];

    public static bool IsSteep(SKPoint way) => Math.Abs(way.Y) > Math.Abs(way.X);

    /// <summary>Tries one end and then the other. A name follows a steep path, unless it must stay level.</summary>
    public void Add(string name, SKPoint end, SKPoint otherEnd, SKColor color, bool staysLevel)
    {
        if (Placed.Count >= MostNames)
        {
            return;
        }

        string text = Lettering.Shorten(Lettering.Printable(name), PlanPicture.TextSize, Longest);
        float length = Lettering.Measure(text, PlanPicture.TextSize) + 3, height = PlanPicture.TextSize;
        foreach (var (at, outward) in new[] { (end, end - otherEnd), (otherEnd, otherEnd - end) })
        {
            bool isSteep = IsSteep(outward), isUpright = isSteep && !staysLevel;
            int side = (isSteep ? outward.Y : outward.X) > 0 ? 1 : -1;
            SKPoint Beyond(float distance) => isSteep ? new(0, side * distance) : new(side * distance, 0);
            bool isAcross = isSteep && staysLevel;
            SKPoint middle = Beyond(Gap + ((isAcross ? height : length) / 2));
            SKRect box = SKRect.Inflate(
                SKRect.Create(at + middle, SKSize.Empty),
                (isUpright ? height : length) / 2,
                (isUpright ? length : height) / 2);
            if (room.Contains(box) && !taken.Exists(box.IntersectsWith))
            {
                taken.Add(box);
                Placed.Add(isAcross
                    ? new(text, at, middle, 0.5f, color)
                    : new(text, at, Beyond(Gap), (side > 0) == isUpright ? 1 : 0, color, isUpright));
                return;
            }
        }
    }
}
