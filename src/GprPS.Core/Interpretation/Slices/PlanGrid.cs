namespace GprPS.Core.Interpretation;

/// <summary>
/// Says which traces make each cell of a plan. A line reaches sideways only, with a weight that falls to zero at the
/// next line: detail along the lines is kept, and nothing is painted past their ends or over a missing one.
/// Lines see a bar that they cross, and hardly one that they follow. So each direction of a grid makes its own picture,
/// and a cell takes the stronger of the two.
/// </summary>
internal sealed class PlanGrid
{
    // In line spacings. Over a half, so that uneven lines still meet; under one, so that a missing line leaves a gap.
    private const double Cover = 0.75;

    private readonly List<(int Line, int FirstTrace, int TraceCount)> runs = [];
    private readonly List<Share> mainShares = [], crossingShares = [];

    public PlanGrid(PlanLayout layout, Sampling x, Sampling y, double traceStep, StepContext context)
    {
        (X, Y) = (x, y);
        foreach (PlanPass pass in layout.Passes)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            AddPass(pass, Math.Max(traceStep, x.Interval));
        }
    }

    public Sampling X { get; }

    public Sampling Y { get; }

    /// <summary>The cells of one slice, row after row. NaN is a gap.</summary>
    public float[] Fill(IReadOnlyList<SlicedLine> lines, int slice)
    {
        float[] means = [.. runs.Select(run => lines[run.Line].Mean(slice, run.FirstTrace, run.TraceCount))];
        float[] values = Blend(mainShares, means);
        float[] crossing = crossingShares.Count > 0 ? Blend(crossingShares, means) : [];
        for (int cell = 0; cell < crossing.Length; cell++)
        {
            values[cell] = float.IsNaN(values[cell]) || crossing[cell] > values[cell] ? crossing[cell] : values[cell];
        }

        return values;
    }

    private float[] Blend(List<Share> shares, float[] means)
    {
        float[] values = new float[X.Count * Y.Count], weights = new float[values.Length];
        bool[] covered = new bool[values.Length];
        foreach (var (cell, run, weight) in shares)
        {
            if (!float.IsNaN(means[run]))
            {
                values[cell] += weight * means[run];
                weights[cell] += weight;
                covered[cell] |= weight >= 1 - Cover;
            }
        }

        for (int cell = 0; cell < values.Length; cell++)
        {
            values[cell] = covered[cell] ? values[cell] / weights[cell] : float.NaN;
        }

        return values;
    }

    private void AddPass(PlanPass pass, double step)
    {
        double spacing = Math.Max(pass.Spacing, X.Interval);
        int firstRun = runs.Count;
        PlanTrack points = AddRuns(pass);
        var nearest = new Dictionary<int, (int Run, double Distance, double Across)>();
        for (int point = 0; point < points.X.Length; point++)
        {
            (double x, double y) = (points.X[point], points.Y[point]);
            var heading = points.Heading(point, spacing);
            var (firstColumn, columns) = X.Between(x - spacing, x + spacing);
            var (firstRow, rows) = Y.Between(y - spacing, y + spacing);
            for (int row = firstRow; row < firstRow + rows; row++)
            {
                for (int column = firstColumn; column < firstColumn + columns; column++)
                {
                    double dx = X[column] - x, dy = Y[row] - y;
                    double along = Math.Abs((dx * heading.X) + (dy * heading.Y)), across = Math.Abs((dx * heading.Y) - (dy * heading.X));

                    // The strip widens a little, to close the wedges on the outside of a bend.
                    if (along <= step + (across / 5) && across < spacing)
                    {
                        int cell = (row * X.Count) + column;
                        double distance = PlanTrack.Length(dx, dy);
                        if (!nearest.TryGetValue(cell, out var best) || distance < best.Distance)
                        {
                            nearest[cell] = (firstRun + point, distance, across);
                        }
                    }
                }
            }
        }

        (pass.IsCrossing ? crossingShares : mainShares).AddRange(
            nearest.Select(pair => new Share(pair.Key, pair.Value.Run, (float)(1 - (pair.Value.Across / spacing)))));
    }

    // Traces that fall within one cell of each other are averaged, so that none is lost between cells.
    private PlanTrack AddRuns(PlanPass pass)
    {
        PlanTrack track = pass.Track;
        List<double> xs = [], ys = [];
        for (int first = 0, end; first < track.X.Length; first = end)
        {
            end = first + 1;
            while (end < track.X.Length && track.Distance(first, end) < 0.75 * X.Interval)
            {
                end++;
            }

            if (!double.IsNaN(track.X[first]))
            {
                runs.Add((pass.Line, pass.FirstTrace + first, end - first));
                xs.Add((track.X[first] + track.X[end - 1]) / 2);
                ys.Add((track.Y[first] + track.Y[end - 1]) / 2);
            }
        }

        return new([.. xs], [.. ys]);
    }

    private readonly record struct Share(int Cell, int Run, float Weight);
}
