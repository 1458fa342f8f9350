using GprPS.Core.Signal;

namespace GprPS.Core.Geometry;

/// <summary>
/// Finds the passes of a line that was walked up and down, or round corners. The track is reduced to straight legs;
/// legs of one direction make a stretch; and a stretch is a pass unless it only leads from one pass to the next.
/// </summary>
internal sealed class Passes
{
    // In m, and in jitters of the GPS: how far a walk strays from a straight leg.
    private const double LeastTolerance = 0.05, JittersTolerated = 4;

    // In m, and in those tolerances. A shorter stretch is a stumble, or a leap of the GPS.
    private const double ShortestPass = 1, TolerancesInPass = 5;

    // Fewer could not hold a hyperbola. A GPS that drifts while a wheel stands still gives such stretches.
    private const int FewestTraces = 20;

    // In m. A longer way across is worth keeping as a pass of its own.
    private const double LongestTurn = 10;

    // Under 45°, so that a square corner parts two stretches even where the GPS has cut it.
    private static readonly double SameWay = Math.Cos(40 * Math.PI / 180);

    // A short leg that leaves its pass by more than 15° is the start of the turn.
    private static readonly double Straight = Math.Cos(15 * Math.PI / 180);

    private readonly GpsTrack track;
    private readonly List<int> corners;
    private readonly double shortest;

    private Passes(GpsTrack track)
    {
        double tolerance = Math.Max(LeastTolerance, JittersTolerated * track.Jitter);
        (this.track, corners) = (track, track.Corners(tolerance));
        shortest = Math.Max(ShortestPass, TolerancesInPass * tolerance);
    }

    /// <summary>The traces of each pass, without those of the turns. Null for a line without coordinates.</summary>
    public static (int First, int End)[]? Of(GprProfile profile) =>
        Of(profile.IsInSitePlane ? GpsTrack.InPlane(profile.Table) : GpsTrack.Of(profile.Table));

    public static (int First, int End)[]? Of(GpsTrack? track) => track is null ? null : new Passes(track).Find();

    private (int First, int End)[] Find()
    {
        List<Stretch> passes = Merge(Choose(Stretches()));
        var found = new List<(int First, int End)>();
        int first = 0;
        foreach (var (before, after) in passes.Zip(passes.Skip(1), (before, after) => (before, after)))
        {
            // Only a U-turn is left out. The traces of a corner or a curve go to the passes on each side.
            bool isUTurn = Cosine(before, after) < -SameWay;
            int end = TraceAt(before.To - (isUTurn && Bends(before, before.To - 1) ? 1 : 0));
            int next = TraceAt(after.From + (isUTurn && Bends(after, after.From) ? 1 : 0));
            found.Add((first, isUTurn ? end : (end + next) / 2));
            first = isUTurn ? next : (end + next) / 2;
        }

        return [.. found, (first, track.TraceCount)];
    }

    // The longest leg that is left sets a direction, and takes its neighbours while they keep to it.
    private List<Stretch> Stretches()
    {
        bool[] isTaken = new bool[corners.Count - 1];
        var stretches = new List<Stretch>();
        foreach (Stretch seed in Enumerable.Range(0, isTaken.Length).Select(Leg).OrderByDescending(Length))
        {
            bool Follows(int leg) =>
                leg >= 0 && leg < isTaken.Length && !isTaken[leg] && Cosine(Leg(leg), seed) > SameWay;
            if (isTaken[seed.From])
            {
                continue;
            }

            var (from, to) = seed;
            while (Follows(from - 1))
            {
                from--;
            }

            while (Follows(to))
            {
                to++;
            }

            isTaken.AsSpan(from, to - from).Fill(true);
            stretches.Add(new(from, to));
        }

        return stretches;
    }

    private List<Stretch> Choose(List<Stretch> stretches)
    {
        var passes = new List<Stretch>();
        foreach (Stretch stretch in stretches.OrderByDescending(Length)
            .Where(each => Length(each) >= shortest && TraceAt(each.To) - TraceAt(each.From) >= FewestTraces))
        {
            int at = passes.Count(pass => pass.From < stretch.From);
            bool isTurn = at > 0 && at < passes.Count
                && Math.Abs(Cosine(stretch, passes[at - 1])) < SameWay
                && Math.Abs(Cosine(stretch, passes[at])) < SameWay
                && Length(stretch) < Math.Min(LongestTurn, Math.Max(Length(passes[at - 1]), Length(passes[at])) / 2);
            if (!isTurn)
            {
                passes.Insert(at, stretch);
            }
        }

        return passes;
    }

    // A step round a tree leaves the pass as it is.
    private List<Stretch> Merge(List<Stretch> passes)
    {
        var merged = new List<Stretch>();
        foreach (Stretch pass in passes)
        {
            if (merged is [.., var last] && Cosine(last, pass) > SameWay)
            {
                merged[^1] = last with { To = pass.To };
            }
            else
            {
                merged.Add(pass);
            }
        }

        return merged;
    }

    // Under a third of the pass, so that something is left when both ends bend.
    private bool Bends(Stretch pass, int leg) =>
        Length(Leg(leg)) < Math.Min(shortest, Length(pass) / 3) && Cosine(Leg(leg), pass) < Straight;

    private int TraceAt(int corner) => track.Traces[corners[corner]];

    private static Stretch Leg(int corner) => new(corner, corner + 1);

    private (double East, double North) Chord(Stretch stretch)
    {
        var (from, to) = (track.Points[corners[stretch.From]], track.Points[corners[stretch.To]]);
        return (to.East - from.East, to.North - from.North);
    }

    private double Length(Stretch stretch) => GpsTrack.Length((0, 0), Chord(stretch));

    private double Cosine(Stretch one, Stretch other)
    {
        var (a, b) = (Chord(one), Chord(other));
        return ((a.East * b.East) + (a.North * b.North)) / (Length(one) * Length(other));
    }

    /// <summary>The legs from one corner to a later one.</summary>
    private readonly record struct Stretch(int From, int To);
}
