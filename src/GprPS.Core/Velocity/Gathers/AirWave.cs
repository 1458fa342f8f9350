using GprPS.Core.Processing;
using GprPS.Core.Signal;

namespace GprPS.Core.Velocity;

/// <summary>The first arrival on the mean of a channel's traces. Times are in ns.</summary>
internal sealed class AirWave
{
    private readonly double period;
    private readonly float[] smoothed;
    private readonly DirectWave sharp;
    private readonly DirectWave upright;
    private readonly DirectWave inverted;

    public AirWave(Step step, GprProfile channel, double periodNs)
    {
        step.RequireTime(channel);
        Channel = channel;
        Offset = step.RequireOffset(channel);
        period = periodNs / channel.SampleInterval;
        float[] stack = new float[channel.SampleCount];
        for (int i = 0; i < channel.TraceCount; i++)
        {
            Kernel.AddScaled(stack, channel.Trace(i), 1f / channel.TraceCount);
        }

        // Smoothing would hide the shape by which a settling spike is known.
        stack = SettlingSpike.Remove(stack, period, noise: 0) ?? stack;

        // Smoothing steadies a peak against noise and moves all receivers' peaks alike, but it would advance the onset.
        smoothed = RunningWindow.Mean(stack, (int)Math.Round(period / 10));
        int end = EndOfFirstArrival();
        DirectWave Find(ReadOnlySpan<float> trace, bool mustBeClear) =>
            DirectWave.Find(trace[..end], period) is { } wave && (wave.IsClear || !mustBeClear)
            ? wave
            : throw step.Fail(
            "NoAirWave",
            GprErrorKind.InvalidData,
            $"No air wave stands out from the noise on {channel.Subject}.",
            "Check that receiver, leave its channel out, or record the air shot again with more traces.");
        sharp = Find(stack, mustBeClear: false);
        upright = Find(smoothed, mustBeClear: end == smoothed.Length);
        inverted = Find([.. smoothed.Select(sample => -sample)], mustBeClear: false);
    }

    public GprProfile Channel { get; }

    public double Offset { get; }

    public double BreakTime => Channel.Axis[sharp.FirstBreak];

    public bool StartsBeforeRecord => sharp.StartsBeforeRecord;

    public double WaveletDelay => Math.Max(0, sharp.EnvelopePeak() - sharp.FirstBreak) * Channel.SampleInterval;

    /// <summary>The first peak for a polarity of 1, the first trough for −1.</summary>
    public double PeakTime(int polarity) => Channel.Axis[(polarity > 0 ? upright : inverted).FirstPeak];

    /// <summary>The swing of the trace after the air wave, as a share of the air wave's own.</summary>
    public double LaterEchoShare()
    {
        int end = (int)Math.Min(smoothed.Length, upright.FirstBreak + (2 * period) + 1);
        static double Swing(IEnumerable<float> samples) => samples.DefaultIfEmpty().Max() - samples.DefaultIfEmpty().Min();
        return Swing(smoothed.Skip(end)) / Swing(smoothed.Take(end));
    }

    /// <summary>
    /// Far out on the ground the air wave can be a hundredth of what follows. Returns where to stop so as to see only
    /// it.
    /// </summary>
    private int EndOfFirstArrival()
    {
        int end = smoothed.Length;
        DirectWave? whole = DirectWave.Find(smoothed, period);
        for (DirectWave? wave = whole; wave?.FirstBreak > 2 * period;)
        {
            int before = (int)(wave.FirstBreak - (period / 2));
            wave = DirectWave.Find(smoothed.AsSpan(0, before), period);
            if (wave is null || wave.FirstBreak > before - (1.5 * period)
                || wave.Amplitude < Math.Max(8 * whole!.Noise, 0.005 * whole.Amplitude))
            {
                break;
            }

            end = before;
        }

        return end;
    }
}
