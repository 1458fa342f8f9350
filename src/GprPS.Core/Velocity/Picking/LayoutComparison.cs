using GprPS.Core.Signal;

namespace GprPS.Core.Velocity;

/// <summary>What fewer receivers would have made of a line (Angelis et al. 2022, Near Surface Geophysics 20(5)).</summary>
internal static class LayoutComparison
{
    private const int JudgedGathers = 25;

    // A peak within this share of the full array's velocity is a reflection's.
    private const double OnTrend = 0.1;

    // Peaks below this share of a spectrum's strongest would mislead no one.
    private const double StrongPeak = 0.5;

    /// <summary>Null layouts are the paper's five.</summary>
    public static IReadOnlyList<GprLayoutComparison> Compare(
        IReadOnlyList<GprGather> gathers, IReadOnlyList<int[]>? layouts, StepContext context)
    {
        Step step = context.Begin("Compare-GprReceiverLayout", gathers[0].Line);
        int[] all = [.. gathers
            .SelectMany(gather => gather.Receivers.Zip(gather.Offsets, (receiver, offset) => (receiver, offset)))
            .OrderBy(trace => trace.offset).Select(trace => trace.receiver).Distinct()];
        (string Name, int[] Receivers)[] standard = [.. Standard(all)];
        layouts ??= [.. standard.Select(layout => layout.Receivers)];
        step.With("Layout", layouts).RequireReceivers(layouts.SelectMany(layout => layout), all);
        if (layouts.Any(layout => layout.Distinct().Count() < 2))
        {
            throw step.Fail(
                "LayoutTooSmall",
                GprErrorKind.InvalidArgument,
                "A layout needs at least two receivers.",
                "Give lists such as -Layout (1,3,5,7), (1,4,7).");
        }

        int fullFold = gathers.Max(gather => gather.Fold);
        double[] full = [.. gathers.Where(gather => gather.Fold == fullFold).Select(gather => gather.Position)];
        int count = Math.Min(JudgedGathers, full.Length);
        HashSet<double> judged = [.. Enumerable.Range(0, count).Select(i => full[((2 * i) + 1) * full.Length / (2 * count)])];
        Run reference = Process(gathers, judged, context);
        GprPeak[] echoes = reference.Velocity is { } field
            ? [.. reference.Spectra.SelectMany(StrongPeaks).Where(peak => IsOnTrend(peak, field))]
            : [];
        if (echoes.Length == 0)
        {
            throw step.Fail(
                "NoReflections",
                GprErrorKind.InvalidData,
                "The full array shows no reflection to compare layouts on.",
                "Run Set-GprTimeZero -Calibration and Remove-GprWow first, or choose a line with clear layers.");
        }

        step.Note($"Judged on {echoes.Length} reflections in {judged.Count} gathers.");
        step.Record(Provenance.Empty);
        List<GprLayoutComparison> results = [];
        foreach (int[] receivers in layouts.Select(layout => all.Intersect(layout).ToArray()))
        {
            Run run = receivers.Length == all.Length ? reference : Process(
                [.. gathers.Select(gather => gather.Select(receivers)).OfType<GprGather>()], judged, context.Muted);
            string name = standard.FirstOrDefault(layout => layout.Receivers.SequenceEqual(receivers)).Name
                ?? string.Join("+", receivers);
            GprProfile? stack = run.Velocity is null ? null : CmpStack.Of(run.Gathers, run.Velocity, context.Muted);
            results.Add(
                new(
                    name, receivers, Score(run, reference.Velocity!, echoes), run.Spectra[run.Spectra.Count / 2],
                    run.Velocity, stack, results));
        }

        return results;
    }

    /// <summary>
    /// The width at half height, in m/ns, of the highest peak near a velocity. A flank that never falls so far ends
    /// with the scan.
    /// </summary>
    public static double PeakWidth(GprSpectrum spectrum, double time, double velocity)
    {
        Sampling velocities = spectrum.Header.Velocities;
        double[] row = [.. velocities.ToArray().Select(trial => spectrum.GetValue(time, trial))];
        int from = velocities.NearestIndex(velocity * (1 - OnTrend)), to = velocities.NearestIndex(velocity * (1 + OnTrend));
        int top = Enumerable.Range(from, to - from + 1).OrderByDescending(v => row[v]).First();
        double half = row[top] / 2;
        double Flank(int direction)
        {
            for (int v = top + direction; v >= 0 && v < row.Length; v += direction)
            {
                if (row[v] < half)
                {
                    return v - (direction * (half - row[v]) / (row[v - direction] - row[v]));
                }
            }

            return direction < 0 ? 0 : row.Length - 1;
        }

        return (Flank(1) - Flank(-1)) * velocities.Interval;
    }

    private static IEnumerable<(string Name, int[] Receivers)> Standard(int[] all)
    {
        int[] Sparse(int count) => [.. Enumerable.Range(0, count)
            .Select(i => all[(int)Math.Round((double)i * (all.Length - 1) / (count - 1))])];
        yield return ("All", all);
        if (all.Length > 4)
        {
            yield return ("Near four", [.. all.Take(4)]);
            yield return ("Far four", [.. all.Skip(all.Length - 4)]);
            yield return ("Sparse four", Sparse(4));
        }

        if (all.Length > 3)
        {
            yield return ("Sparse three", Sparse(3));
        }
    }

    private static Run Process(IReadOnlyList<GprGather> gathers, HashSet<double> judged, StepContext context)
    {
        List<GprSpectrum> spectra = [];
        GprVelocityModel? velocity = AutoVelocity.Of(
            gathers, context, spectrum => spectra.AddRange(judged.Contains(spectrum.Position) ? [spectrum] : []));
        return new(gathers, spectra, velocity);
    }

    private static LayoutScore Score(Run run, GprVelocityModel reference, GprPeak[] echoes) => new(
        Quantile.Median(
            echoes.Select(
                echo => PeakWidth(
                    run.Spectra.OrderBy(spectrum => Math.Abs(spectrum.Position - echo.Position)).First(),
                    echo.Time,
                    echo.Velocity))),
        run.Spectra.Average(spectrum => StrongPeaks(spectrum).Count(peak => !IsOnTrend(peak, reference))),
        run.Velocity is { } own
            ? 100 * echoes.Average(
                echo => Math.Abs(
                    (own.GetVelocity(echo.Position, echo.Time) / reference.GetVelocity(echo.Position, echo.Time)) - 1))
            : null);

    private static IEnumerable<GprPeak> StrongPeaks(GprSpectrum spectrum) =>
        spectrum.Peaks.Where(peak => peak.Value >= StrongPeak * spectrum.Peaks[0].Value);

    private static bool IsOnTrend(GprPeak peak, GprVelocityModel field) =>
        Math.Abs((peak.Velocity / field.GetVelocity(peak.Position, peak.Time)) - 1) <= OnTrend;

    private sealed record Run(IReadOnlyList<GprGather> Gathers, List<GprSpectrum> Spectra, GprVelocityModel? Velocity);
}
