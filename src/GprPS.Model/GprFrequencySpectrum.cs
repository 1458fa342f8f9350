namespace GprPS;

/// <summary>How strong each frequency is in a profile.</summary>
public sealed class GprFrequencySpectrum : IGprObject
{
    internal GprFrequencySpectrum(ProfileHeader source, Sampling megahertz, float[] amplitudes, double? peakMHz, double? centreMHz)
    {
        Name = source.Name;
        AntennaMHz = source.AntennaMHz;
        Frequencies = Array.AsReadOnly(megahertz.ToArray());
        Amplitudes = Array.AsReadOnly(amplitudes);
        PeakMHz = peakMHz;
        CentreMHz = centreMHz;
    }

    /// <summary>The profile's name.</summary>
    public string Name { get; }

    /// <summary>The antenna's nominal frequency.</summary>
    public double? AntennaMHz { get; }

    /// <summary>The strongest frequency; null when the traces are empty.</summary>
    public double? PeakMHz { get; }

    /// <summary>The middle of the signal's band, with the wow left out; null when the traces are empty.</summary>
    public double? CentreMHz { get; }

    /// <summary>In MHz, from 0 to half the sampling rate.</summary>
    public IReadOnlyList<double> Frequencies { get; }

    /// <summary>At each frequency, the RMS over the traces. A sine that fills the trace reads as its amplitude.</summary>
    public IReadOnlyList<float> Amplitudes { get; }

    string IGprObject.FileStem => $"{Name}.frequencies";

    string IGprObject.Subject => Name;

    /// <inheritdoc/>
    public override string ToString() => $"Frequency spectrum of {Name}";
}
