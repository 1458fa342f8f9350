namespace GprPS;

/// <summary>Finds the hills of a spectrum, one peak for each.</summary>
internal static class SpectrumPeaks
{
    private const double WeakestShare = 0.2;
    private const double SaddleShare = 0.8;
    private const int PathSteps = 32;
    private const int MostPeaks = 200;

    public static List<GprPeak> Find(GprSpectrum spectrum)
    {
        List<GprPeak> maxima = [.. LocalMaxima(spectrum).OrderByDescending(peak => peak.Value)], peaks = [];
        foreach (GprPeak candidate in maxima.TakeWhile(peak => peak.Value >= WeakestShare * maxima[0].Value && peaks.Count < MostPeaks))
        {
            if (!peaks.Exists(higher => ShareHill(spectrum, higher, candidate)))
            {
                peaks.Add(candidate);
            }
        }

        return peaks;
    }

    // A maximum on the first or last velocity is only where the scan stopped.
    private static IEnumerable<GprPeak> LocalMaxima(GprSpectrum spectrum)
    {
        float[][] columns = spectrum.Columns;
        for (int v = 1; v < columns.Length - 1; v++)
        {
            float[] slower = columns[v - 1], column = columns[v], faster = columns[v + 1];
            for (int t = 0; t < column.Length; t++)
            {
                float value = column[t];
                if (value > slower[t] && value >= faster[t] && Tops(value, slower, t) && Tops(value, column, t) && Tops(value, faster, t))
                {
                    double shift = 0.5 * ((double)slower[t] - faster[t]) / (slower[t] - (2.0 * value) + faster[t]);
                    yield return new(spectrum.Position, spectrum.Header.Times[t], spectrum.Header.Velocities[v + shift], value);
                }
            }
        }
    }

    private static bool Tops(float value, float[] column, int t) => value >= column[Math.Max(t - 1, 0)] && value >= column[Math.Min(t + 1, column.Length - 1)];

    private static bool ShareHill(GprSpectrum spectrum, GprPeak higher, GprPeak lower)
    {
        if (Math.Abs(higher.Time - lower.Time) > 1.5 * spectrum.Header.Window)
        {
            return false;
        }

        for (int step = 1; step < PathSteps; step++)
        {
            var along = new Bracket(0, 1, (double)step / PathSteps);
            if (spectrum.GetValue(along.Blend(lower.Time, higher.Time), along.Blend(lower.Velocity, higher.Velocity)) < SaddleShare * lower.Value)
            {
                return false;
            }
        }

        return true;
    }
}
