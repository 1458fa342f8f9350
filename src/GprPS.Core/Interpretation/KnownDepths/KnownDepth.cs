using GprPS.Core.Formats;

namespace GprPS.Core.Interpretation;

/// <summary>A depth that the user measured, in a core or a trench.</summary>
/// <param name="Position">Along the line, in m.</param>
/// <param name="Depth">Below the surface, in m.</param>
/// <param name="Line">The name of its line, which may hold wildcards; null for any line.</param>
internal sealed record KnownDepth(double Position, double Depth, string? Line = null)
{
    /// <summary>Whether the user meant it for several lines.</summary>
    public bool HasWildcard => Line is not null && LinePattern.HasWildcard(Line);

    /// <summary>The names by which a user may call a line: its own, its file's, and its own after its folder.</summary>
    public static string[] NamesOf(GprProfile profile)
    {
        string folder = profile.SourcePath is { Length: > 0 } path
            ? Path.GetFileName(Path.GetDirectoryName(path)) ?? ""
            : "";
        string?[] names =
            [profile.Line, profile.Name, Path.GetFileName(profile.SourcePath), $"{folder}/{profile.Line}"];
        return [.. names.OfType<string>().Where(name => name.Length > 0).Distinct()];
    }

    /// <summary>Whether it is for a line with these names. A name such as "line [2]" also matches as typed.</summary>
    public bool IsFor(IEnumerable<string> names) =>
        Line is null || names.Select(TypedNames.Key).Any(new LinePattern(Line).Matches);

    public override string ToString() =>
        InvariantText.Of($"{Depth} m at {Position:0.###} m{(Line is null ? "" : " on " + Line)}");
}
