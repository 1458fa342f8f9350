namespace GprPS.Core.Signal;

/// <summary>Moves a track to a point that travels with it, such as another antenna on the same cart.</summary>
internal static class TrackShift
{
    // The heading is that of a chord, from this far behind to this far ahead: in m, and in jitters of the GPS.
    // Twenty jitters each way keep its error near 2°.
    private const double LeastReach = 1, JittersReached = 20;

    /// <summary>The table with its latitudes and longitudes moved; null if they show no direction of travel.</summary>
    public static TraceTable? InDegrees(TraceTable table, ArrayOffset offset)
    {
        (double[] latitudes, double[] longitudes) = (table.Latitudes!, table.Longitudes!);
        LocalPlane PlaneAt(int trace) => new(latitudes[trace], longitudes[trace]);
        var moves = Moves(
            GpsTrack.Of(table),
            trace => double.IsFinite(latitudes[trace] + longitudes[trace]),
            (from, to) => PlaneAt(from).ToMetres(latitudes[to], longitudes[to]),
            offset);
        var places = moves?.Select((move, trace) => PlaneAt(trace).ToDegrees(move.East, move.North)).ToList();
        return places is null ? null : table with
        {
            Latitudes = [.. places.Select(place => Math.Clamp(place.Latitude, -90, 90))],
            Longitudes = [.. places.Select(place => place.Longitude)],
        };
    }

    /// <summary>The same for X and Y.</summary>
    public static TraceTable? InPlane(TraceTable table, ArrayOffset offset)
    {
        (double[] x, double[] y) = (table.X!, table.Y!);
        var moves = Moves(
            GpsTrack.InPlane(table),
            trace => double.IsFinite(x[trace] + y[trace]),
            (from, to) => (x[to] - x[from], y[to] - y[from]),
            offset);
        return moves is null ? null : table with
        {
            X = [.. moves.Select((move, trace) => x[trace] + move.East)],
            Y = [.. moves.Select((move, trace) => y[trace] + move.North)],
        };
    }

    private static (double East, double North)[]? Moves(
        GpsTrack? track, Func<int, bool> isPlaced, Func<int, int, (double East, double North)> chord,
        ArrayOffset offset)
    {
        int[] placed = [.. Enumerable.Range(0, track?.TraceCount ?? 0).Where(isPlaced)];
        if (track?.Positions() is not { } walked || !(walked[placed[^1]] > walked[placed[0]]))
        {
            return null;
        }

        double[] distances = [.. placed.Select(trace => walked[trace])];
        double reach = Math.Max(LeastReach, JittersReached * track.Jitter);
        var moves = new (double East, double North)[track.TraceCount];
        (double East, double North) heading = (0, 0);
        foreach (int trace in placed)
        {
            var way = chord(
                placed[Bracket.Find(distances, walked[trace] - reach).Lower],
                placed[Bracket.Find(distances, walked[trace] + reach).Upper]);
            if (GpsTrack.Length((0, 0), way) is > 0 and var length)
            {
                heading = (way.East / length, way.North / length);
            }

            moves[trace] = (
                (offset.Ahead * heading.East) - (offset.Left * heading.North),
                (offset.Ahead * heading.North) + (offset.Left * heading.East));
        }

        return moves;
    }
}
