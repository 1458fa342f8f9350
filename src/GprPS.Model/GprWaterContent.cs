namespace GprPS;

/// <summary>The water content at one knot of a velocity model.</summary>
public sealed class GprWaterContent
{
    internal GprWaterContent()
    {
    }

    /// <summary>The line; null when the model fits any.</summary>
    public string? Line { get; internal init; }

    /// <summary>Distance along the line, in m; null when the value holds along all of it.</summary>
    public double? Position { get; internal init; }

    /// <summary>Two-way time, in ns; null when the value holds at all times.</summary>
    public double? Time { get; internal init; }

    /// <summary>Depth, in m; null when the value holds at all depths.</summary>
    public double? Depth { get; internal init; }

    /// <summary>The interval velocity, in m/ns.</summary>
    public double Velocity { get; internal init; }

    /// <summary>The relative permittivity.</summary>
    public double Permittivity { get; internal init; }

    /// <summary>The volume of water in a volume of ground, from 0 to 1. Below the water table it is the porosity.</summary>
    public double WaterContent { get; internal init; }

    /// <summary>That of the velocity, from 0 to 1.</summary>
    public double Confidence { get; internal init; }

    /// <summary>The relation that was used.</summary>
    public GprWaterContentMethod Method { get; internal init; }
}
