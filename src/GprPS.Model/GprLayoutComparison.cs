namespace GprPS;

/// <summary>What one choice of receivers makes of a multi-receiver line, beside the full array.</summary>
public sealed class GprLayoutComparison : IGprObject
{
    internal GprLayoutComparison(
        string name, int[] receivers, LayoutScore score, GprSpectrum spectrum, GprVelocityModel? velocity, GprProfile? stack, IReadOnlyList<GprLayoutComparison> layouts)
    {
        Name = name;
        Receivers = Array.AsReadOnly(receivers);
        (PeakWidth, SpuriousPeaks, VelocityDifference) = score;
        Spectrum = spectrum;
        Velocity = velocity;
        Stack = stack;
        Layouts = layouts;
    }

    /// <summary>The line that was compared.</summary>
    public string Line => Spectrum.Line;

    /// <summary>The layout's name, such as "Sparse four".</summary>
    public string Name { get; }

    /// <summary>The receivers that it uses, from 1.</summary>
    public IReadOnlyList<int> Receivers { get; }

    /// <summary>The median width of the reflections' peaks at half their height, in m/ns.</summary>
    public double PeakWidth { get; }

    /// <summary>The mean number of strong peaks in a spectrum that lie off the full array's velocities.</summary>
    public double SpuriousPeaks { get; }

    /// <summary>The mean difference from the full array's velocities at the reflections, in percent; null when it gave no velocities.</summary>
    public double? VelocityDifference { get; }

    /// <summary>The spectrum at the middle of the line.</summary>
    public GprSpectrum Spectrum { get; }

    /// <summary>The smoothed velocity field; null when nothing could be picked.</summary>
    public GprVelocityModel? Velocity { get; }

    /// <summary>The section stacked with that field.</summary>
    public GprProfile? Stack { get; }

    string IGprObject.FileStem => $"{Line}.layouts";

    string IGprObject.Subject => ToString();

    /// <summary>All layouts of the same run, this one included, to be drawn side by side.</summary>
    internal IReadOnlyList<GprLayoutComparison> Layouts { get; }

    /// <inheritdoc/>
    public override string ToString() => $"{Line}: {Name}";
}
