using GprPS.Core.Interpretation;
using GprPS.Core.Processing;
using MathNet.Numerics.Distributions;

namespace GprPS.Tests.Interpretation;

/// <summary>A line of Ricker wavelets at the times of straight rays, under a 500 MHz antenna.</summary>
internal sealed record DrawnLayers(params DrawnLayers.Floor[] Floors)
{
    public const double Period = 2, Separation = 0.18, Ice = 0.168;

    public string Name { get; init; } = "A";

    public int Traces { get; init; } = 200;

    public double Spacing { get; init; } = 0.2;

    public double Noise { get; init; } = 0.004;

    public int Seed { get; init; } = 1;

    /// <summary>What is left of the antenna's ringing after each period.</summary>
    public double Ringing { get; init; }

    public static double EchoTime(double depth, double velocity) =>
        Math.Sqrt((4 * depth * depth) + (Separation * Separation)) / velocity;

    /// <summary>Ice on water, with the echo's first two multiples.</summary>
    public static DrawnLayers Lake(Func<double, double> thickness, Func<double, bool>? isLost = null) => new(
        new(x => EchoTime(thickness(x), Ice), x => isLost?.Invoke(x) == true ? 0 : -0.45),
        new(x => EchoTime(2 * thickness(x), Ice), _ => 0.09),
        new(x => EchoTime(3 * thickness(x), Ice), _ => -0.02));

    public static Floor At(Func<double, double> time, double amplitude = -0.15) => new(time, _ => amplitude);

    public static (GprLayer[] Layers, Notice[] Notices) Find(LayerOptions options, params GprProfile[] lines)
    {
        var sites = LayerSite.Of([.. lines.Select(line => ("", LayerFinder.Trace(line, StepContext.Silent, options)))],
            default);
        LineLayers[] found = [.. sites.Select(line => line.Site.On(line.Index, StepContext.Silent))];
        return (
            [.. found.SelectMany(line => line.Layers)],
            [.. found.SelectMany(line => line.Notices),
                .. AnchorReport.Of(sites, isComplete: true).Select(item => item.Notice)]);
    }

    public GprLayer[] Layers(double velocity = Ice) =>
        Find(new() { Velocities = [LayerVelocity.Given(velocity)] }, Record()).Layers;

    public GprProfile Record()
    {
        const double Emitted = 4;
        var (axis, random) = (new Sampling(0, 0.125, 320), new Random(Seed));
        float[] data = new float[Traces * axis.Count];
        for (int trace = 0; trace < Traces; trace++)
        {
            double x = trace * Spacing;
            (double Time, double Size)[] echoes =
                [(Separation / Physics.SpeedOfLight, 1),
                    .. Floors.Select(floor => (floor.Time(x), floor.Amplitude(x)))];
            for (int k = 0; k < axis.Count; k++)
            {
                data[(trace * axis.Count) + k] = (float)(Normal.Sample(random, 0, Noise)
                    + echoes.Sum(echo => echo.Size * Wavelet((axis[k] - Emitted - echo.Time) / Period)));
            }
        }

        var header =
            new ProfileHeader { Name = Name, Line = Name, AntennaMHz = 1000 / Period, AntennaSeparation = Separation };
        var table = TraceTable.Numbered(Traces) with { Positions = new Sampling(0, Spacing, Traces).ToArray() };
        return TimeZero.Apply(new GprProfile(header, axis, table, data, Provenance.Empty), StepContext.Silent);
    }

    private double Wavelet(double periods)
    {
        double square = Math.Pow(Math.PI * periods, 2);
        double tail =
            Ringing > 0 && periods > 0.75 ? 0.3 * Math.Pow(Ringing, periods) * Math.Cos(2 * Math.PI * periods) : 0;
        return (square > 40 ? 0 : (1 - (2 * square)) * Math.Exp(-square)) + tail;
    }

    /// <summary>
    /// An echo by position: its time in ns after the wave was sent, and its share of the direct wave.
    /// </summary>
    internal sealed record Floor(Func<double, double> Time, Func<double, double> Amplitude);
}
