using GprPS.Core.Processing;
using GprPS.Core.Signal;

namespace GprPS.Core.Velocity;

/// <summary>Streams the gathers of one line into spectra, a few at a time.</summary>
internal sealed class LineSemblance
{
    private const double DirectWaveInPeriods = 1.25;
    private const int CellsPerBatch = 2_000_000;
    private const int LargestBatch = 16;
    private const int MostCells = 50_000_000;

    // About a third of the noise's standard deviation, which raises the semblance of noise by 0.1.
    private const double HarmfulBias = 0.3;

    private readonly SemblanceSettings settings;
    private readonly StepContext context;
    private readonly SpectrumHeader header;
    private readonly Sampling samples;
    private readonly double directWave;
    private readonly Step step;
    private readonly SpectrumAverage average;
    private readonly List<GprGather> batch = [];
    private Provenance entry;
    private bool isBiased;
    private double[] offsets = [];
    private SemblanceScan? mainScan;
    private SemblanceScan? groundWaveScan;
    private int batchSize = 1;

    public LineSemblance(GprGather first, SemblanceSettings settings, StepContext context)
    {
        (this.settings, this.context, samples) = (settings, context, first.Section.Axis);
        step = context.Begin("Invoke-GprSemblance", first.Line);
        step.RequireMoveout(first);
        double period = Physics.Period(step.Frequency(first.Section)), window = settings.Window ?? period;
        directWave = Math.Max(DirectWaveInPeriods * period, (first.Section.WaveletDelay ?? 0) + (period / 2));

        // A direct wave's line can meet zero offset before the record starts.
        double earliest = settings.Moveout == GprMoveout.Linear
            ? -period - (first.Offsets[0] / Physics.SpeedOfLight)
            : samples.Start;
        int before = (int)Math.Clamp(Math.Ceiling(-samples.IndexOf(earliest)), 0, samples.Count);
        header = new()
        {
            Line = first.Line,
            SourcePath = first.Section.SourcePath,
            Moveout = settings.Moveout,
            Times = new(samples[-before], samples.Interval, samples.Count + before),
            Velocities = settings.TrialVelocities(first.Line),
            Window = Math.Max(window, 2 * samples.Interval),
            AntennaMHz = first.Section.AntennaMHz,
            WaveletDelay = first.Section.WaveletDelay,
            DirectWaveEnd = first.Section.Header.TimeZero is null ? null : directWave,
        };
        step.With("MinimumVelocity", header.Velocities.Start).With("MaximumVelocity", header.Velocities.Last)
            .With("VelocityCount", header.Velocities.Count).With("Window", header.Window)
            .With("Method", settings.Method).With("Moveout", settings.Moveout).With("Average", settings.Average)
            .With("KeepDirectWaves", settings.KeepDirectWaves);
        Check(first);
        entry = step.Record(Provenance.Empty);
        average = new(settings.Average);
    }

    private long Cells => (long)header.Times.Count * header.Velocities.Count;

    public static IEnumerable<GprSpectrum> Of(
        IReadOnlyList<GprGather> gathers, SemblanceSettings settings, StepContext context)
    {
        var line = new LineSemblance(gathers[0], settings, context);
        foreach (GprSpectrum spectrum in gathers.SelectMany(line.Add))
        {
            yield return spectrum;
        }

        foreach (GprSpectrum spectrum in line.Finish())
        {
            yield return spectrum;
        }
    }

    /// <summary>The spectra that this gather completes.</summary>
    public List<GprSpectrum> Add(GprGather gather)
    {
        List<GprSpectrum> ready = [];
        double[] own = gather.Section.Table.Offsets!;
        if (!own.AsSpan().SequenceEqual(offsets))
        {
            ready.AddRange(Flush());
            Prepare(own);
            WarnOfBias(gather);
        }

        batch.Add(gather);
        if (batch.Count >= batchSize)
        {
            // The first spectrum leaves at once; later batches grow, to use each table while it is in the cache.
            batchSize = (int)Math.Clamp(CellsPerBatch / Cells, 1, Math.Min(LargestBatch, 2 * batchSize));
            ready.AddRange(Flush());
        }

        return ready;
    }

    public List<GprSpectrum> Finish() => [.. Flush(), .. average.Finish()];

    private void Check(GprGather first)
    {
        if (Cells * settings.Average > MostCells)
        {
            throw step.Fail(
                "SpectrumTooLarge",
                GprErrorKind.LimitsExceeded,
                $"Times × velocities × averaged gathers is {Cells * settings.Average:N0}, above the limit of {MostCells:N0}.",
                "Lower -VelocityCount or -Average, or shorten the traces with Select-GprWindow -Time.");
        }

        if (header.Window > samples.Count * samples.Interval)
        {
            throw step.Fail(
                "WindowTooLong",
                GprErrorKind.InvalidArgument,
                $"The window of {header.Window} ns is longer than the traces.",
                "Give -Window in ns: about one period of the wavelet.");
        }

        if (first.Section.Header.TimeZero is null && settings.Moveout != GprMoveout.Linear)
        {
            step.Warn(
                NoticeKinds.UncertainTimeZero,
                "No time zero was set, so the first sample is taken as it. If it is not, velocities are wrong: "
                + "run Set-GprTimeZero before Get-GprCmpGather.");
        }
    }

    /// <summary>Once for a line. Each new set of offsets is looked at, as the first gathers lack most receivers.</summary>
    private void WarnOfBias(GprGather gather)
    {
        if (!isBiased && mainScan is not null && gather.Section.Header.Quantity is null
            && Bias.Share(gather.Section) > HarmfulBias)
        {
            isBiased = true;
            step.Warn(
                NoticeKinds.UnsuitedInput,
                "The traces have a DC bias, which agrees at every velocity, so the picks will be wrong. "
                + "Run Remove-GprWow before Get-GprCmpGather.");
            entry = step.Record(Provenance.Empty);
        }
    }

    private void Prepare(double[] own)
    {
        (offsets, mainScan, groundWaveScan) = (own, null, null);
        if (own[^1] - own[0] <= ReceiverChannels.SameOffset)
        {
            return;
        }

        int half = (int)Math.Round(header.Window / 2 / samples.Interval);
        bool isLinear = settings.Moveout == GprMoveout.Linear;
        double? mute = settings.KeepDirectWaves || isLinear ? null : directWave;
        SemblanceScan Scan(Sampling times, bool linear) =>
            new(
                new ScanGeometry(own, samples, times, linear, settings.Method == GprSemblanceMethod.AB, mute),
                header.Velocities,
                half);
        mainScan = Scan(header.Times, isLinear);
        if (settings.Moveout == GprMoveout.Combined)
        {
            groundWaveScan = Scan(
                header.Times with { Count = Math.Min(header.Times.Count, GroundWaveSamples() + (2 * half)) },
                linear: true);
        }
    }

    private int GroundWaveSamples() => header.Times.NearestIndex(directWave) + 1;

    private List<GprSpectrum> Flush()
    {
        GprGather[] gathers = [.. batch];
        batch.Clear();
        if (gathers.Length == 0)
        {
            return [];
        }

        // One offset says nothing of velocity, as at the very ends of a line: its spectrum is empty.
        float[][][] panels = mainScan?.Scan(gathers, context) ?? [.. gathers
            .Select(_ => Enumerable.Repeat(new float[header.Times.Count], header.Velocities.Count).ToArray())];
        float[][][]? tops = groundWaveScan?.Scan(gathers, context);
        for (int i = 0; i < tops?.Length; i++)
        {
            for (int v = 0; v < header.Velocities.Count; v++)
            {
                Array.Copy(tops[i][v], panels[i][v], GroundWaveSamples());
            }
        }

        int freedoms = settings.Method == GprSemblanceMethod.AB ? 2 : 1;
        SpectrumHeader own = header with
        {
            Fold = mainScan is null ? 0 : offsets.Length,
            Spread = offsets[^1],
            Background = Math.Min(1, (double)freedoms / offsets.Length),
        };
        return [.. gathers.SelectMany(
            (gather, i) => average.Add(new(own, gather.Position, panels[i], gather.Section.Provenance.Append(entry))))];
    }
}
