using GprPS.Core.Signal;

namespace GprPS.Core.Interpretation;

/// <summary>The targets of one line that lie at about one depth.</summary>
/// <param name="Index">The line's place among the lines.</param>
/// <param name="Line">The line.</param>
/// <param name="Bars">At least two, by position.</param>
internal sealed record BarRow(int Index, MatLine Line, IReadOnlyList<Bar> Bars)
{
    // In m. Bars lie closer and shallower than this in any slab or deck, and the services of a street seldom do.
    private const double WidestSpacing = 0.6, DeepestCover = 0.5;

    // A gap is regular within this share of the spacing, and so many gaps must be. Of gaps by chance, a third are.
    private const double SpacingTolerance = 0.2, LeastRegular = 0.7;
    private const int FewestBars = 4;

    // In spacings. A target this far beyond the last bar is something else.
    private const double Beyond = 3.5;

    // From bar to bar the cover changes by less than this share of itself, plus so many m. Two mats differ by more.
    private const double CoverTolerance = 0.25, CoverAllowance = 0.01;

    // The cover of a bar that keeps the spacing, as a share of its neighbour's. What lies deeper is under the mat.
    private const double LeastJump = 0.4, MostJump = 1.6;

    /// <summary>A row follows the median of its last so many bars, and a mat that of its last so many rows.</summary>
    public const int Memory = 3;

    public double Cover { get; } = Quantile.Median(Bars.Select(bar => bar.Target.Depth));

    /// <summary>Along the line, in m.</summary>
    public double Spacing { get; } = UsualGap(Bars);

    /// <summary>In radians from the plan's X axis.</summary>
    public double Heading => Math.Atan2(Bars[^1].Y - Bars[0].Y, Bars[^1].X - Bars[0].X);

    /// <summary>Whether it shows a mat by itself. A gap of two spacings is a missed bar, and is regular too.</summary>
    public bool IsRegular => Bars.Count >= FewestBars && Spacing is > 0 and <= WidestSpacing
        && Gaps(Bars).Count(gap => Math.Abs((gap / Spacing) - (gap > 1.5 * Spacing ? 2 : 1)) <= SpacingTolerance)
            >= LeastRegular * (Bars.Count - 1);

    /// <summary>Rows of one line as one.</summary>
    public static BarRow Join(IEnumerable<BarRow> rows) => new(
        rows.First().Index,
        rows.First().Line,
        [.. rows.SelectMany(row => row.Bars).OrderBy(bar => bar.Target.Position)]);

    public static IEnumerable<double> Gaps(IReadOnlyList<Bar> bars) =>
        bars.Zip(bars.Skip(1), (bar, next) => next.Target.Position - bar.Target.Position);

    public static bool IsLevel(double cover, double other) =>
        Math.Abs(cover - other) <= CoverAllowance + (CoverTolerance * (cover + other) / 2);

    /// <summary>Follows the targets along a line, each row at its own depth, over gaps of any length.</summary>
    public static IEnumerable<BarRow> Of(MatLine line, int index)
    {
        var rows = new List<List<Bar>>();
        double Last(List<Bar> row) => Quantile.Median(
            row.GetRange(Math.Max(0, row.Count - Memory), Math.Min(row.Count, Memory)).Select(bar => bar.Target.Depth));
        foreach (Bar bar in line.Targets.Where(bar => bar.Target.Depth <= DeepestCover)
            .OrderBy(bar => bar.Target.Position))
        {
            // A stray target must not draw bars away from a row that is under way.
            List<Bar>? row = rows.Where(row => IsLevel(Last(row), bar.Target.Depth))
                .OrderByDescending(row => Math.Min(row.Count, Memory))
                .ThenBy(row => Math.Abs(Last(row) - bar.Target.Depth)).FirstOrDefault();
            if (row is null)
            {
                rows.Add(row = []);
            }

            row.Add(bar);
        }

        return rows.Where(row => row.Count > 1).Select(row => new BarRow(index, line, Trimmed(row)));
    }

    /// <summary>
    /// With the targets that lie where the spacing calls for a bar, though their cover jumps. The shallowest bars
    /// matter most, and must not be left out.
    /// </summary>
    /// <param name="spacing">That of the mat, in m.</param>
    /// <param name="cover">The mat's usual one, in m.</param>
    /// <param name="taken">The bars of all mats, to which it adds.</param>
    public BarRow Filled(double spacing, double cover, HashSet<Bar> taken)
    {
        List<Bar> bars = [.. Bars];
        Bar[] free = [.. Line.Targets.Where(bar => !taken.Contains(bar)).OrderBy(bar => bar.Target.Position)];
        var byPosition = Comparer<Bar>.Create((a, b) => a.Target.Position.CompareTo(b.Target.Position));
        foreach (Bar bar in free.Concat(Enumerable.Reverse(free)))
        {
            int at = ~bars.BinarySearch(bar, byPosition);
            double Steps(int k) => Math.Abs(bars[k].Target.Position - bar.Target.Position) / spacing;
            int[] beside = at < 0 ? [] : Array.FindAll([at - 1, at], k => k >= 0 && k < bars.Count);
            if (beside.All(k => Steps(k) >= 1 - SpacingTolerance) && beside.Any(k => Steps(k) <= 1 + SpacingTolerance
                && (bar.Target.Depth / bars[k].Target.Depth is >= LeastJump and <= MostJump
                    || IsLevel(bar.Target.Depth, cover))))
            {
                bars.Insert(at, bar);
                taken.Add(bar);
            }
        }

        return new(Index, Line, bars);
    }

    // The lower median, which is a true gap even where as many bars were missed as found.
    private static double UsualGap(IReadOnlyList<Bar> bars) =>
        Gaps(bars).OrderBy(gap => gap).ElementAt((bars.Count - 2) / 2);

    private static List<Bar> Trimmed(List<Bar> row)
    {
        double limit = Beyond * UsualGap(row);
        List<double> gaps = [.. Gaps(row)];
        int first = gaps.FindIndex(gap => gap <= limit), last = gaps.FindLastIndex(gap => gap <= limit);
        return row.GetRange(first, last - first + 2);
    }
}
