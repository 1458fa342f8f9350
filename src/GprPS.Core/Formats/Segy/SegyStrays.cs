using GprPS.Core.Signal;
using Point = (double X, double Y);

namespace GprPS.Core.Formats;

/// <summary>
/// Finds coordinates where the antenna never was: the 0, 0 of an empty trace header, and short leaps off the track.
/// Lengths count in the track's usual step, so any unit will do.
/// </summary>
internal static class SegyStrays
{
    // In usual steps. A line that truly starts or ends at 0, 0 comes this near, however unevenly it was walked.
    private const double NearOrigin = 10;

    // In usual steps: more than a change of pace gives, and more than any move to another line of the survey.
    private const double Leap = 20, WildLeap = 1000;

    // A longer stretch beyond a leap is taken for real ground, unless the leap is wild.
    private const int MostStrayPlaces = 5;

    // The track has come back when it is within this share of the leap from where it left.
    private const double Return = 0.25;

    /// <summary>The indexes of the points that lie on the track. One that is not a number does not.</summary>
    public static int[] OnTrack(Point[] points)
    {
        // A place may be held for several traces.
        var places = new List<Place>();
        foreach (var i in Enumerable.Range(0, points.Length).Where(i => double.IsFinite(points[i].X + points[i].Y)))
        {
            if (places.Count == 0 || places[^1].At != points[i])
            {
                places.Add(new(points[i], []));
            }

            places[^1].Traces.Add(i);
        }

        var steps = Steps([.. places.Where(place => place.At != (0, 0))]);
        if (steps.Any(step => step > 0))
        {
            var usual = Quantile.Median(steps.Where(step => step > 0));
            places = WithoutLeaps([.. places.Where((_, i) => !IsEmpty(places, i, usual))], usual);
        }

        return [.. places.SelectMany(place => place.Traces)];
    }

    /// <summary>The points, with those off the track put between their neighbours. At least two must be on it.</summary>
    public static Point[] Fill(Point[] points, int[] onTrack)
    {
        double[] Axis(Func<Point, double> of)
        {
            var values = Polyline.Sample(onTrack, [.. onTrack.Select(i => of(points[i]))], points.Length);

            // Past an end, the slope comes from a stretch as long as the one to fill, so that rounding does not grow.
            var (first, last) = (onTrack[0], onTrack[^1]);
            double Beyond(int i, int end, int inner) => values[end] + ((values[inner] - values[end]) * (i - end) / (inner - end));
            return [.. values.Select((value, i) =>
                i < first ? Beyond(i, first, Math.Min(last, 2 * first))
                : i > last ? Beyond(i, last, Math.Max(first, (2 * last) - points.Length + 1))
                : value)];
        }

        return [.. Axis(point => point.X).Zip(Axis(point => point.Y), (x, y) => (x, y))];
    }

    private static double[] Steps(List<Place> places) => [.. places.Zip(places.Skip(1), Distance)];

    private static double Distance(Place from, Place to) => GpsTrack.Length(from.At, to.At);

    // At an end, 0, 0 is empty if it is far. Within a line, it is if the way through it is a detour.
    private static bool IsEmpty(List<Place> places, int i, double usual) => places[i].At == (0, 0)
        && (i == 0 || i == places.Count - 1
            ? Distance(places[i], places[i == 0 ? 1 : i - 1]) > NearOrigin * usual
            : Distance(places[i - 1], places[i]) + Distance(places[i], places[i + 1])
                > 2 * (Distance(places[i - 1], places[i + 1]) + (2 * usual)));

    // The longest stretch without a leap is trusted, and the track is followed from it to both ends.
    private static List<Place> WithoutLeaps(List<Place> places, double usual)
    {
        var steps = Steps(places);
        int[] starts = [0, .. Enumerable.Range(1, steps.Length).Where(i => steps[i - 1] > Leap * usual), places.Count];
        var longest = Enumerable.Range(0, starts.Length - 1).OrderByDescending(k => starts[k + 1] - starts[k]).First();
        var (anchor, length) = (starts[longest], usual * places.Count);
        var back = Follow([.. places.Take(anchor + 1).Reverse()], usual, length);
        return [.. back.Skip(1).Reverse(), .. Follow([.. places.Skip(anchor)], usual, length)];
    }

    private static IEnumerable<Place> Follow(List<Place> places, double usual, double length)
    {
        // After one search in vain for a distant return, no other is made: damaged headers leap at every trace.
        var maySearchFar = true;
        for (int i = 0, next; i < places.Count; i = next)
        {
            var here = places[i];
            yield return here;
            next = i + 1;
            if (next == places.Count || Distance(here, places[next]) is var leap && leap <= Leap * usual)
            {
                continue;
            }

            var (left, isFar) = (places.Count - next, maySearchFar && leap > WildLeap * usual);
            var back = places.FindIndex(
                next, isFar ? left : Math.Min(left, MostStrayPlaces + 1), place => Distance(here, place) < Return * leap);
            maySearchFar &= !isFar || back >= 0;

            // With no return to tell by, the last few places are strays only if they lie further off than the line is long,
            // and do not walk on from there.
            var walksOn = left > 1 && leap <= WildLeap * usual && Distance(places[next], places[next + 1]) <= Leap * usual;
            next = back >= 0 ? back : left <= MostStrayPlaces && leap > length && !walksOn ? places.Count : next;
        }
    }

    private sealed record Place(Point At, List<int> Traces);
}
