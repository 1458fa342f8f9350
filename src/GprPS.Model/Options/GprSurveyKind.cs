namespace GprPS;

/// <summary>The kinds of synthetic survey.</summary>
public enum GprSurveyKind
{
    /// <summary>Timed GSSI lines with GPS, stops and marks, over layers and pipes.</summary>
    Standard,

    /// <summary>Seven receivers with their own delays over flat-lying layers, and an air shot.</summary>
    MultiReceiver,

    /// <summary>Pipes in a velocity gradient, and in two layers.</summary>
    Diffraction,

    /// <summary>Bars in concrete whose velocity changes along the line, and with depth.</summary>
    Concrete,

    /// <summary>Parallel lines with GPS over bars and pipes.</summary>
    Grid,

    /// <summary>Parallel lines over a slab with two mats and a conduit, whose time zero is not on a peak.</summary>
    Slab,

    /// <summary>Three lanes with GPS over asphalt on a base, with a paving joint and a worn place.</summary>
    Road,
}
