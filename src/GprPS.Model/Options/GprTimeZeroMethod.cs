namespace GprPS;

/// <summary>Which feature of the direct wave fixes time zero.</summary>
public enum GprTimeZeroMethod
{
    /// <summary>Its first positive peak is at 0, with no correction for the antenna separation.</summary>
    FirstPeak,

    /// <summary>Its onset is at the antenna separation divided by the speed of light.</summary>
    FirstBreak,
}
