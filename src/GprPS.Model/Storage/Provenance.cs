using System.Collections.ObjectModel;

namespace GprPS;

/// <summary>The steps that made an object, and the warnings that they gave.</summary>
internal sealed class Provenance(string[] history, string[] warnings)
{
    public static Provenance Empty { get; } = new([], []);

    public ReadOnlyCollection<string> History { get; } = new(history);

    public ReadOnlyCollection<string> Warnings { get; } = new(warnings);

    public Provenance Add(string step, IEnumerable<string> stepWarnings) => new([.. History, step], [.. Warnings, .. stepWarnings]);
}
