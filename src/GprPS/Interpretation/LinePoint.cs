using System.Collections;
using System.Globalization;
using static GprPS.Commands.ScriptValue;

namespace GprPS.Commands;

/// <summary>A value at a position of a line, as a script gives it: a hash table or an object.</summary>
internal sealed record LinePoint(double Position, double Value, string? Line)
{
    /// <param name="item">What the script gave.</param>
    /// <param name="name">That of the value's key or property.</param>
    /// <param name="invalid">Makes the error for a cause.</param>
    public static LinePoint Read(object? item, string name, Func<string, GprException> invalid)
    {
        if (Unwrap(item) is not { } given || PickReader.AsNumber(given) is not null)
        {
            throw invalid(item is null
                ? "It holds an empty value."
                : $"A number alone does not say where the {name.ToLowerInvariant()} is.");
        }

        // A misspelt Line would put the value on every line.
        var source = PSObject.AsPSObject(given);
        string[] keys = ["Position", name, "Line"];
        if ((source.BaseObject as IDictionary)?.Keys.Cast<object>()
            .FirstOrDefault(key => !keys.Any(known => Is(key, known)))
            is { } unknown)
        {
            throw invalid($"It has the key '{unknown}', which means nothing here.");
        }

        double Number(string key) => Property(source, key) is { } value and not ""
            ? PickReader.AsNumber(value)
            ?? throw invalid($"Its {key}, '{value}', is not a number with a decimal point.")
            : throw invalid($"One of its items has no {key}.");
        string? line = Convert.ToString(Property(source, "Line"), CultureInfo.InvariantCulture)?.Trim();
        return new(Number("Position"), Number(name), line is { Length: > 0 } ? line : null);
    }

    private static object? Property(PSObject source, string name) => Unwrap(source.BaseObject is IDictionary table
        ? table.Keys.Cast<object>().Where(key => Is(key, name)).Select(key => table[key]).FirstOrDefault()
        : source.Properties[name]?.Value);

    private static bool Is(object key, string name) => name.Equals(key.ToString(), StringComparison.OrdinalIgnoreCase);
}
