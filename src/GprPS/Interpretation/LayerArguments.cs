using GprPS.Core.Interpretation;

namespace GprPS.Commands;

/// <summary>Binds what only layers take: materials, a velocity for each layer, and picks.</summary>
internal static class LayerArguments
{
    /// <summary>Numbers and materials from the top down; null for anything else, such as models or a table.</summary>
    public static LayerVelocity[]? Velocities(object?[]? given, Func<string, string> resolvePath)
    {
        object?[] items = [.. (given ?? []).Select(item => item is PSObject wrapper ? wrapper.BaseObject : item)];
        if (given is null || items.Length == 0 || items.Any(item => item is null or GprVelocityModel))
        {
            return given is null ? [] : null;
        }

        // A cell of a table holds a list as one text: "snow, ice".
        IEnumerable<object> Parts(object item) => item is string text && text.Split([',', ';']) is var parts
            && parts.Any(part => LayerVelocity.OfMaterial(part) is not null) ? parts : [item];
        LayerVelocity? Of(object item) =>
            PickReader.AsNumber(item) is { } number ? LayerVelocity.Given(number) : LayerVelocity.OfMaterial($"{item}");
        LayerVelocity?[] velocities = [.. items.SelectMany(item => Parts(item!)).Select(Of)];
        return velocities.All(velocity => velocity is not null) ? [.. velocities.OfType<LayerVelocity>()]
            : items is [var path] && PathArgument.ExistingFile(path, resolvePath) is not null ? null
            : throw new GprException(
                "NotAVelocity",
                GprErrorKind.InvalidArgument,
                "-Velocity",
                $"'{items.SelectMany(item => Parts(item!)).First(item => Of(item) is null)}' is no number, material "
                + $"or file that exists.",
                $"Give a number in m/ns, or one of {string.Join(", ", LayerVelocity.MaterialNames)}, "
                + "for each layer from the top; or the path of a velocity table.");
    }

    public static LayerPick[] Picks(object?[]? given)
    {
        static GprException Invalid(string cause) => new(
            "NotAPick",
            GprErrorKind.InvalidArgument,
            "-Pick",
            cause,
            "Give Position in m and Time in ns, and Line if there are several, as in @{ Position = 12; Time = 7.5 }.");
        return [.. (given ?? []).Select(item => LinePoint.Read(item, "Time", Invalid))
            .Select(point => new LayerPick(point.Position, point.Value, point.Line)).Distinct()];
    }
}
