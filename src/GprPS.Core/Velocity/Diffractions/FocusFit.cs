using System.Numerics;
using System.Runtime.CompilerServices;
using GprPS.Core.Signal;

namespace GprPS.Core.Velocity;

/// <summary>A point where a diffraction collapses.</summary>
/// <param name="Position">Distance from the section's first trace, in m.</param>
/// <param name="Curve">Its time and velocity.</param>
/// <param name="Semblance">The share of the energy along the curve that is coherent.</param>
/// <param name="Power">That coherent energy.</param>
internal readonly record struct Focus(double Position, DiffractionCurve Curve, double Semblance, double Power)
{
    /// <summary>The travel time of its echo at a distance from the section's first trace.</summary>
    public double TimeAt(double position) => Curve.TimeAt(position - Position);
}

/// <summary>The traces about a trial focus. Their weights and phase corrections stay as they are while it moves a little.</summary>
internal sealed class FocusFit
{
    private const double Tiny = 1e-30;

    // Where on the flanks, as a share of the reach, the velocity is mostly decided.
    private const double TypicalShare = 0.6;

    private readonly AnalyticSection section;
    private readonly Focus start;
    private readonly int first;
    private readonly double reach;
    private readonly double[] tapers;
    private readonly Complex[] turns;
    private readonly Complex whole;

    public FocusFit(AnalyticSection section, Focus start)
    {
        this.section = section;
        this.start = start;
        reach = start.Curve.Reach(section.Spacing);
        first = Math.Max((int)Math.Ceiling((start.Position - reach) / section.Spacing), 0);
        int count = Math.Max(Math.Min((int)((start.Position + reach) / section.Spacing) + 1, section.TraceCount) - first, 0);
        tapers = new double[count];
        turns = new Complex[count];
        Func<double, double> lead = start.Curve.PhaseLead();
        for (int k = 0; k < count; k++)
        {
            double offset = PositionOf(k) - start.Position;
            tapers[k] = start.Curve.TimeAt(offset) < section.Times.Last ? DiffractionCurve.Taper(offset / reach) : 0;
            turns[k] = Complex.FromPolarCoordinates(1, -lead(offset));
        }

        TraceCount = tapers.Sum();
        whole = Stack(start);
    }

    /// <summary>The traces that the curve crosses inside the record, each counted by its taper.</summary>
    public double TraceCount { get; }

    /// <summary>The focus as it stands, with its semblance and power in this section.</summary>
    public Focus Measure() => Measure(start);

    /// <summary>Climbs to the nearest maximum of the coherent energy.</summary>
    public Focus Climb()
    {
        // A unit step on any axis moves the echo by a small part of a period.
        double period = section.Period;
        double moveout = Math.Max(start.Curve.TimeAt(TypicalShare * reach) - start.Curve.TimeAt(0), period / 2);
        double[] at = [0, 0, 0];
        Focus Trial() => Moved(at[0] * start.Curve.Wavelength / 10, at[1] * period / 4, at[2] * period / 10 / moveout);
        double highest = whole.Magnitude;
        bool Rises(int axis, double step)
        {
            at[axis] += step;
            double height = Stack(Trial()).Magnitude;
            bool rises = height > highest;
            highest = Math.Max(height, highest);
            at[axis] -= rises ? 0 : step;
            return rises;
        }

        for (double step = 1; step > 0.02; step /= 2)
        {
            for (int tries = 0, still = 0; still < 3 && tries < 15; tries++)
            {
                still = Rises(tries % 3, step) || Rises(tries % 3, -step) ? 0 : still + 1;
            }
        }

        return Measure(Trial());
    }

    /// <summary>
    /// The correlation, from -1 to 1, of a stretch of the curve with the whole; null if the stretch lies outside the record.
    /// Its ends are shares of the reach, negative before the apex.
    /// </summary>
    public double? Agreement(double from, double to)
    {
        Complex sum = default;
        double energy = 0, weight = 0;
        for (int k = 0; k < tapers.Length; k++)
        {
            double share = (PositionOf(k) - start.Position) / reach;
            if (share >= from && share <= to)
            {
                Complex sample = Sample(k, start);
                sum += tapers[k] * turns[k] * sample;
                energy += tapers[k] * Norm(sample);
                weight += tapers[k];
            }
        }

        return weight > 2 ? (sum * Complex.Conjugate(whole)).Real / (Math.Sqrt(Norm(whole) * energy * weight) + Tiny) : null;
    }

    /// <summary>The mean loss of the stack to phase errors, from 0 to 1, whatever the amplitudes are.</summary>
    public double PhaseMisfit()
    {
        double envelope = 0;
        for (int k = 0; k < tapers.Length; k++)
        {
            envelope += tapers[k] * Sample(k, start).Magnitude;
        }

        return 1 - (whole.Magnitude / (envelope + Tiny));
    }

    /// <summary>The coherent energy along another shape moved to the same apex, as a share of the curve's own.</summary>
    /// <param name="shape">Time against the distance from the section's first trace.</param>
    /// <param name="isDiffraction">Whether the shape has the same phase turn.</param>
    [MethodImpl(Kernel.Hot)]
    public double Rival(Func<double, double> shape, bool isDiffraction)
    {
        double shift = start.Curve.TimeAt(0) - shape(start.Position);
        Complex early = default, level = default, late = default;
        for (int k = 0; k < tapers.Length; k++)
        {
            double time = shape(PositionOf(k)) + shift;
            Complex weight = isDiffraction ? tapers[k] * turns[k] : tapers[k];
            early += weight * section.At(first + k, time - (section.Period / 4));
            level += weight * section.At(first + k, time);
            late += weight * section.At(first + k, time + (section.Period / 4));
        }

        return Math.Max(Norm(level), Math.Max(Norm(early), Norm(late))) / (Norm(whole) + Tiny);
    }

    private static double Norm(Complex value) => (value.Real * value.Real) + (value.Imaginary * value.Imaginary);

    private Focus Measure(Focus focus)
    {
        double energy = 0;
        for (int k = 0; k < tapers.Length; k++)
        {
            energy += tapers[k] * Norm(Sample(k, focus));
        }

        double power = Norm(Stack(focus)) / (TraceCount + Tiny);
        return focus with { Semblance = power / (energy + Tiny), Power = power };
    }

    private Focus Moved(double along, double later, double faster)
    {
        // A later curve of the same shape is slower: by t^-1/2 at the apex, not at all on the asymptotes. Moving along that
        // ridge keeps the axes of the search apart.
        double time = Math.Max(start.Curve.Time + later, section.Period / 8);
        double velocity = start.Curve.Velocity * Math.Exp(faster) * Math.Pow(start.Curve.Time / time, 0.35);
        return start with { Position = start.Position + along, Curve = start.Curve with { Time = time, Velocity = velocity } };
    }

    private double PositionOf(int k) => (first + k) * section.Spacing;

    private Complex Sample(int k, Focus focus) => section.At(first + k, focus.TimeAt(PositionOf(k)));

    [MethodImpl(Kernel.Hot)]
    private Complex Stack(Focus focus)
    {
        Complex sum = default;
        for (int k = 0; k < tapers.Length; k++)
        {
            sum += tapers[k] * turns[k] * Sample(k, focus);
        }

        return sum;
    }
}
