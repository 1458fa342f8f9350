using System.Collections.ObjectModel;

namespace GprPS;

/// <summary>One trace: a view into its profile or gather.</summary>
public sealed class GprTrace
{
    internal GprTrace(GprProfile owner, int index)
    {
        Owner = owner;
        Index = index;
    }

    /// <summary>Its place in the profile, from 0.</summary>
    public int Index { get; }

    /// <summary>The nearest trace of the file as read, from 0.</summary>
    public int SourceIndex => Owner.Table.SourceIndexes[Index];

    /// <summary>Distance along the line, in m.</summary>
    public double? Position => Known(Owner.Table.Positions);

    /// <summary>Distance from transmitter to receiver, in m.</summary>
    public double? Offset => Known(Owner.Table.Offsets) ?? Owner.AntennaSeparation;

    /// <summary>Degrees north.</summary>
    public double? Latitude => Known(Owner.Table.Latitudes);

    /// <summary>Degrees east.</summary>
    public double? Longitude => Known(Owner.Table.Longitudes);

    /// <summary>
    /// Its x in m in the site's own plane, where the line was placed in one. For an array that was not, the distance
    /// along its swath.
    /// </summary>
    public double? X => Known(Owner.Table.X);

    /// <summary>Its y in m in that plane. For an array that was not placed, the distance left of its track.</summary>
    public double? Y => Known(Owner.Table.Y);

    /// <summary>Height of the surface, in m.</summary>
    public double? Elevation => Known(Owner.Table.Elevations);

    /// <summary>Whether the operator set a mark here.</summary>
    public bool IsMarked => Owner.Table.Marks?[Index] ?? false;

    /// <summary>The amplitudes, from the top down.</summary>
    public IReadOnlyList<float> Samples =>
        field ??= new ReadOnlyCollection<float>(
            new ArraySegment<float>(Owner.Data, Index * Owner.SampleCount, Owner.SampleCount));

    internal GprProfile Owner { get; }

    /// <inheritdoc/>
    public override string ToString() => $"{Owner.Name}[{Index}]";

    private double? Known(double[]? column) => column is null || double.IsNaN(column[Index]) ? null : column[Index];
}
