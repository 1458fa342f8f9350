namespace GprPS.Tests.Support;

internal static class Profiles
{
    /// <summary>A profile whose samples are amplitude(trace index, time in ns).</summary>
    public static GprProfile From(
        Func<int, double, double> amplitude, int traces = 16, int samples = 512, double interval = 0.1, double? spacing = 0.05, double? megahertz = 400)
    {
        float[] data = new float[traces * samples];
        for (int i = 0; i < data.Length; i++)
        {
            data[i] = (float)amplitude(i / samples, i % samples * interval);
        }

        var header = new ProfileHeader
        {
            Name = "test",
            Line = "test",
            AntennaMHz = megahertz,
            PositionSource = spacing is null ? PositionSource.None : PositionSource.Instrument,
        };
        var table = TraceTable.Numbered(traces) with { Positions = spacing is { } step ? new Sampling(0, step, traces).ToArray() : null };
        return new GprProfile(header, new Sampling(0, interval, samples), table, data, Provenance.Empty);
    }

    /// <summary>The Ricker wavelet, with its peak of 1 at time 0.</summary>
    public static double Ricker(double time, double megahertz = 400)
    {
        double a = Math.Pow(Math.PI * megahertz * time / 1000, 2);
        return (1 - (2 * a)) * Math.Exp(-a);
    }

    public static double Gaussian(this Random random) =>
        Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(2 * Math.PI * random.NextDouble());
}
