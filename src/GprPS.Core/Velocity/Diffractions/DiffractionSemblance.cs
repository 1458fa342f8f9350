using System.Runtime.CompilerServices;
using GprPS.Core.Signal;

namespace GprPS.Core.Velocity;

/// <summary>Weighted diffraction semblance (Liu, Irving and Holliger), as a stream of spectra along the line.</summary>
/// <remarks>Only one block of positions is held at a time, never the cube of position, time and velocity.</remarks>
internal sealed class DiffractionSemblance
{
    /// <summary>The spectra's times in each period of the echoes.</summary>
    public const int TimesPerPeriod = 4;

    private const double DefaultBalance = 0.5;

    // Among the slopes that are tried, noise reaches about 0.3.
    private const double DefaultCoherenceThreshold = 0.5;

    private readonly AnalyticSection section;
    private readonly List<Focus> foci;
    private readonly CurveTable table;
    private readonly CurveScan scan;
    private readonly SpectrumHeader header;
    private readonly Provenance provenance;
    private readonly bool published;

    private DiffractionSemblance(GprProfile profile, DiffractionSettings settings, StepContext context)
    {
        Step step = context.Begin("Invoke-GprDiffractionSemblance", profile);
        RequireEchoes(step, profile);
        Sampling velocities = settings.Velocities();
        published = settings.Method == GprDiffractionMethod.Published;
        section = AnalyticSection.Of(profile, step);
        double window = settings.Window ?? section.Period, balance = settings.Balance ?? DefaultBalance;
        double threshold = settings.CoherenceThreshold ?? DefaultCoherenceThreshold, interval = section.Period / TimesPerPeriod;
        step.With("Method", settings.Method).With("MinimumVelocity", velocities.Start).With("MaximumVelocity", velocities.Last).With("VelocityCount", velocities.Count)
            .With("Window", window).With("Balance", balance).With("CoherenceThreshold", threshold).With("Radius", settings.Radius);

        var optics = new DiffractionOptics(LineInputs.Separation(step, profile), section.Period, settings.Radius, TurnsPhase: true);
        foci = FocusFinder.Find(section, optics, velocities.Start, velocities.Last, step);
        optics = published ? optics with { Radius = settings.Radius ?? 0, TurnsPhase = false } : foci.Count > 0 ? foci[0].Curve.Optics : optics;
        Describe(step, optics);

        var times = new Sampling(interval, interval, Math.Max((int)(section.Times.Last / interval), 1));
        table = new CurveTable(section, optics, times, velocities.ToArray(), balance, published, step);
        scan = new CurveScan(
            published ? section with { Imaginary = new float[section.Real.Length] } : section, table, balance == 0 ? null : Weights(threshold, context));
        header = new SpectrumHeader
        {
            Line = profile.Line,
            SourcePath = profile.SourcePath,
            Moveout = GprMoveout.Diffraction,
            Times = times with { Start = times.Start + (profile.WaveletDelay ?? 0) },
            Velocities = velocities,
            Window = window,
            AntennaMHz = profile.AntennaMHz,
            WaveletDelay = profile.WaveletDelay,
        };
        provenance = step.Record(profile.Provenance);
    }

    /// <summary>Checks the profile and finds its diffractions at once; the spectra are computed as they are asked for.</summary>
    public static IEnumerable<GprSpectrum> Scan(GprProfile profile, StepContext context, DiffractionSettings settings) =>
        new DiffractionSemblance(profile, settings, context).Spectra(context);

    private static void RequireEchoes(Step step, GprProfile profile)
    {
        LineInputs.RequireLineInTime(step, profile);
        if (profile.Header.IsMigrated)
        {
            throw step.Fail("AlreadyMigrated", GprErrorKind.InvalidOperation, "The profile has been migrated, so its hyperbolas are gone.", "Measure velocities before Invoke-GprMigration.");
        }

        if (profile.Header.Quantity is { } quantity)
        {
            throw step.Fail(
                "NotAmplitudes", GprErrorKind.InvalidOperation, $"The profile holds '{quantity}', not the signed amplitudes that are summed here.", "Pass the output of Get-GprDiffraction.");
        }
    }

    private void Describe(Step step, DiffractionOptics optics)
    {
        step.Note($"{foci.Count} diffractions focus. The echoes centre on {1000 / section.Period} MHz, and there is a spectrum every {section.Spacing} m.");
        if (optics.Radius is null)
        {
            step.Note("Targets are taken to have a radius of a twentieth of a wavelength.");
        }

        if (!published && !optics.TurnsPhase)
        {
            step.Note("The flanks show no phase turn, so none is undone.");
        }
    }

    /// <summary>
    /// Equations 5, 7 and 8: t p² where the section is coherent, over its largest value. The corrected method needs only the mask,
    /// since each trial curve knows its own slope, and scales the weights by its own flanks and not by one sample of the line.
    /// </summary>
    private float[] Weights(double threshold, StepContext context)
    {
        var (weights, slopes) = new LocalCoherence(section.Real, section.Times, section.Spacing, section.Period).Measure(context.Muted);
        for (int k = 0; k < weights.Length; k++)
        {
            weights[k] = weights[k] < threshold ? 0 : published ? (float)section.Times[k % section.Times.Count] * slopes[k] * slopes[k] : 1;
        }

        float scale = EchoBand.UnitScale(weights);
        return Array.ConvertAll(weights, weight => weight * scale);
    }

    private IEnumerable<GprSpectrum> Spectra(StepContext context)
    {
        float[] coherent = new float[table.Count * CurveScan.Width], total = new float[coherent.Length];
        for (int first = 0; first < section.TraceCount; first += CurveScan.Width)
        {
            context.Progress(0.5 + (0.5 * first / section.TraceCount));
            scan.Sum(first, coherent, total, context);
            float[][][] panels = [.. Enumerable.Range(first, Math.Min(CurveScan.Width, section.TraceCount - first)).Select(_ => new float[header.Velocities.Count][])];
            context.Muted.For(header.Velocities.Count, 16, (from, end) => Divide(coherent, total, from, end, panels));
            for (int lane = 0; lane < panels.Length; lane++)
            {
                yield return Spectrum(first + lane, panels[lane]);
            }
        }
    }

    /// <summary>Sums both parts of the semblance over the window, and deals their ratio out to the positions.</summary>
    [MethodImpl(Kernel.Hot)]
    private void Divide(float[] coherent, float[] total, int from, int end, float[][][] panels)
    {
        const int Width = CurveScan.Width;
        int count = header.Times.Count, half = (int)Math.Min(Math.Round(header.Window / 2 / header.Times.Interval), count);
        Span<float> above = stackalloc float[Width], below = stackalloc float[Width];
        for (int velocity = from; velocity < end; velocity++)
        {
            foreach (float[][] panel in panels)
            {
                panel[velocity] = new float[count];
            }

            for (int time = 0; time < count; time++)
            {
                above.Clear();
                below.Clear();
                for (int near = Math.Max(time - half, 0); near <= Math.Min(time + half, count - 1); near++)
                {
                    Kernel.AddScaled(above, coherent.Row((near * header.Velocities.Count) + velocity, Width), 1);
                    Kernel.AddScaled(below, total.Row((near * header.Velocities.Count) + velocity, Width), 1);
                }

                for (int lane = 0; lane < panels.Length; lane++)
                {
                    panels[lane][velocity][time] = above[lane] < below[lane] ? above[lane] / below[lane] : 1;
                }
            }
        }
    }

    /// <summary>A spectrum's peaks are the diffractions whose apex lies within a trace and a half.</summary>
    private GprSpectrum Spectrum(int trace, float[][] columns)
    {
        double position = section.Positions[trace];
        var panel = new GprSpectrum(header, position, columns, provenance, []);
        GprPeak[] peaks = [.. foci.Where(focus => Math.Abs((focus.Position / section.Spacing) - trace) < 1.5)
            .Select(focus => PeakOf(focus, panel)).OrderByDescending(peak => peak.Value)];
        return peaks.Length == 0 ? panel : new GprSpectrum(header, position, columns, provenance, peaks);
    }

    private GprPeak PeakOf(Focus focus, GprSpectrum panel)
    {
        double time = focus.Curve.Time + (header.WaveletDelay ?? 0), velocity = focus.Curve.Velocity;
        if (published)
        {
            // The focus only says where to look: the velocity is that of the published semblance's own maximum.
            const double SearchShare = 0.2;
            Sampling axis = header.Velocities;
            float[] row = [.. axis.ToArray().Select(trial => Math.Abs(trial - velocity) <= (SearchShare * velocity) + axis.Interval ? (float)panel.GetValue(time, trial) : 0)];
            velocity = axis[Peak.Refine(row, Peak.IndexOfMaximum(row))];
        }

        return new(section.Positions[focus.Position / section.Spacing], time, velocity, panel.GetValue(time, velocity));
    }
}
