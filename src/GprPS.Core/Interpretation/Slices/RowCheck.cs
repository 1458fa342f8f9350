using GprPS.Core.Signal;

namespace GprPS.Core.Interpretation;

/// <summary>
/// Holds lines that were laid in rows against their own coordinates, as far as those are good enough to tell.
/// </summary>
internal sealed class RowCheck
{
    // The sine of about 10°, which is more than anyone strays from a marked line.
    private const double MostAskew = 0.17;

    // A spacing this share off turns a slanted pipe by 1.5°, and a wheel that errs by it is faulty.
    private const double ScaleTolerance = 0.05;

    // In m: an antenna half a metre ahead of the radar shifts the return lines by this, and the rows are then right.
    private const double MostLead = 1;

    private const string LeaveOut = "Leave out LineSpacing, to place the lines by those coordinates.";

    private readonly SeenLine[] rows;
    private readonly double spacing;
    private readonly bool isZigzag;
    private readonly PlanVector axis;

    private RowCheck(SeenLine[] rows, double spacing, bool isZigzag)
    {
        (this.rows, this.spacing, this.isZigzag) = (rows, spacing, isZigzag);

        // Twice a bearing is the same both ways along a line. The first row says which way is x.
        double[] doubled = [.. rows.Select(row => 2 * Math.Atan2(Way(row).Y, Way(row).X))];
        double bearing = Math.Atan2(doubled.Sum(Math.Sin), doubled.Sum(Math.Cos)) / 2;
        axis = new(Math.Cos(bearing), Math.Sin(bearing));
        axis = Along(Way(rows[0])) < 0 ? -1 * axis : axis;
    }

    /// <summary>The gravest contradiction with its cure; null if there is none, or nothing can be told.</summary>
    /// <param name="lines">The lines in rows.</param>
    /// <param name="tracks">Where each was laid.</param>
    /// <param name="spacing">From row to row, in m.</param>
    /// <param name="isZigzag">Whether the odd rows were turned round.</param>
    public static string? FindContradiction(
        IReadOnlyList<SlicedLine> lines, IReadOnlyList<PlanTrack> tracks, double spacing, bool isZigzag)
    {
        bool isInPlane = 2 * lines.Count(line => line.IsInSitePlane) > lines.Count;
        SeenLine[] rows = SeenLine.Of(lines, tracks, byGps: !isInPlane);
        if (rows.Length < 2)
        {
            return null;
        }

        var check = new RowCheck(rows, spacing, isZigzag);
        return (check.Askew() ?? check.Turned() ?? check.Across() ?? check.Staggered()) is { } finding
            ? $"By their {(isInPlane ? "X and Y" : "GPS")}, {finding}"
            : null;
    }

    // By its coordinates, from the end that was laid at the lesser x to the other.
    private static PlanVector Way(SeenLine row) => Math.Sign(row.Laid.Way.X) * row.Seen.Way;

    private double Along(PlanVector way) => way.Dot(axis);

    private double Left(PlanVector way) => axis.Cross(way);

    private string? Askew()
    {
        SeenLine worst = rows.OrderBy(row => Math.Abs(Along(Way(row))) / row.Length).First();
        return rows.Any(row => Math.Abs(Left(Way(row))) > row.Drift + (MostAskew * row.Length))
            ? $"the lines are not all parallel: {worst.Name} runs across others, but is laid beside them. Pipes may "
                + $"be false. {LeaveOut}"
            : null;
    }

    private string? Turned()
    {
        bool IsTurned(SeenLine row) => Along(Way(row)) < 0;
        if (Array.Find(rows, IsTurned) is not { } turned)
        {
            return null;
        }

        const string Harm = "so it is laid the wrong way round, and pipes may be false or mirrored.";
        return !rows.All(row => IsTurned(row) == ((row.Row - rows[0].Row) % 2 != 0))
            ? $"{turned.Name} was not walked the way that its row takes, {Harm} Check that no line is missing. "
                + LeaveOut
            : isZigzag
                ? $"all lines were walked the same way, but Zigzag turns every second, such as {turned.Name}, {Harm} "
                    + "Leave out Zigzag."
                : $"every second line was walked back, such as {turned.Name}, {Harm} Give Zigzag, or leave out "
                    + "LineSpacing.";
    }

    // Their order, their spacing, and the side to which they follow each other.
    private string? Across()
    {
        var ends = (From: rows[0], To: rows[^1]);
        (SeenLine From, SeenLine To)[] pairs = [.. rows.Zip(rows.Skip(1), (from, to) => (from, to))];
        double Measured((SeenLine From, SeenLine To) pair) =>
            Left(pair.To.Seen.Middle) - Left(pair.From.Seen.Middle);
        static double Error((SeenLine From, SeenLine To) pair) => Math.Max(pair.From.Error, pair.To.Error);
        static double Laid((SeenLine From, SeenLine To) pair) => pair.To.Laid.Middle.Y - pair.From.Laid.Middle.Y;

        // Each step is held against the usual one, so that a wrong spacing is not taken for a wrong order.
        double usual = Quantile.Median(pairs.Select(pair => Measured(pair) / Laid(pair)));
        double halfRow = spacing * Math.Max(1, Math.Abs(usual)) / 2;
        foreach (var pair in pairs)
        {
            if (Math.Abs(Measured(pair) - (usual * Laid(pair))) > Error(pair) + halfRow)
            {
                return InvariantText.Of(
                    $"{pair.To.Name} lies {Math.Abs(Measured(pair)):0.##} m "
                    + $"{(Measured(pair) * usual < 0 ? "before" : "after")} {pair.From.Name}, but is laid "
                    + $"{Laid(pair):0.###} m after it. A line is missing or out of order, and pipes may be false. "
                    + $"{LeaveOut}");
            }
        }

        double width = Math.Abs(Measured(ends));
        if (Math.Abs(width - Laid(ends)) > Error(ends) + (ScaleTolerance * Laid(ends)))
        {
            return InvariantText.Of(
                $"the lines lie about {spacing * width / Laid(ends):0.##} m apart, and not {spacing} m, so the angles "
                + $"of pipes and their depths are wrong. Correct LineSpacing, or leave it out.");
        }

        return Measured(ends) < -Error(ends)
            ? $"the lines follow to the right of {ends.From.Name}, but rows follow to the left, so the plan is a "
                + $"mirror image of the site. {LeaveOut}"
            : null;
    }

    private string? Staggered()
    {
        double Lead(SeenLine row) => Along(row.Seen.Middle) - row.Laid.Middle.X;
        double usual = Quantile.Median(rows.Select(Lead));
        return Array.Find(
            rows, row => Math.Abs(Lead(row) - usual) > row.Error + MostLead + (ScaleTolerance * row.Length)) is { } odd
            ? InvariantText.Of(
                $"the lines do not start level: {odd.Name} is laid {Math.Abs(Lead(odd) - usual):0.#} m along from "
                + $"where it lies, and pipes may be false. {LeaveOut}")
            : null;
    }
}
