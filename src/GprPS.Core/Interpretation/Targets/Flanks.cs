namespace GprPS.Core.Interpretation;

/// <summary>Which flanks of a hyperbola are whole. A trench wall, a slipping wheel or a pause can tear one off.</summary>
internal enum Flanks
{
    Both,
    Left,
    Right,
}
