namespace GprPS;

/// <summary>How values become colours.</summary>
public enum GprColorMap
{
    /// <summary>Black for the lowest value, near-white for the highest.</summary>
    Gray,

    /// <summary>Blue through near-white to red, for values with a sign.</summary>
    Diverging,

    /// <summary>Dark violet through green to yellow, rising evenly in lightness.</summary>
    Sequential,

    /// <summary>Another spelling of Gray.</summary>
    Grey = Gray,
}
