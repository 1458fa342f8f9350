using GprPS.Core.Signal;

namespace GprPS.Core.Interpretation;

/// <summary>A line of a plan or, where it was walked up and down, one of its passes.</summary>
/// <param name="Line">The index of its line.</param>
/// <param name="FirstTrace">Where in that line it starts.</param>
/// <param name="Track">The places of its own traces.</param>
internal sealed record PlanPass(int Line, int FirstTrace, PlanTrack Track)
{
    /// <summary>Whether it runs across most of the others.</summary>
    public bool IsCrossing { get; init; }

    /// <summary>The usual distance between the passes that run its way, in m.</summary>
    public double Spacing { get; init; }

    /// <summary>
    /// Sorts passes into the two directions of a grid, and gives each the spacing of its own direction, up to the
    /// widest.
    /// </summary>
    public static PlanPass[] Arrange(PlanPass[] passes, double widest)
    {
        // A few tie lines lie far apart, and say nothing of all the ground between them.
        const double WidestCrossing = 2;

        (double X, double Y)[] chords = [.. passes.Select(pass => pass.Track.Chord)];
        double[] lengths = [.. chords.Select(chord => PlanTrack.Length(chord.X, chord.Y))];

        // The mean of four times each bearing finds the axes of a grid, whichever of them and which way a line runs.
        double[] bearings = [.. chords.Select(chord => Math.Atan2(chord.Y, chord.X))];
        double Sum(Func<double, double> wave) => bearings.Select((bearing, k) => lengths[k] * wave(bearing)).Sum();
        double axis = Math.Atan2(Sum(bearing => Math.Sin(4 * bearing)), Sum(bearing => Math.Cos(4 * bearing))) / 4;
        double Alongness(double bearing) => Math.Cos(2 * (bearing - axis));
        int main = Sum(bearing => Math.Sign(Alongness(bearing))) < 0 ? -1 : 1;
        passes = [.. passes.Select((pass, k) => pass with { IsCrossing = main * Alongness(bearings[k]) < 0 })];

        double SpacingOf(bool isCrossing) =>
            UsualSpacing([.. passes.Where(pass => pass.IsCrossing == isCrossing).Select(pass => pass.Track)]);
        double along = Math.Min(widest, SpacingOf(false));
        double across =
            SpacingOf(true) is < double.MaxValue and var own ? Math.Min(own, WidestCrossing * along) : along;
        return [.. passes.Select(pass => pass with { Spacing = pass.IsCrossing ? Math.Min(widest, across) : along })];
    }

    /// <summary>
    /// From points on some tracks to the nearest other one on each side; without another, the largest number. The upper
    /// quartile, because tracks that a GPS has bent are close by accident.
    /// </summary>
    public static double UsualSpacing(PlanTrack[] tracks)
    {
        const int LinesAsked = 12, PointsAsked = 5;
        if (tracks.Length < 2)
        {
            return double.MaxValue;
        }

        var distances = new List<double>();
        for (int line = 0; line < tracks.Length; line += Math.Max(1, tracks.Length / LinesAsked))
        {
            PlanTrack track = tracks[line];
            var chord = track.Chord;
            int[] placed = [.. track.Placed];
            for (int point = 0; point < PointsAsked; point++)
            {
                int trace = placed[(int)((point + 0.5) / PointsAsked * placed.Length)];
                distances.AddRange(tracks.Where(other => !ReferenceEquals(other, track))
                    .Select(other => Nearest(other, track.X[trace], track.Y[trace]))
                    .GroupBy(way => (chord.X * way.Y) - (chord.Y * way.X) > 0)
                    .Select(side => side.Min(way => PlanTrack.Length(way.X, way.Y))));
            }
        }

        return Quantile.Of(distances, 0.75);
    }

    // The way from a place to the nearest trace of a track.
    private static (double X, double Y) Nearest(PlanTrack track, double x, double y) => track.Placed
        .Select(trace => (X: track.X[trace] - x, Y: track.Y[trace] - y))
        .Aggregate((best, way) => (way.X * way.X) + (way.Y * way.Y) < (best.X * best.X) + (best.Y * best.Y)
            ? way
            : best);
}
