using System.Runtime.CompilerServices;
using GprPS.Core.Signal;

namespace GprPS.Rendering;

/// <summary>
/// Finds where a picture of a line may end because only noise lies below. The record is cut into patches of a few
/// traces, and the deepest patch that stands out from the noise counts, wherever on the line it is.
/// </summary>
internal sealed class SignalEnd
{
    // A patch is about as large as the top of a hyperbola.
    private const int PatchTraces = 8, MostBands = 64, LeastBandRows = 8, FewestBands = 16;

    // The noise is measured in the last quarter of the record. A cut that saves less than that is not made.
    private const double TailShare = 0.25;

    // In power. An echo is at least twice the noise in amplitude. Filtered noise reaches that now and then, so one
    // that is too faint to be seen in the picture must be three times as strong.
    private const double EchoOverNoise = 4, FaintEchoOverNoise = 9;

    // As a share of the strongest band's power. At the display gain's 40 dB this spans a tenth of the colours...
    private const double Faint = 1e-6;

    // ...and this less than one step of them.
    private const double Invisible = 1e-8;

    // Traces share their echoes but not their noise. Above this correlation the end of the record holds echoes.
    private const double MostNoiseCoherence = 0.35;

    // What is shown below the last echo or mark, as a share of what lies above it.
    private const double Margin = 0.15;

    private const int SampledPatches = 16;

    private readonly GprProfile profile;
    private readonly int bands, rows, tail, width;

    private SignalEnd(GprProfile profile)
    {
        this.profile = profile;
        rows = Math.Max(LeastBandRows, profile.SampleCount / MostBands);
        bands = profile.SampleCount / rows;
        tail = (int)((1 - TailShare) * bands);
        width = Math.Min(PatchTraces, profile.TraceCount - 1);
    }

    /// <summary>
    /// The time or depth a little below the last echo and the last mark. Null where that is about the end of the
    /// record, and for heights and attributes.
    /// </summary>
    public static double? Of(GprProfile profile, IEnumerable<IOverlay> overlays)
    {
        if (profile.Domain == GprDomain.Elevation || profile.Header.Quantity is not null || profile.TraceCount < 2
            || profile.SampleCount < FewestBands * LeastBandRows || new SignalEnd(profile).LastEcho() is not { } echo)
        {
            return null;
        }

        double last = overlays.Select(overlay => overlay.Deepest(profile)).Append(echo).Max()!.Value;
        double top = Math.Max(profile.Axis.Start, 0), end = last + (Margin * (last - top));
        return end > top && end < profile.Axis.Last - (Margin * (profile.Axis.Last - top)) ? end : null;
    }

    private double? LastEcho()
    {
        int[] sampled = EvenSpread.Of(profile.TraceCount - width, SampledPatches);
        double Usual(int band, int lag) => Quantile.Median(sampled.Select(first => Power(first, band, lag)));
        double OfTail(int lag) => Quantile.Median(Enumerable.Range(tail, bands - tail).Select(k => Usual(k, lag)));
        double strongest = Enumerable.Range(0, tail).Max(band => Usual(band, 0)), noise = OfTail(0);

        // A stack spreads each trace's noise over its neighbours, and so does even spacing.
        int apart = 2 + profile.Provenance.Facts.Sum(facts => (facts.StackedTraces ?? 1) - 1);
        bool isEmpty = noise <= Faint * strongest
            || (apart < profile.TraceCount / 2 && OfTail(apart) < MostNoiseCoherence * noise);
        if (!isEmpty || !(strongest > EchoOverNoise * noise))
        {
            return null;
        }

        int end = 0;
        double[] own = new double[bands - tail];
        for (int start = 0; start < profile.TraceCount - 1; start += width)
        {
            // Interference makes some traces noisier than the rest, from top to bottom.
            int first = Math.Min(start, profile.TraceCount - 1 - width);
            for (int band = tail; band < bands; band++)
            {
                own[band - tail] = Power(first, band, 1);
            }

            double floor = Math.Max(noise, Quantile.Median(own));
            double aboveNoise = Math.Clamp(Faint * strongest, EchoOverNoise * floor, FaintEchoOverNoise * floor);
            double least = Math.Max(aboveNoise, Invisible * strongest);
            if (own.Max() > least)
            {
                return null;
            }

            for (int band = tail - 1; band >= end; band--)
            {
                end = Power(first, band, 1) > least ? band + 1 : end;
            }
        }

        // One band more, for the tail of that echo.
        return end == 0 ? null : profile.Axis[FirstRow(end + 1)];
    }

    // Bands count back from the end of the record, so that none of that is left over.
    private int FirstRow(int band) => profile.SampleCount - ((bands - band) * rows);

    // What a patch's traces share with those that lie some way on. It is blind to an offset and to a single spike.
    [MethodImpl(Kernel.Hot)]
    private double Power(int first, int band, int lag)
    {
        int end = Math.Min(first + width, profile.TraceCount - lag), row = FirstRow(band);
        double sum = 0;
        for (int trace = Math.Max(0, end - width); trace < end; trace++)
        {
            ReadOnlySpan<float> left = profile.Trace(trace).Slice(row, rows);
            ReadOnlySpan<float> right = profile.Trace(trace + lag).Slice(row, rows);
            double leftSum = 0, rightSum = 0, product = 0;
            for (int k = 0; k < left.Length; k++)
            {
                leftSum += left[k];
                rightSum += right[k];
                product += (double)left[k] * right[k];
            }

            sum += product - (leftSum * rightSum / rows);
        }

        return Math.Abs(sum) / (width * rows);
    }
}
