using GprPS.Survey.State;

namespace GprPS.Survey.Results;

/// <summary>A line in which the recipe looked for targets, with what it found and the path of its saved profile.</summary>
internal sealed record SearchedLine(LineRecord Record, IReadOnlyList<GprTarget> Targets, string? ProfilePath);
