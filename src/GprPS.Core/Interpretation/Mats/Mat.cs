using GprPS.Core.Signal;

namespace GprPS.Core.Interpretation;

/// <summary>The middle of some lengths, and the range that holds nine in ten of them.</summary>
internal sealed record Spread(double Median, double Low, double High)
{
    public static Spread Of(double[] values) =>
        new(Quantile.Median(values), Quantile.Of(values, 0.05), Quantile.Of(values, 0.95));
}

/// <summary>Parallel bars at about one depth, as lines of one direction cross them. A mesh is two of these.</summary>
internal sealed class Mat
{
    // Rows of one mat differ by less than this factor in spacing, and their lines by less than 30 degrees.
    private const double SpacingRatio = 1.25, LeastCosine = 0.866;

    // A row that is no mat by itself, as over a damaged stretch, joins one that lies within so many lines of it.
    private const int Neighbourhood = 2;

    // In spacings: a longer gap lacks a bar. In m: a longer one is where the mat ends, and another part begins.
    private const double MissedBar = 1.5, LongestGap = 5;

    private List<BarRow> rows = [];

    /// <summary>One for each line that crosses it, in their order.</summary>
    public IReadOnlyList<BarRow> Rows => rows;

    public IEnumerable<Bar> Bars => rows.SelectMany(row => row.Bars);

    /// <summary>The depth of the top of the bars, in m.</summary>
    public Spread Cover => Spread.Of([.. Bars.Select(bar => bar.Target.Depth)]);

    /// <summary>From bar to bar along the lines, in m, but for the gaps that lack a bar.</summary>
    public Spread Spacing
    {
        get
        {
            double usual = UsualSpacing;
            return Spread.Of([.. rows.SelectMany(row => BarRow.Gaps(row.Bars)).Where(gap => gap < MissedBar * usual)]);
        }
    }

    /// <summary>The direction of the lines that cross it: degrees clockwise from the Y axis, under 180.</summary>
    public double LineBearing
    {
        get
        {
            // Doubled, so that lines walked both ways agree.
            double heading = Math.Atan2(
                rows.Sum(row => Math.Sin(2 * row.Heading)), rows.Sum(row => Math.Cos(2 * row.Heading))) / 2;
            return Math.Round(90 - (heading * 180 / Math.PI)) % 180;
        }
    }

    private double UsualSpacing => Quantile.Median(rows.Select(row => row.Spacing));

    /// <summary>The mats under the lines of one grid, which come in their order; the shallowest first.</summary>
    /// <param name="lines">With all their targets.</param>
    /// <param name="arePlaced">Whether neighbours are known to lie over the same ground.</param>
    public static IReadOnlyList<Mat> Find(IReadOnlyList<MatLine> lines, bool arePlaced = true)
    {
        var mats = new List<Mat>();
        ILookup<bool, BarRow> rows = lines.SelectMany(BarRow.Of).ToLookup(row => row.IsRegular);
        foreach (BarRow row in rows[true])
        {
            Mat? mat = mats.Where(mat => mat.Continues(row)).OrderByDescending(mat => mat.rows.Count).FirstOrDefault();
            if (mat is null)
            {
                mats.Add(mat = new Mat());
            }

            mat.rows.Add(row);
        }

        // Where sheets of mesh overlap, the cover jumps, and the smaller part seems a mat of its own.
        foreach (Mat part in mats.OrderBy(mat => mat.rows.Count).ToList())
        {
            if (mats.Exists(mat => mat != part && mat.rows.Count > part.rows.Count && mat.Absorb(part)))
            {
                mats.Remove(part);
            }
        }

        // Line by line, forth and back, so that a mat reaches over any number of poor lines.
        var byLine = mats.Where(mat => arePlaced || mat.rows.Count > 1)
            .SelectMany(mat => mat.rows.Select(row => (mat, row))).GroupBy(member => member.row.Index)
            .ToDictionary(members => members.Key, members => members.ToList());
        List<BarRow> left = [.. rows[false]];
        for (int pass = 0; pass < 2; pass++)
        {
            left = left.FindAll(row => !Adopt(row, byLine));
            left.Reverse();
        }

        // A few conduits at one depth lie evenly on some line by chance, but not on most.
        mats.RemoveAll(mat => 2 * mat.rows.Count(row => row.IsRegular) < mat.rows.Count);
        HashSet<Bar> taken = [.. mats.SelectMany(mat => mat.Bars)];
        foreach (Mat mat in mats)
        {
            var (spacing, cover) = (mat.UsualSpacing, mat.Cover.Median);
            mat.rows = [.. mat.rows.OrderBy(row => row.Index).Select(row => row.Filled(spacing, cover, taken))];
        }

        return [.. mats.OrderBy(mat => mat.Cover.Median)];
    }

    /// <summary>Where the spacing calls for a bar between two others, and none was seen.</summary>
    public IEnumerable<(double X, double Y)> Unseen()
    {
        double usual = UsualSpacing;
        return from row in rows
               from pair in row.Bars.Zip(row.Bars.Skip(1), (bar, next) => (From: bar, To: next))
               let gap = pair.To.Target.Position - pair.From.Target.Position
               where gap >= MissedBar * usual && gap <= LongestGap
               let steps = (int)Math.Round(gap / usual, MidpointRounding.AwayFromZero)
               from step in Enumerable.Range(1, steps - 1)
               select (pair.From.X + ((pair.To.X - pair.From.X) * step / steps),
                   pair.From.Y + ((pair.To.Y - pair.From.Y) * step / steps));
    }

    private static bool IsAlike(BarRow row, BarRow other) =>
        row.Line.Instrument == other.Line.Instrument && Math.Abs(Math.Cos(row.Heading - other.Heading)) >= LeastCosine;

    private static bool Adopt(BarRow row, Dictionary<int, List<(Mat mat, BarRow row)>> byLine)
    {
        List<(Mat mat, BarRow row)> On(int line) => byLine.TryGetValue(line, out var members) ? members : [];
        Mat? found = (from line in Enumerable.Range(row.Index - Neighbourhood, (2 * Neighbourhood) + 1)
                      from member in On(line)
                      where IsAlike(row, member.row) && BarRow.IsLevel(row.Cover, member.row.Cover)
                      where !On(row.Index).Exists(own => own.mat == member.mat)
                      select member.mat).FirstOrDefault();
        if (found is not null)
        {
            found.rows.Add(row);
            byLine[row.Index] = [.. On(row.Index), (found, row)];
        }

        return found is not null;
    }

    private static bool IsSame(double spacing, double other) =>
        spacing / other is > 1 / SpacingRatio and < SpacingRatio;

    // Bars of another layer would fall between those of a row, and spoil its spacing.
    private bool Absorb(Mat part)
    {
        double cover = part.Cover.Median, spacing = UsualSpacing;
        if (!IsAlike(rows[0], part.rows[0]) || !IsSame(spacing, part.UsualSpacing))
        {
            return false;
        }

        double nearest = Math.Clamp(cover, Bars.Min(bar => bar.Target.Depth), Bars.Max(bar => bar.Target.Depth));
        BarRow[] joined = [.. rows.Concat(part.rows).GroupBy(row => row.Index).Select(BarRow.Join)];
        if (!BarRow.IsLevel(cover, nearest) || !joined.All(row => row.IsRegular && IsSame(spacing, row.Spacing)))
        {
            return false;
        }

        rows = [.. joined];
        return true;
    }

    private bool Continues(BarRow row)
    {
        List<BarRow> last = rows.GetRange(Math.Max(0, rows.Count - BarRow.Memory), Math.Min(rows.Count, BarRow.Memory));
        return last[^1].Index != row.Index && IsAlike(row, last[^1])
            && IsSame(row.Spacing, Quantile.Median(last.Select(other => other.Spacing)))
            && BarRow.IsLevel(row.Cover, Quantile.Median(last.Select(other => other.Cover)));
    }
}
