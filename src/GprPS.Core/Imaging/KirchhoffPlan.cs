using System.Numerics;
using GprPS.Core.Signal;

namespace GprPS.Core.Imaging;

/// <summary>What all traces of one Kirchhoff sum share: the time axes, the filters and the dip limit.</summary>
internal sealed class KirchhoffPlan
{
    // Dips fade out from 45° to 65°. An antenna on the ground turns the phase of steeper flanks, which then only add
    // depth error.
    public const double SineOfFullDip = 0.707;
    public const double SineOfSteepestDip = 0.906;

    // Linear interpolation errs by under 2% with this many samples in the shortest period.
    private const double SamplesPerPeriod = 16;
    private const int MostOversampling = 4;

    // Neighbouring traces share their curves while that moves no flank by more than this share of the shortest period.
    private const double PeriodsOfError = 0.03;
    private const double MostVelocityError = 0.001;

    private readonly Sampling travelTimes;

    /// <param name="travelTimes">The time of each sample since the wave left, for input and image alike.</param>
    /// <param name="halfOffset">Half the antenna separation, in m.</param>
    /// <param name="antennaMHz">Decides how finely the input is resampled.</param>
    /// <param name="steepestStep">The most time that any curve gains from one trace to the next, in ns.</param>
    public KirchhoffPlan(Sampling travelTimes, double halfOffset, double? antennaMHz, double steepestStep)
    {
        this.travelTimes = travelTimes;
        HalfOffset = halfOffset;
        int oversampling = antennaMHz is { } nominal
            ? (int)Math.Clamp(
                Math.Ceiling(SamplesPerPeriod * travelTimes.Interval / Physics.Period(1.5 * nominal)),
                1,
                MostOversampling)
            : MostOversampling;
        FineInterval = travelTimes.Interval / oversampling;
        VelocityTolerance = Math.Min(MostVelocityError, PeriodsOfError * SamplesPerPeriod * FineInterval / travelTimes.Last);
        FineCount = travelTimes.Count * oversampling;
        LevelCount = AliasFilterBank.LevelsFor(Math.Min(steepestStep / FineInterval, FineCount / 4.0));
        Margin = (int)Math.Ceiling(AliasFilterBank.HalfWidth(LevelCount - 1)) + 4;
        Phases = [.. Enumerable.Range(0, oversampling).Select(phase => HalfDerivative(phase, oversampling))];

        OneWayTimes = new float[RoundUp(travelTimes.Count)];
        for (int i = 0; i < travelTimes.Count; i++)
        {
            OneWayTimes[i] = (float)Math.Max(0, travelTimes[i] / 2);
        }
    }

    public double HalfOffset { get; }

    /// <summary>The period of the signal, in ns; 0 where there is none.</summary>
    public required double Period { get; init; }

    /// <summary>
    /// 1/√ω, the weight at which one trace alone keeps its amplitude. Weights grow as 1/√time towards the surface,
    /// which holds only while a Fresnel zone spans several traces. Once it is narrower than one, that trace is the
    /// whole image.
    /// </summary>
    public double LargestWeight => Math.Sqrt(Period / (2 * Math.PI));

    /// <summary>The relative error in velocity that an image trace may have for the sake of a shared curve.</summary>
    public double VelocityTolerance { get; }

    public double FirstTime => travelTimes.Start;

    public int SampleCount => travelTimes.Count;

    /// <summary>The length of an image trace while it is summed: whole vectors.</summary>
    public int PaddedCount => OneWayTimes.Length;

    public float[] OneWayTimes { get; }

    public double FineInterval { get; }

    public int FineCount { get; }

    /// <summary>The zeros before and after each trace in the filter bank.</summary>
    public int Margin { get; }

    public int LevelCount { get; }

    /// <summary>Filter p gives samples p, p + n, p + 2n... of the finer trace.</summary>
    public SpectralFilter[] Phases { get; }

    /// <summary>Whole vectors that hold every image sample which a trace at this distance can add to.</summary>
    public (int First, int End) SamplesWithin(double distance, double leastSlowness)
    {
        const double CotangentOfSteepestDip = 0.466;
        double earliest = 2 * (distance - HalfOffset) * leastSlowness * CotangentOfSteepestDip;
        double latestSquared = Math.Pow(travelTimes[SampleCount], 2) - Math.Pow(2 * distance * leastSlowness, 2);
        (int first, int count) = travelTimes.Between(Math.Max(0, earliest), Math.Sqrt(Math.Max(0, latestSquared)));
        return latestSquared <= 0 || count == 0 ? (0, 0) : (first / Lanes.Count * Lanes.Count, RoundUp(first + count));
    }

    private static int RoundUp(int count) => (count + Lanes.Count - 1) / Lanes.Count * Lanes.Count;

    /// <summary>
    /// √(−iω) undoes the half integral that a sum along a curve makes. It also makes up for the treble that linear
    /// interpolation loses.
    /// </summary>
    private SpectralFilter HalfDerivative(int phase, int oversampling) =>
        new(SampleCount, SampleCount / 8, mirrorEnds: true, frequency =>
    {
        double angle = Math.PI * frequency / oversampling, loss = frequency == 0 ? 1 : Math.Pow(Math.Sin(angle) / angle, 2);
        return Complex.FromPolarCoordinates(
            Math.Sqrt(2 * Math.PI * frequency / travelTimes.Interval) / loss, (2 * angle * phase) - (Math.PI / 4));
    });
}
