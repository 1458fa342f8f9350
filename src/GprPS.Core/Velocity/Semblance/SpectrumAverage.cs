using GprPS.Core.Signal;

namespace GprPS.Core.Velocity;

/// <summary>A running mean of spectra along a line, weighted by fold. Echoes persist from gather to gather; spurious peaks do not.</summary>
internal sealed class SpectrumAverage(int width)
{
    // Keeps rounding from lifting a mean above 1.
    private const float BelowOne = 0.99999f;

    private readonly List<GprSpectrum> held = [];
    private int centre;

    /// <summary>The mean that this spectrum completes, if any.</summary>
    public IEnumerable<GprSpectrum> Add(GprSpectrum spectrum)
    {
        if (width == 1)
        {
            return [spectrum];
        }

        held.Add(spectrum);
        return held.Count - centre > width / 2 ? [Next()] : [];
    }

    public IEnumerable<GprSpectrum> Finish()
    {
        while (centre < held.Count)
        {
            yield return Next();
        }
    }

    private GprSpectrum Next()
    {
        // An even width takes half of each of its two outermost spectra, to stay centred.
        float[] weights = [.. held.Select((spectrum, i) => spectrum.Header.Fold * (2 * Math.Abs(i - centre) == width ? 0.5f : 1))];
        float total = Math.Max(weights.Sum(), 1);
        GprSpectrum middle = held[centre];
        float[][] columns = new float[middle.Columns.Length][];
        for (int v = 0; v < columns.Length; v++)
        {
            columns[v] = new float[middle.Header.Times.Count];
            for (int i = 0; i < held.Count; i++)
            {
                Kernel.AddScaled(columns[v], held[i].Columns[v], BelowOne * weights[i] / total);
            }
        }

        if (++centre > width / 2)
        {
            held.RemoveAt(0);
            centre--;
        }

        return new(middle.Header, middle.Position, columns, middle.Provenance);
    }
}
