namespace GprPS.Tests.Formats;

internal static class RandomProfile
{
    /// <summary>Any size, axis, scale and geometry, with or without each optional part.</summary>
    public static GprProfile From(int seed)
    {
        var random = new Random(seed);
        bool Coin() => random.Next(2) == 0;
        int traces = random.Next(1, 30), samples = random.Next(3, 70);
        double scale = Math.Pow(10, random.Next(-12, 13));
        bool isWhole = Coin();
        float[] data = [.. Enumerable.Range(0, traces * samples).Select(_ => (float)(isWhole ? Math.Round(scale * random.Gaussian()) : scale * random.Gaussian()))];

        double step = (Coin() ? 1 : -1) * (0.01 + random.NextDouble()), start = 100 * random.NextDouble(), jitter = Coin() ? 0 : 0.4;
        double latitude = (160 * random.NextDouble()) - 80, longitude = (340 * random.NextDouble()) - 170;
        double[] Column(Func<int, double> value) => [.. Enumerable.Range(0, traces).Select(value)];
        bool hasGps = Coin();
        var table = TraceTable.Numbered(traces) with
        {
            Positions = hasGps || Coin() ? Column(i => start + (step * (i + (jitter * random.NextDouble())))) : null,
            Latitudes = hasGps ? Column(i => latitude + (1e-5 * (i + (0.5 * random.NextDouble())))) : null,
            Longitudes = hasGps ? Column(i => longitude - (1e-5 * i)) : null,
            Elevations = Coin() ? Column(_ => 400 + random.NextDouble()) : null,
            Marks = [.. Enumerable.Range(0, traces).Select(i => i > 0 && Coin())],
        };
        var header = new ProfileHeader
        {
            Name = "line",
            Line = "line",
            Domain = (GprDomain)random.Next(3),
            AntennaMHz = Coin() ? 50 + (2000 * random.NextDouble()) : null,
            AntennaSeparation = Coin() ? random.NextDouble() : null,
            PositionSource = table.Positions is null ? PositionSource.None : PositionSource.Instrument,
        };
        double interval = (header.Domain == GprDomain.Elevation ? -1 : 1) * Math.Pow(10, 0.5 - (4 * random.NextDouble()));
        return new GprProfile(header, new Sampling(Coin() ? 0 : 20 * random.Gaussian(), interval, samples), table, data, Provenance.Empty);
    }
}
