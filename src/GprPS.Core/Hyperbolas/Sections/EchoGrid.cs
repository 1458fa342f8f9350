namespace GprPS.Core.Hyperbolas;

/// <summary>
/// Columns and rows over a line that follow the wavelength and not the instrument. Sections are cut from it a stretch
/// at a time, and a column is the same in whichever stretch it lies.
/// </summary>
internal sealed class EchoGrid
{
    /// <summary>Of ordinary ground. The steepest flank in wet clay still has two columns to a cycle.</summary>
    public const int ColumnsPerWavelength = 10;

    // In periods before the direct wave's centre: all of its rise.
    private const double Lead = 1;

    private readonly EchoLine line;
    private readonly AnalyticFilter filter;

    /// <param name="line">The line.</param>
    /// <param name="scale">Its period, and where its rows start.</param>
    /// <param name="rowsPerPeriod">Four hold the whole band.</param>
    /// <param name="along">The columns. By default centred on the line, so that reversing it mirrors them.</param>
    /// <param name="periods">How far below the direct wave the rows go, if the record does.</param>
    public EchoGrid(
        EchoLine line, EchoScale scale, int rowsPerPeriod, Sampling? along = null, double periods = double.MaxValue)
    {
        (this.line, Scale) = (line, scale);
        Along = along ?? Centred(line.Traces, scale.Wavelength / ColumnsPerWavelength);
        double interval = scale.Period / rowsPerPeriod;
        double first = Math.Ceiling(Math.Max((line.Times.Start - scale.Origin) / interval, -Lead * rowsPerPeriod));
        double last = Math.Floor(Math.Min((line.Times.Last - scale.Origin) / scale.Period, periods) * rowsPerPeriod);
        Times = new Sampling(scale.Origin + (first * interval), interval, (int)Math.Max(0, last - first + 1));
        filter = new AnalyticFilter(line.Times, Times, scale.Period);
    }

    public EchoScale Scale { get; }

    /// <summary>In m.</summary>
    public Sampling Along { get; }

    /// <summary>In ns.</summary>
    public Sampling Times { get; }

    /// <summary>
    /// The least width of the kernel that mixes traces into a column, in m. Wider ones mute steep dips.
    /// </summary>
    public double Blur { get; init; }

    /// <summary>The columns from the first up to the end, as far as the grid has them.</summary>
    public EchoSection Cut(int first, int end)
    {
        (first, end) = (Math.Max(first, 0), Math.Min(end, Along.Count));
        var section = new EchoSection(first, new(Along[first], Along.Interval, end - first), Times, Scale.Period);
        float[] trace = new float[line.Times.Count];
        for (int column = 0; column < end - first; column++)
        {
            if (section.IsLive[column] = line.Interpolate(Along[first + column], Math.Max(Along.Interval, Blur), trace))
            {
                filter.Apply(trace, section.Real(column), section.Imaginary(column));
            }
        }

        return section;
    }

    /// <summary>Columns that cover the traces, with as many beyond the one end as beyond the other.</summary>
    public static Sampling Centred(Sampling traces, double spacing)
    {
        double length = traces.Last - traces.Start;
        int count = (int)Math.Ceiling(((length / spacing) + 1) / Level.NodeSpacing) * Level.NodeSpacing;
        return new(traces.Start + ((length - ((count - 1) * spacing)) / 2), spacing, count);
    }
}
