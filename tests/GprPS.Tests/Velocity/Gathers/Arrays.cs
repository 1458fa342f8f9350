using GprPS.Core.Velocity;

namespace GprPS.Tests.Velocity.Gathers;

/// <summary>Multi-receiver lines at 400 MHz whose echoes follow exact formulas.</summary>
internal static class Arrays
{
    public static readonly double[] Offsets = [0.25, 0.5, 0.75, 1, 1.25, 1.5, 1.75];

    /// <summary>Two flat reflectors: 0.12 m/ns at 15 ns, and 0.1 m/ns at 30 ns.</summary>
    public static double Layers(double _, double offset, double time) =>
        Echo(offset, time, 15, 0.12) + Echo(offset, time, 30, 0.1);

    public static double Echo(double offset, double time, double verticalTime, double velocity) =>
        Profiles.Ricker(time - Math.Sqrt((verticalTime * verticalTime) + Math.Pow(offset / velocity, 2)));

    /// <summary>
    /// Aligned channels, whose samples are amplitude(midpoint, offset, time). Positions are the transmitter's.
    /// </summary>
    public static GprProfile[] Channels(
        Func<double, double, double, double> amplitude, int traces = 24, double step = 0.125) =>
        [.. Enumerable.Range(1, Offsets.Length).Select(receiver => Channel(receiver, amplitude, traces, step))];

    public static GprProfile Channel(
        int receiver, Func<double, double, double, double> amplitude, int traces = 24, double step = 0.125,
        double interval = 0.2)
    {
        double offset = Offsets[receiver - 1];
        GprProfile plain = Profiles.From(
            (trace, time) => amplitude((trace * step) + (offset / 2), offset, time), traces,
            (int)Math.Round(48 / interval), interval, step);
        return plain.With(
            header: plain.Header with { Name = $"test-CH{receiver}", Channel = receiver, AntennaSeparation = offset, TimeZero = GprTimeZeroMethod.FirstBreak });
    }

    public static GprGather[] Sort(
        IReadOnlyList<GprProfile> channels, GatherSettings settings = null, StepContext context = null) =>
        [.. CmpSort.Sort(channels, settings ?? new(), context ?? StepContext.Silent)];

    public static GprGather Gather(Func<double, double, double, double> amplitude) =>
        Sort(Channels(amplitude, traces: 7)).Single(gather => gather.Fold == 7);

    public static GprSpectrum Spectrum(GprGather gather, SemblanceSettings settings = null) =>
        LineSemblance.Of([gather], settings ?? new(), StepContext.Silent).Single();

    public static double PeakTime(GprTrace trace, double interval) =>
        interval * trace.Samples.ToList().IndexOf(trace.Samples.Max());
}
