using System.Collections;
using GprPS.Core.Velocity;

namespace GprPS.Commands;

/// <summary>Binds -Mute: boxes of time and velocity.</summary>
internal static class MuteArgument
{
    public static SpectrumMute[] Bind(object[] given) => [.. NumberLists.Nested(given).Select(Box)];

    private static SpectrumMute Box(object item)
    {
        var source = PSObject.AsPSObject(item);
        object? Property(string name) => source.BaseObject is IDictionary table ? table[name] : source.Properties[name]?.Value;
        double[]? Range(string name, double largest) => Property(name) is { } range ? NumberLists.Read(range) : [-largest, largest];
        double[]? edges = Property("Time") is null && Property("Velocity") is null ? NumberLists.Read(item)
            : Range("Time", 1e6) is { Length: 2 } times && Range("Velocity", 1) is { Length: 2 } velocities ? [.. times, .. velocities]
            : null;
        return edges is [var t1, var t2, var v1, var v2] && Math.Min(v1, v2) < 1
            ? new(Math.Min(t1, t2), Math.Max(t1, t2), Math.Min(v1, v2), Math.Max(v1, v2))
            : throw new GprException(
                "InvalidMute", GprErrorKind.InvalidArgument, "-Mute", "A box needs two times in ns and two velocities in m/ns.", "Give each box like @{ Time = 0, 10; Velocity = 0.2, 0.3 }.");
    }
}
