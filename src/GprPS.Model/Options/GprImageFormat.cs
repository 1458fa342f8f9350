namespace GprPS;

/// <summary>The file formats that a figure can be written in.</summary>
public enum GprImageFormat
{
    /// <summary>Lossless pixels.</summary>
    Png,

    /// <summary>Lossy pixels, in a smaller file.</summary>
    Jpeg,

    /// <summary>Vector axes and text around an embedded picture.</summary>
    Svg,

    /// <summary>One page, with vector axes and text around an embedded picture.</summary>
    Pdf,

    /// <summary>Another name for Jpeg.</summary>
    Jpg = Jpeg,
}
