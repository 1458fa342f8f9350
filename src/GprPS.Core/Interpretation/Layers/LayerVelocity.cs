using GprPS.Core.Hyperbolas;
using GprPS.Core.Velocity;

namespace GprPS.Core.Interpretation;

/// <summary>The velocity within one layer.</summary>
/// <param name="Value">In m/ns.</param>
/// <param name="Error">Its standard deviation, as a share of it.</param>
/// <param name="Source">Where it comes from.</param>
internal sealed record LayerVelocity(double Value, double Error, GprVelocitySource Source)
{
    // Usual relative permittivities: 3.2 for cold ice, and more when it is wet; 1.4 to 2.5 for dry snow; 4 to 8 for
    // asphalt; 6 to 11 for cured concrete. Under snow or ice lies ice, and under a pavement ordinary ground.
    private static readonly (string Name, double Value, double Error, double Below)[] Materials =
    [
        ("ice", 0.168, 0.04, 0.168),
        ("snow", 0.22, 0.1, 0.168),
        ("asphalt", 0.125, 0.1, 0.1),
        ("concrete", 0.105, 0.1, 0.1),
    ];

    /// <summary>Moist soil, a road's base or concrete. On ice it reads too thin, which is the safe side.</summary>
    public static LayerVelocity Assumed { get; } = new(0.1, 0.25, GprVelocitySource.Assumed);

    public static IEnumerable<string> MaterialNames => Materials.Select(material => material.Name);

    /// <summary>What to assume in the layer below, in m/ns.</summary>
    public double Below { get; init; } = Value;

    /// <summary>Whether the user gave that of ice, from wet to cold and bubbly.</summary>
    public bool IsOfIce =>
        Source is GprVelocitySource.Given or GprVelocitySource.Material && Value is >= 0.155 and <= 0.18;

    public static LayerVelocity Given(double velocity) =>
        new(VelocityLimits.Require(velocity, "-Velocity"), DepthModel.GivenVelocityError, GprVelocitySource.Given);

    /// <summary>Null for a word that names none.</summary>
    public static LayerVelocity? OfMaterial(string name) => Materials
        .Where(material => material.Name.Equals(name.Trim(), StringComparison.OrdinalIgnoreCase))
        .Select(material =>
            new LayerVelocity(material.Value, material.Error, GprVelocitySource.Material) { Below = material.Below })
        .FirstOrDefault();
}
