using GprPS.Core.Interpretation;
using GprPS.Survey.State;

namespace GprPS.Survey.Report;

/// <summary>A line in which the recipe looked for targets, with what it found and the path of its saved profile.</summary>
internal sealed record SearchedLine(LineRecord Record, IReadOnlyList<GprTarget> Targets, string? ProfilePath)
{
    public static SearchedLine? Read(ReportContext context, LineRecord line) =>
        context.FindOutput(line, ".targets.csv") is { } table ? new(line, TargetTable.Read(table), context.FindOutput(line, ".npz")) : null;

    /// <summary>The text of a recipe parameter, or null.</summary>
    public string? Parameter(string name) =>
        Record.Result?.Parameters.FirstOrDefault(parameter => string.Equals(parameter.Key, name, StringComparison.OrdinalIgnoreCase)).Value;
}
