using GprPS.Core.Interpretation;

namespace GprPS.Commands;

/// <summary>Binds -KnownDepth, in the same way for every command.</summary>
internal static class KnownDepthArgument
{
    private const string Cure = "Give Position and Depth in m, and Line if there are several, as in "
        + "@{ Position = 1.5; Depth = 0.06 }; or the path of a table with those columns.";

    public static KnownDepth[] Bind(object?[]? given, Func<string, string> resolvePath) =>
        [.. (given ?? []).SelectMany(item => Read(ScriptValue.Unwrap(item), resolvePath)).Distinct()];

    private static KnownDepth[] Read(object? item, Func<string, string> resolvePath) => item switch
    {
        _ when PathArgument.ExistingFile(item, resolvePath) is { } path => KnownDepthTable.Read(path),
        string or FileSystemInfo when PickReader.AsNumber(item) is null =>
            throw Invalid($"'{item}' is not a file that exists."),
        _ => [Of(LinePoint.Read(item, "Depth", Invalid))],
    };

    private static KnownDepth Of(LinePoint point) => point.Value > 0
        ? new(point.Position, point.Value, point.Line)
        : throw Invalid(InvariantText.Of($"A Depth of {point.Value} is not below the surface."));

    private static GprException Invalid(string cause) =>
        new("NotAKnownDepth", GprErrorKind.InvalidArgument, "-KnownDepth", cause, Cure);
}
