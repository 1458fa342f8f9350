namespace GprPS;

/// <summary>How the traces of a gather are brought to one strength.</summary>
public enum GprBalanceMethod
{
    /// <summary>A factor for each time, from a tapered window on the trace and its nearer neighbour.</summary>
    Sliding,

    /// <summary>One factor for each trace, which gives it the RMS amplitude of the nearest trace.</summary>
    Single,
}
