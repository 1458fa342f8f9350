using System.Collections;

namespace GprPS.Commands;

/// <summary>Reads parameters that are lists of numbers, or lists of such lists.</summary>
internal static class NumberLists
{
    /// <summary>Null unless the value is a list, and every item a finite number.</summary>
    public static double[]? Read(object? value)
    {
        if (Bare(value) is not (IEnumerable items and not string))
        {
            return null;
        }

        double?[] numbers = [.. items.Cast<object?>().Select(item => Bare(item) is { } bare ? PickReader.AsNumber(bare) : null)];
        return numbers.Contains(null) ? null : [.. numbers.OfType<double>()];
    }

    /// <summary>PowerShell flattens a list of one list, so a flat list of numbers counts as one.</summary>
    public static object[] Nested(object[] given) => given.Length > 0 && Read(given) is not null ? [given] : given;

    private static object? Bare(object? item) => item is PSObject wrapper ? wrapper.BaseObject : item;
}
