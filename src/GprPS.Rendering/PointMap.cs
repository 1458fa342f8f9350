namespace GprPS.Rendering;

/// <summary>A plan of points coloured by a value, at one scale both ways. Coordinates are metres, and Y rises upward.</summary>
/// <param name="Title">The figure's title.</param>
/// <param name="ValueTitle">The quantity, for the colour bar. A depth or thickness gets its unit there.</param>
/// <param name="Points">The points.</param>
internal sealed record PointMap(string Title, string ValueTitle, IReadOnlyList<(double X, double Y, double Value)> Points)
{
    /// <summary>What the X and Y axes measure, without a unit.</summary>
    public (string Across, string Up) Axes { get; init; } = ("East", "North");

    /// <summary>Whether the values are depths or thicknesses, in metres.</summary>
    public bool IsOfDepths { get; init; }

    /// <summary>Where set, Y counts these names from 0, and the plan is not to scale.</summary>
    public IReadOnlyList<string>? RowNames { get; init; }

    /// <summary>A line of text under the title.</summary>
    public string? Note { get; init; }

    /// <summary>False where the dots run together into bands, which their edges would blacken.</summary>
    public bool HasEdgedDots { get; init; } = true;

    /// <summary>The shape of what it shows.</summary>
    public double HeightOverWidth =>
        Points.Select(point => (point.X, point.Y)).Concat(Lines.SelectMany(line => line)).ToArray() is var places
            ? Extent.Of(places.Select(place => place.Y)).Length / Extent.Of(places.Select(place => place.X)).Length
            : 1;

    /// <summary>The values at the ends of the colour scale. Default: the least and the greatest.</summary>
    public (double Low, double High)? Range { get; init; }

    /// <summary>Places that get a cross, for something that is missing there.</summary>
    public IReadOnlyList<(double X, double Y)> Crosses { get; init; } = [];

    /// <summary>The surveyed tracks, which show where nothing was found.</summary>
    public IReadOnlyList<IReadOnlyList<(double X, double Y)>> Lines { get; init; } = [];

    /// <summary>Drawn through their points, each with its number.</summary>
    public IReadOnlyList<(int Number, IReadOnlyList<(double X, double Y)> Route)> Pipes { get; init; } = [];
}
