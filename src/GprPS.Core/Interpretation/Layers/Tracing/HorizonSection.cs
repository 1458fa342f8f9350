using System.Numerics;
using System.Runtime.CompilerServices;
using GprPS.Core.Hyperbolas;
using GprPS.Core.Signal;

namespace GprPS.Core.Interpretation;

/// <summary>
/// The analytic signal of a whole line, less its direct wave, in units of its <see cref="Surroundings"/>. All else
/// that is level stays, since a level layer is a layer. Times are in periods after the surface.
/// </summary>
internal sealed class HorizonSection : IDisposable
{
    public const int RowsPerPeriod = 4;

    // Closer columns would show a layer no better, and each wider one averages more noise away.
    private const double ColumnsPerWavelength = 4;

    // Halves an echo that dips by 20°, and leaves little of the flanks of bars, so the floor below them shows.
    private const double BlurWavelengths = 0.75;

    // In periods: what a band-pass of one octave does to a front.
    private const double MostWidening = 0.3;

    // The cells of one block: a power of two, since the pool rounds arrays up to one.
    private const int BlockCells = 1 << 16;

    // The direct wave is the median of this many columns.
    private const int MedianColumns = 255;

    private readonly EchoSection[] blocks;
    private readonly int width;
    private readonly Func<int, int, float> gain;
    private double[]? level;

    public HorizonSection(EchoLine line, EchoScale scale, bool hasDirectWave, StepContext context)
    {
        double closest = scale.Wavelength / ColumnsPerWavelength;
        Along = line.Traces.Interval >= closest ? line.Traces : Within(line.Traces, closest);
        var grid = new EchoGrid(line, scale, RowsPerPeriod, Along) { Blur = BlurWavelengths * scale.Wavelength };
        Scale = scale;
        Times = new(grid.Times.Start / scale.Period, 1.0 / RowsPerPeriod, grid.Times.Count);
        using (EchoSection empty = grid.Cut(0, 0))
        {
            width = Math.Max(1, BlockCells / Math.Max(1, empty.Stride));
        }

        blocks = new EchoSection[(Along.Count + width - 1) / width];
        context.For(Along.Count, width, (first, end) => blocks[first / width] = grid.Cut(first, end));
        SubtractDirectWave(hasDirectWave);
        gain = Surroundings.Divide(this, context);
    }

    public EchoScale Scale { get; }

    /// <summary>In m.</summary>
    public Sampling Along { get; }

    public Sampling Times { get; }

    /// <summary>The time of the direct wave's centre.</summary>
    public double DirectTime => Scale.Origin / Scale.Period;

    /// <summary>The direct wave at its centre. Phases count from its phase, which no negation changes then.</summary>
    public Complex DirectWave { get; private set; }

    /// <summary>By how many periods filters have brought the front of every wavelet forward.</summary>
    public double Widening { get; private set; } = AnalyticFilter.BandWidening;

    /// <summary>The last time from which the direct wave was taken.</summary>
    public double DirectEnd { get; private set; } = double.NegativeInfinity;

    /// <summary>From one column to the next, in wavelengths.</summary>
    public double Step => Along.Interval / Scale.Wavelength;

    /// <summary>The columns in so many wavelengths, and no fewer than a least number.</summary>
    public int Columns(double wavelengths, int least) => Math.Max(least, (int)Math.Round(wavelengths / Step));

    /// <summary>What all traces have in common at a time, as a share of the direct wave; 1 without that.</summary>
    public double LevelShare(double time) => level is null ? 1 : level[Times.NearestIndex(time)] / DirectWave.Magnitude;

    /// <summary>The envelope at a point as it was recorded, as a share of the direct wave.</summary>
    public double Strength(int column, double time)
    {
        int row = Times.NearestIndex(time);
        double power = new Complex(Real(column)[row], Imaginary(column)[row]).Power() / (DirectWave.Power() + 1e-60);
        return Math.Sqrt(power) / (gain(column, row) + 1e-30);
    }

    public bool IsLive(int column) => blocks[column / width].IsLive[column % width];

    public Span<float> Real(int column) => blocks[column / width].Real(column % width)[..Times.Count];

    public Span<float> Imaginary(int column) => blocks[column / width].Imaginary(column % width)[..Times.Count];

    /// <summary>Reads the rows around a time; 0 outside the record.</summary>
    public void Read(int column, double time, Span<Complex> window) =>
        blocks[column / width].Read(column % width, time * Scale.Period, 0, window);

    public void Dispose() => Array.ForEach(blocks, block => block.Dispose());

    // From the first trace to the last, so that reversing the line mirrors them.
    private static Sampling Within(Sampling traces, double spacing)
    {
        int steps = Math.Max(1, (int)((traces.Last - traces.Start) / spacing));
        return new(traces.Start, (traces.Last - traces.Start) / steps, steps + 1);
    }

    // The direct wave and its ringing only fade. Where the median trace rises again, an echo has begun.
    private void SubtractDirectWave(bool isTimed)
    {
        int[] live = [.. Enumerable.Range(0, Along.Count).Where(IsLive)];
        int centre = (int)Math.Round(Times.IndexOf(DirectTime));
        if (live.Length == 0 || centre < 0 || centre >= Times.Count)
        {
            return;
        }

        int[] spread = Array.ConvertAll(EvenSpread.Of(live.Length, MedianColumns), index => live[index]);
        Complex Median(int row) => new(
            Quantile.Median(spread.Select(column => (double)Real(column)[row])),
            Quantile.Median(spread.Select(column => (double)Imaginary(column)[row])));
        Complex[] wave = [.. Enumerable.Range(0, Times.Count).Select(Median)];
        (DirectWave, level) = (wave[centre], Array.ConvertAll(wave, value => value.Magnitude));

        // The direct wave's centre was timed before any band-pass, so its front now shows what that has done.
        if (isTimed)
        {
            double early = -new CurveStack(this, [.. spread.Select(column => (column, DirectTime))]).FrontDelay;
            Widening = Math.Clamp(early, Widening, MostWidening);
        }

        int end = Math.Min(centre + RowsPerPeriod, Times.Count);
        while (end < Times.Count && level[end] < level[end - 1])
        {
            end++;
        }

        DirectEnd = Times[end - 1];
        Subtract(live, wave, end);
    }

    [MethodImpl(Kernel.Hot)]
    private void Subtract(int[] live, Complex[] wave, int end)
    {
        foreach (int column in live)
        {
            Span<float> real = Real(column), imaginary = Imaginary(column);
            for (int row = 0; row < end; row++)
            {
                real[row] -= (float)wave[row].Real;
                imaginary[row] -= (float)wave[row].Imaginary;
            }
        }
    }
}
