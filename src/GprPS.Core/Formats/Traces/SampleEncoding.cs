namespace GprPS.Core.Formats;

/// <summary>How a file stores one sample.</summary>
internal enum SampleEncoding
{
    /// <summary>Unsigned, with zero at 128.</summary>
    Offset8,

    /// <summary>Unsigned, with zero at 32768.</summary>
    Offset16,
    Signed8,
    Signed16,
    Signed32,
    Float32,
    Float64,

    /// <summary>IBM System/360: a sign, a 7-bit exponent of 16, and a 24-bit fraction.</summary>
    IbmFloat,
}
