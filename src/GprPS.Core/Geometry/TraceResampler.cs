using GprPS.Core.Signal;

namespace GprPS.Core.Geometry;

/// <summary>Makes the traces that would have been recorded at other positions along the line.</summary>
internal static class TraceResampler
{
    /// <summary>The profile must have positions, in any order. The new ones must only rise or only fall.</summary>
    public static GprProfile At(GprProfile profile, double[] positions, StepContext context)
    {
        double[] old = profile.Table.Positions!;
        int[] order = [.. Enumerable.Range(0, old.Length).OrderBy(i => old[i])];
        double[] sorted = [.. order.Select(i => old[i])];
        var (knots, data, blanks) = MergeCoincident(profile, order, sorted);
        TraceTable table = Resample(profile.Table.Select(order), positions) with
        {
            Blanks = blanks is null ? null : Spread(blanks, knots, positions),
        };
        return profile.With(Pchip.Interpolate(data, knots, positions, context), table: table);
    }

    /// <summary>A trace that is partly made of a blank one lacks part of its direct wave, and so is blank too.</summary>
    private static bool[] Spread(bool[] blanks, double[] knots, double[] positions) =>
        [.. positions.Select(position => Bracket.Find(knots, position))
            .Select(place => place.Blend(blanks[place.Lower] ? 1 : 0, blanks[place.Upper] ? 1 : 0) > 1e-3)];

    /// <summary>Traces at one place, as from a stop, become the mean of those that are not blank.</summary>
    private static (double[] Knots, float[] Data, bool[]? Blanks) MergeCoincident(
        GprProfile profile, int[] order, double[] sorted)
    {
        const double SamePlace = 1e-6;
        List<int> starts = [0];
        for (int i = 1; i < sorted.Length; i++)
        {
            if (sorted[i] - sorted[starts[^1]] > SamePlace)
            {
                starts.Add(i);
            }
        }

        if (starts.SequenceEqual(order))
        {
            return (sorted, profile.Data, profile.Table.Blanks);
        }

        float[] data = new float[starts.Count * profile.SampleCount];
        bool[] blanks = new bool[starts.Count];
        for (int knot = 0; knot < starts.Count; knot++)
        {
            int end = knot + 1 < starts.Count ? starts[knot + 1] : order.Length;
            int[] live = Array.FindAll(
                order.AsSpan(starts[knot], end - starts[knot]).ToArray(), trace => !profile.IsBlank(trace));
            blanks[knot] = live.Length == 0;
            foreach (int trace in live)
            {
                Kernel.AddScaled(data.Row(knot, profile.SampleCount), profile.Trace(trace), 1f / live.Length);
            }
        }

        return ([.. starts.Select(i => sorted[i])], data, profile.Table.Blanks is null ? null : blanks);
    }

    private static TraceTable Resample(TraceTable table, double[] positions)
    {
        double[] old = table.Positions!;
        Bracket[] places = [.. positions.Select(position => Bracket.Find(old, position))];
        double[]? Blend(double[]? column) => column is null ? null : [.. places.Select(place => place.Of(column))];

        // A flag goes to the one nearest new trace, so that it is neither lost nor doubled.
        double direction = positions[^1] < positions[0] ? -1 : 1;
        double[] rising = [.. positions.Select(position => direction * position)];
        double slack = Math.Max(old[^1] - old[0], rising[^1] - rising[0])
            / Math.Max(1, Math.Min(old.Length, rising.Length) - 1);
        bool[]? Move(bool[]? flags)
        {
            bool[]? moved = flags is null ? null : new bool[positions.Length];
            for (int i = 0; i < flags?.Length; i++)
            {
                int nearest = Bracket.Find(rising, direction * old[i]).Nearest;
                moved![nearest] |= flags[i] && Math.Abs(positions[nearest] - old[i]) <= slack;
            }

            return moved;
        }

        return table.Select([.. places.Select(place => place.Nearest)]) with
        {
            Positions = positions,
            Extent = table.Extent,
            Offsets = Blend(table.Offsets),
            Latitudes = Blend(table.Latitudes),
            Longitudes = table.Longitudes is { } east
                ? [.. places.Select(
                    place => LocalPlane.Wrap(
                        place.Blend(
                            east[place.Lower],
                            east[place.Lower] + LocalPlane.Wrap(east[place.Upper] - east[place.Lower]))))]
                : null,
            X = Blend(table.X),
            Y = Blend(table.Y),
            Elevations = Blend(table.Elevations),
            Marks = Move(table.Marks),
            Fixes = Move(table.Fixes),
        };
    }
}
