using System.Collections;
using System.Globalization;
using GprPS.Core.Velocity;

namespace GprPS.Commands;

/// <summary>Reads a velocity pick from any object or hashtable with Velocity and, where known, Position, Time, Confidence and Line.</summary>
internal static class PickReader
{
    private const string Subject = "Velocity pick";

    public static VelocityPick Read(object item)
    {
        var source = PSObject.AsPSObject(item);
        double velocity = Number(source, "Velocity") ?? throw Invalid(
            $"A {source.BaseObject.GetType().Name} without a Velocity is not a pick.", "Give objects with Position (m), Time (ns) and Velocity (m/ns).");
        double confidence = Number(source, "Confidence") ?? 1;
        return confidence is >= 0 and <= 1
            ? new(Number(source, "Position"), Number(source, "Time"), VelocityLimits.Require(velocity, Subject), confidence, Property(source, "Line")?.ToString())
            : throw Invalid("Its Confidence is not between 0 and 1.", "Give a fraction, or leave it out.");
    }

    /// <summary>A finite number, or text that is one. PowerShell's own conversion would read '12,5' as 125.</summary>
    public static double? AsNumber(object value) => value switch
    {
        string text => double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double parsed) ? AsNumber(parsed) : null,
        double number => double.IsFinite(number) ? number : null,
        float or decimal or int or long or short or byte or uint or ulong or ushort => AsNumber(Convert.ToDouble(value, CultureInfo.InvariantCulture)),
        _ => null,
    };

    private static double? Number(PSObject source, string name) => Property(source, name) is not { } value
        ? null
        : AsNumber(value) ?? throw Invalid($"Its {name}, '{value}', is not a number.", "Write numbers with a decimal point; Import-GprVelocity reads files with decimal commas.");

    private static object? Property(PSObject source, string name)
    {
        object? value = source.BaseObject is IDictionary table ? table[name] : source.Properties[name]?.Value;
        value = value is PSObject wrapper ? wrapper.BaseObject : value;
        return value is "" ? null : value;
    }

    private static GprException Invalid(string cause, string cure) => new("InvalidPick", GprErrorKind.InvalidData, Subject, cause, cure);
}
