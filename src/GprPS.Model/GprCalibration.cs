namespace GprPS;

/// <summary>The time shift that aligns each receiver of a multi-receiver system.</summary>
public sealed class GprCalibration : IGprObject
{
    internal GprCalibration(string line, int[] receivers, double[] offsets, double[] shifts, double waveletDelay, bool isEstimate, Provenance provenance)
    {
        Line = line;
        Receivers = Array.AsReadOnly(receivers);
        Offsets = Array.AsReadOnly(offsets);
        Shifts = Array.AsReadOnly(shifts);
        WaveletDelay = waveletDelay;
        IsEstimate = isEstimate;
        Provenance = provenance;
    }

    /// <summary>The line that it was measured on.</summary>
    public string Line { get; }

    /// <summary>The receivers' numbers, from 1, in order.</summary>
    public IReadOnlyList<int> Receivers { get; }

    /// <summary>Each receiver's distance from the transmitter, in m.</summary>
    public IReadOnlyList<double> Offsets { get; }

    /// <summary>What is added to each receiver's times, in ns. A receiver that records late has a more negative shift.</summary>
    public IReadOnlyList<double> Shifts { get; }

    /// <summary>How long after its onset the wavelet peaks, in ns.</summary>
    public double WaveletDelay { get; }

    /// <summary>True when it comes from a line on the ground, not from an air shot.</summary>
    public bool IsEstimate { get; }

    /// <summary>Each step so far, as a command with the values that it used.</summary>
    public IReadOnlyList<string> History => Provenance.History;

    string IGprObject.FileStem => $"{Line}.calibration";

    string IGprObject.Subject => ToString();

    internal Provenance Provenance { get; }

    /// <inheritdoc/>
    public override string ToString() => $"Calibration from {Line}";
}
