namespace GprPS.Core.Interpretation;

/// <summary>A line from end to end: as a plan lays it, and as its own coordinates saw it. All is in m.</summary>
/// <param name="Name">That of the line.</param>
/// <param name="Row">From 0.</param>
/// <param name="Laid">On the plan.</param>
/// <param name="Seen">By its coordinates, in their own plane.</param>
/// <param name="Error">How far those may be off from the coordinates of other lines.</param>
internal sealed record SeenLine(string Name, int Row, SeenLine.Stretch Laid, SeenLine.Stretch Seen, double Error)
{
    // How far the error of a plain GPS wanders during one line. Most of it lasts, and so shows no false direction.
    private const double Wander = 2;

    // RTK or a prism, with the sway of its pole.
    private const double SurveyedError = 0.1;

    // A track whose length is within this share of the line's was neither frozen nor thrown by a jump.
    private const double LengthTolerance = 0.25;

    public double Length => Laid.Way.Length;

    /// <summary>How far its end may be off from its start.</summary>
    public double Drift => Math.Min(Error, Wander);

    /// <summary>
    /// Those of the lines whose GPS, or X and Y, are good enough to tell their direction. The channels of an array
    /// count as one.
    /// </summary>
    public static SeenLine[] Of(IReadOnlyList<SlicedLine> lines, IReadOnlyList<PlanTrack> laid, bool byGps)
    {
        int[] known = [.. Enumerable.Range(0, lines.Count)
            .Where(k => byGps ? PlanLayout.HasGps(lines[k].Table) : lines[k].IsInSitePlane)];
        TraceTable[] tables = [.. known.Select(k => lines[k].Table)];
        PlanTrack[] own = known.Length == 0 ? []
            : byGps ? PlanLayout.GpsTracks(tables).Tracks
            : [.. tables.Select(table => new PlanTrack(table.X!, table.Y!))];
        return
        [
            .. known.Select((k, i) => Of(lines[k], laid[k], own[i], byGps ? ErrorOf(lines[k].GpsGrade) : SurveyedError))
                .OfType<SeenLine>()
                .Where(line => line.Length > 2 * line.Drift
                    && Math.Abs(line.Seen.Way.Length - line.Length) < LengthTolerance * line.Length)
                .GroupBy(line => line.Row)
                .Select(channels => channels.First() with
                {
                    Laid = Stretch.Mean([.. channels.Select(line => line.Laid)]),
                    Seen = Stretch.Mean([.. channels.Select(line => line.Seen)]),
                }),
        ];
    }

    // The most that two lines of one survey are commonly off from each other.
    private static double ErrorOf(GpsGrade? grade) => grade switch
    {
        GpsGrade.Rtk => SurveyedError,
        GpsGrade.FloatRtk => 2,
        GpsGrade.Differential => 5,
        _ => 10,
    };

    private static SeenLine? Of(SlicedLine line, PlanTrack laid, PlanTrack own, double error)
    {
        if (own.Placed.Where(trace => !double.IsNaN(laid.X[trace])).ToArray() is not [var from, .., var to])
        {
            return null;
        }

        Stretch Of(PlanTrack track) => new(
            new((track.X[from] + track.X[to]) / 2, (track.Y[from] + track.Y[to]) / 2),
            new(track.X[to] - track.X[from], track.Y[to] - track.Y[from]));
        return new(line.Name, line.Row, Of(laid), Of(own), error);
    }

    /// <param name="Middle">Halfway between its ends.</param>
    /// <param name="Way">From its first trace to its last.</param>
    internal sealed record Stretch(PlanVector Middle, PlanVector Way)
    {
        public static Stretch Mean(Stretch[] all) =>
            all[0] with { Middle = new(all.Average(one => one.Middle.X), all.Average(one => one.Middle.Y)) };
    }
}
