namespace GprPS.Core.Imaging;

/// <summary>The weights of an uneven line's traces in a sum along it.</summary>
internal static class TraceWidths
{
    // Nine steps in ten are no longer than the usual one. The median would be that of a stop, on a line with many.
    private const double UsualShare = 0.9;
    private const double GapInSteps = 3;

    // Traces a quarter of a wavelength apart still sample every flank.
    private const double GapInWavelengths = 0.25;

    /// <summary>The length of line that each trace covers: half the way to each neighbour, and half a usual step into a gap.</summary>
    public static double[] Of(Step step, double[] positions, double wavelength)
    {
        double[] steps = [.. positions.Skip(1).Select((position, i) => Math.Abs(position - positions[i]))];
        double[] sorted = [.. steps.Where(length => length > 0).OrderBy(length => length)];
        double usual = sorted[(int)(UsualShare * (sorted.Length - 1))], longest = Math.Max(GapInSteps * usual * (1 + 1e-6), GapInWavelengths * wavelength);
        if (sorted[^1] > longest)
        {
            int widest = Array.IndexOf(steps, sorted[^1]);
            step.Warn($"The line has {steps.Count(length => length > longest)} gap(s) with no traces, the widest from {positions[widest]} to {positions[widest + 1]} m. "
                + $"Echoes that a gap cuts off focus poorly and leave smiles: do not trust targets beside it, or record that stretch again.");
        }

        double Half(int i) => i < 0 || i == steps.Length ? 0 : (steps[i] > longest ? usual : steps[i]) / 2;
        return [.. positions.Select((_, i) => Half(i - 1) + Half(i))];
    }
}
