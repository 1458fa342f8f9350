namespace GprPS;

/// <summary>The shape of a band-pass filter. Both have zero phase and halve the amplitude at the corner frequencies.</summary>
public enum GprFilterMethod
{
    /// <summary>A flat pass band with cosine flanks.</summary>
    Fft,

    /// <summary>A fifth-order Butterworth filter, applied forward and backward.</summary>
    Butterworth,
}
