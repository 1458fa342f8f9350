using System.Runtime.CompilerServices;
using GprPS.Core.Signal;

namespace GprPS.Core.Velocity;

/// <summary>Picks a line's gather spectra, each after averaging with its neighbours.</summary>
/// <remarks>
/// The rays of one gather cross ground as wide as the array, so stacking velocities hold no finer detail along the line.
/// Averaging within that width costs no resolution, and removes most spurious peaks of a low fold.
/// </remarks>
internal sealed class GatherPicker : IVelocityPicker
{
    private const int MostNeighbours = 16;
    private const int KnotsPerWindow = 4;

    // Noise alone just clears the threshold here and there, and never by this share of what is left above it.
    private const double WeakestEcho = 0.11;
    private const double LowConfidence = 0.2;

    // In m/ns. What is faster than dry snow came through the air: the air wave, its ringing, or echoes of trees and walls.
    private const double DrySnow = 0.24;
    private const double FasterThanSoil = 0.2;

    private readonly SpectrumHeader header;
    private readonly PickerSettings settings;
    private readonly Sampling times;
    private readonly int firstSample;
    private readonly int stride;
    private readonly double lastTime;
    private readonly ReweightedPicks picker;
    private readonly List<Panel> held = [];
    private readonly List<(double Position, int Fold, double Threshold, VelocityColumn? Column)> picked = [];
    private readonly float[] mean;
    private int centre;
    private double reach;

    public GatherPicker(SpectrumHeader header, PickerSettings settings)
    {
        this.header = header;
        this.settings = settings with
        {
            VelocityThreshold = settings.VelocityThreshold ?? 0.05,
            Smoothing = settings.Smoothing ?? (0.4 * header.Window),
            Iterations = settings.Iterations ?? 10,
        };
        stride = Math.Max(1, (int)((header.Window / KnotsPerWindow / header.Times.Interval) + 1e-6));
        firstSample = header.Moveout == GprMoveout.Linear ? 0 : header.Times.NearestIndex(0);
        times = new(
            header.Times[firstSample],
            stride * header.Times.Interval,
            ((header.Times.Count - 1 - firstSample) / stride) + 1);

        // A later line is the tangent to a reflection, which is faster than the ground.
        lastTime = (header.Moveout == GprMoveout.Linear ? header.DirectWaveEnd : null) ?? double.PositiveInfinity;
        picker = new(
            times, header.Window, this.settings.VelocityThreshold.Value, this.settings.Smoothing.Value,
            this.settings.Iterations.Value, settings.SurfaceVelocity);
        mean = new float[times.Count * header.Velocities.Count];
    }

    public void Add(GprSpectrum spectrum)
    {
        reach = Math.Max(reach, spectrum.Header.Spread / 2);
        held.Add(new(spectrum.Position, spectrum.Header, Rows(spectrum)));
        while (Math.Abs(spectrum.Position - held[centre].Position) > reach || held.Count - 1 - centre >= MostNeighbours)
        {
            PickNext();
        }
    }

    public GprVelocityModel? Finish(Step step)
    {
        while (centre < held.Count)
        {
            PickNext();
        }

        int fullFold = picked.Max(gather => gather.Fold);
        step.With(
            "SemblanceThreshold",
            Math.Round(
                picked.Where(gather => gather.Fold == fullFold).Min(gather => gather.Threshold),
                3)).With("VelocityThreshold",
            settings.VelocityThreshold)
            .With("Smoothing", settings.Smoothing).With("Iterations", settings.Iterations)
            .With("SurfaceVelocity", settings.SurfaceVelocity);

        // At the ends of a line a gather has only the near or only the far offsets, and too few of them.
        var sorted = picked.OrderBy(gather => gather.Position).ToArray();
        var usable = sorted.Where(gather => gather.Column is not null && 2 * gather.Fold > fullFold).ToArray();
        if (usable.Length == 0)
        {
            step.Warn(
                NoticeKinds.NoVelocity,
                "No velocity could be picked: no echo stands out in the spectra. Check time zero, run Remove-GprWow "
                + "and Invoke-GprTraceBalance first, or lower -SemblanceThreshold.");
            return null;
        }

        double[] places = [.. usable.Select(gather => gather.Position)];
        double[] values = new double[sorted.Length * times.Count], confidences = new double[values.Length];
        for (int g = 0; g < sorted.Length; g++)
        {
            var between = Bracket.Find(places, sorted[g].Position);
            double trust = places[between.Lower] == sorted[g].Position ? (double)sorted[g].Fold / fullFold : 0;
            VelocityColumn left = usable[between.Lower].Column!, right = usable[between.Upper].Column!;
            for (int i = 0; i < times.Count; i++)
            {
                values[(g * times.Count) + i] = between.Blend(left.Values[i], right.Values[i]);
                confidences[(g * times.Count) + i] = Math.Min(1, trust * left.Confidences[i]);
            }
        }

        step.Note(
            $"Picked {usable.Length} of {sorted.Length} gathers; "
            + $"the others take their neighbours' velocities, with confidence 0.");
        if (2 * usable.Count(gather => gather.Column!.Confidences.Max() >= LowConfidence) < sorted
            .Count(gather => 2 * gather.Fold > fullFold))
        {
            step.Warn(
                NoticeKinds.UncertainVelocity,
                "The velocities are uncertain: most gathers show no clear echo. "
                + "Look at the spectra and the confidence before you use them.");
        }

        if (header.Moveout == GprMoveout.Linear)
        {
            string meaning = header.DirectWaveEnd is null
                ? "Without a time zero the ground wave cannot be told from reflections, whose slopes in a linear scan "
                    + "are too fast. Run Set-GprTimeZero first."
                : "A linear scan gives only the ground wave's velocity, that of the top of the ground, and the model "
                    + "holds it at all times.";
            step.Warn(
                NoticeKinds.UncertainVelocity,
                $"{meaning} For RMS velocities at depth, use Invoke-GprSemblance -Moveout Hyperbolic or Combined.");
        }

        if (values.Max() > FasterThanSoil)
        {
            step.Warn(
                NoticeKinds.UncertainVelocity,
                $"Picked velocities reach {values.Max()} m/ns, faster than soil, rock or ice. "
                + $"Unless the ground is snow, these echoes came through the air: leave them out with -Mute.");
        }

        return new(
            header.Line, GprVelocityKind.Rms, [.. sorted.Select(gather => gather.Position)], times.ToArray(), values,
            confidences, Provenance.Empty, header.WaveletDelay);
    }

    /// <summary>All velocities of one knot, then the next. The window makes finer steps in time redundant.</summary>
    [MethodImpl(Kernel.Hot)]
    private float[] Rows(GprSpectrum spectrum)
    {
        int count = header.Velocities.Count;
        float[] rows = centre > MostNeighbours ? Recycle() : new float[mean.Length];
        for (int v = 0; v < count; v++)
        {
            float[] column = spectrum.Columns[v];
            for (int at = v, sample = firstSample; at < rows.Length; at += count, sample += stride)
            {
                rows[at] = column[sample];
            }
        }

        return rows;
    }

    private float[] Recycle()
    {
        float[] rows = held[0].Rows;
        held.RemoveAt(0);
        centre--;
        return rows;
    }

    private void PickNext()
    {
        Panel middle = held[centre];
        double[] weights = [.. held.Select((panel, i) => Math.Abs(i - centre) > MostNeighbours ? 0
            : Math.Pow(panel.Header.Fold, 2)
                * Math.Max(0, 1 - (Math.Abs(panel.Position - middle.Position) / Math.Max(reach, 1e-9))))];
        double total = weights.Sum();
        centre++;
        if (total == 0)
        {
            picked.Add((middle.Position, 0, 1, null));
            return;
        }

        Array.Clear(mean, 0, mean.Length);
        foreach (int i in Enumerable.Range(0, held.Count).Where(i => weights[i] > 0))
        {
            Kernel.AddScaled(mean, held[i].Rows, (float)(weights[i] / total));
        }

        double background = held.Select((panel, i) => weights[i] * panel.Header.Background).Sum() / total;
        double threshold = settings.SemblanceThreshold
            ?? NoiseCeiling(background, total * total / weights.Sum(weight => weight * weight));
        List<Ridge>[] ridges = [.. Enumerable.Range(0, times.Count).Select(i => times[i] > lastTime
            ? []
            : Ridge.Find(mean.Row(i, header.Velocities.Count), header.Velocities, threshold, DrySnow))];
        bool hasEcho = settings.SemblanceThreshold is not null
            || ridges.Any(row => row.Exists(ridge => ridge.Quality >= WeakestEcho));
        picked.Add((middle.Position, middle.Header.Fold, threshold, hasEcho ? picker.Pick(ridges) : null));
    }

    /// <summary>
    /// Four standard deviations above the semblance of noise, whose window holds about three independent samples.
    /// </summary>
    private static double NoiseCeiling(double background, double gathers)
    {
        double deviation = background * Math.Sqrt(2 * (1 - background) / (3 * gathers));
        return Math.Min(background + Math.Max(0.1, 4 * deviation), Math.Clamp(background + 0.15, 0.7, 0.95));
    }

    private sealed record Panel(double Position, SpectrumHeader Header, float[] Rows);
}
