using GprPS.Core.Hyperbolas;

namespace GprPS.Core.Interpretation;

/// <summary>The way of one pipe over the plan, and the angle at which each line crosses it.</summary>
internal sealed class PipeRoute
{
    // A direction is fitted to this many crossings on each side, and to more until they span this many scatters.
    private const int LeastSide = 4, MostSide = 32;
    private const double LeastSpan = 30;

    // A curve is fitted where it takes away this many times the variance that it leaves (an F-test, at about 2%).
    private const double LeastCurvature = 10;
    private const int FewestForCurve = 5;

    // A curve's direction at its ends errs about this many times as much as a straight line's.
    private const double CurveError = 3;

    // In radians: how far a line's own heading is off.
    private const double HeadingError = 0.025;

    private readonly Crossing[] row;
    private readonly double scatter;

    /// <param name="crossings">All of the grid.</param>
    /// <param name="members">Those of this pipe, in their order but for neighbours that nearly coincide.</param>
    /// <param name="scatter">The standard deviation of a crossing's place, in m.</param>
    public PipeRoute(IReadOnlyList<Crossing> crossings, IEnumerable<int> members, double scatter)
    {
        int[] order = [.. members];
        PlanVector PlaceAt(int k) => crossings[order[Math.Clamp(k, 0, order.Length - 1)]].Place;
        for (int k = 1; k < order.Length; k++)
        {
            if ((PlaceAt(k) - PlaceAt(k - 1)).Dot(PlaceAt(k + 2) - PlaceAt(k - 3)) < 0)
            {
                (order[k - 1], order[k]) = (order[k], order[k - 1]);
            }
        }

        PlanVector way = PlaceAt(order.Length) - PlaceAt(0);
        double degrees = Math.Round(Math.Atan2(way.X, way.Y) * 180 / Math.PI);
        Members = degrees is < 0 or >= 180 ? [.. Enumerable.Reverse(order)] : order;
        Bearing = (degrees + 180) % 180;
        (row, this.scatter) = ([.. Members.Select(member => crossings[member])], scatter);
        Length = row.Zip(row.Skip(1), (from, to) => (to.Place - from.Place).Length).Sum();
    }

    /// <summary>The indexes of its crossings, from one end to the other.</summary>
    public IReadOnlyList<int> Members { get; }

    /// <summary>From its first crossing to its last, in degrees clockwise from the plan's Y axis: 0 to 179.</summary>
    public double Bearing { get; }

    /// <summary>In m.</summary>
    public double Length { get; }

    /// <summary>The angle at one of <see cref="Members"/>; null if the heading of its line is unknown.</summary>
    public CrossingAngle? AngleAt(int index)
    {
        if (row[index].Heading is null)
        {
            return null;
        }

        var (direction, error) = DirectionAt(index);
        double squareness = Math.Clamp(row[index].Squareness(direction), Crossing.LeastSquareness, 1);
        return new(Math.Acos(squareness), PlanTrack.Length(error, HeadingError));
    }

    // Least squares of the offsets from a chord, by polynomials that are orthogonal on the crossings.
    private (PlanVector Direction, double Error) DirectionAt(int index)
    {
        PlanVector[] places = Around(index);
        PlanVector chord = (places[^1] - places[0]).Unit, own = row[index].Place;
        double[] along = Centred(places.Select(place => chord.Dot(place - own)));
        double[] aside = Centred(places.Select(place => chord.Cross(place - own)));
        double spread = Dot(along, along), slope = Dot(along, aside) / spread;
        double left = Math.Max(0, Dot(aside, aside) - (slope * slope * spread)), inflation = 1;
        if (places.Length >= FewestForCurve)
        {
            double skew = along.Sum(s => s * s * s) / spread, at = along[0] - chord.Dot(places[0] - own);
            double[] bow = Centred(along.Select(s => s * (s - skew)));
            double curvature = Dot(bow, aside) / Dot(bow, bow), explained = curvature * Dot(bow, aside);
            if (explained > LeastCurvature * (left - explained) / (places.Length - 3))
            {
                (slope, inflation) = (slope + (curvature * ((2 * at) - skew)), CurveError);
                left = Math.Max(0, left - explained);
            }
        }

        // These crossings were chosen for lying in a line, so their misfit hides the grid's scatter.
        double variance = (left / (places.Length - 1)) + (scatter * scatter);
        return ((chord + (slope * chord.Left)).Unit, inflation * Math.Sqrt(variance / spread));
    }

    private PlanVector[] Around(int index)
    {
        for (int side = LeastSide; ; side *= 2)
        {
            int count = Math.Min((2 * side) + 1, row.Length), first = Math.Clamp(index - side, 0, row.Length - count);
            if (side >= MostSide || (row[first + count - 1].Place - row[first].Place).Length >= LeastSpan * scatter)
            {
                return [.. new ArraySegment<Crossing>(row, first, count).Select(crossing => crossing.Place)];
            }
        }
    }

    private static double Dot(double[] one, double[] other) => one.Zip(other, (a, b) => a * b).Sum();

    private static double[] Centred(IEnumerable<double> values)
    {
        double[] all = [.. values];
        double mean = all.Average();
        return Array.ConvertAll(all, value => value - mean);
    }
}
