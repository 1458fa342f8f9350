namespace GprPS;

/// <summary>How the agreement of a gather's traces is measured.</summary>
public enum GprSemblanceMethod
{
    /// <summary>The share of the energy that is the same on all traces.</summary>
    Semblance,

    /// <summary>The share that follows a straight trend with offset. It needs no balancing, but its peaks are wider.</summary>
    AB,
}
