using GprPS.Core.Velocity;

namespace GprPS.Commands;

/// <summary>Binds -Velocity, in the same way for every command.</summary>
internal static class VelocityArgument
{
    public static VelocityChoice? Bind(object[]? given, Func<string, string> resolvePath, StepContext context)
    {
        if (given is null)
        {
            return null;
        }

        object?[] items = [.. given.Select(item => item is PSObject wrapper ? wrapper.BaseObject : item)];
        if (items.Length > 0 && items.All(item => item is GprVelocityModel))
        {
            return VelocityChoice.Of(items.Cast<GprVelocityModel>());
        }

        if (items is [{ } only] && PickReader.AsNumber(only) is { } velocity)
        {
            return VelocityChoice.Constant(velocity);
        }

        if (items is [var path] && PathArgument.ExistingFile(path, resolvePath) is { } table)
        {
            return VelocityChoice.Of(VelocityCsv.Read(table, context));
        }

        string cause = items.FirstOrDefault(item => item is not GprVelocityModel) switch
        {
            null => "It is empty, or holds an empty value.",
            { } item when PickReader.AsNumber(item) is not null =>
                "It holds several values, and only models can be matched to lines.",
            string text => $"'{text}' is neither a number nor a file that exists.",
            { } item => $"A {item.GetType().Name} is neither a number nor a velocity model.",
        };
        throw new GprException(
            "NotAVelocity",
            GprErrorKind.InvalidArgument,
            "-Velocity",
            cause,
            "Give one number in m/ns, such as 0.1; the path of a velocity table; "
            + "or models from New-GprVelocity or Get-GprAutoVelocity.");
    }
}
