namespace GprPS;

/// <summary>How neighbouring traces are combined.</summary>
public enum GprStackMethod
{
    /// <summary>Their median, which ignores a single bad trace.</summary>
    Median,

    /// <summary>Their mean.</summary>
    Mean,
}
