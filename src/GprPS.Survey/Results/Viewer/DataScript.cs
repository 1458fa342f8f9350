using System.Text;
using System.Text.Json;
using GprPS.Survey.State;

namespace GprPS.Survey.Results;

/// <summary>
/// Data for the report's scripts. A page on disk may load a script but no JSON, so this wraps it in a call.
/// </summary>
internal static class DataScript
{
    private static readonly byte[] End = Encoding.ASCII.GetBytes(");\n");

    public static string PathOf(string name) => $"{OutputFolder.AssetFolder}{name}.js";

    /// <summary>The script of one object.</summary>
    public static byte[] Of(string name, Action<Utf8JsonWriter> writeProperties)
    {
        using var script = new MemoryStream();
        script.Write(StartOf(name), 0, StartOf(name).Length);
        using (var json = new Utf8JsonWriter(script))
        {
            json.WriteObject(null, () => writeProperties(json));
        }

        script.Write(End, 0, End.Length);
        return script.ToArray();
    }

    public static Action<Stream> Writer(byte[] script) => stream => stream.Write(script, 0, script.Length);

    /// <exception cref="JsonException">It is damaged.</exception>
    public static JsonDocument Parse(string name, byte[] script)
    {
        int start = Math.Min(StartOf(name).Length, script.Length);
        return JsonDocument.Parse(script.AsMemory(start, Math.Max(0, script.Length - start - End.Length)));
    }

    /// <summary>As a property, or without a name as an item of a list.</summary>
    public static void WriteObject(this Utf8JsonWriter json, string? name, Action writeProperties)
    {
        if (name is not null)
        {
            json.WritePropertyName(name);
        }

        json.WriteStartObject();
        writeProperties();
        json.WriteEndObject();
    }

    /// <summary>Writes a list of plain values as an item of a list.</summary>
    public static void WriteItems(this Utf8JsonWriter json, params object?[] values)
    {
        json.WriteStartArray();
        Array.ForEach(values, value => Core.Formats.JsonValues.WriteValue(json, value));
        json.WriteEndArray();
    }

    public static void WriteNumbers(this Utf8JsonWriter json, string name, IEnumerable<double> numbers) =>
        json.WriteList(name, numbers, number => Core.Formats.JsonValues.WriteValue(json, Rounded(number)));

    /// <summary>Finer than any table, and short.</summary>
    public static double Rounded(double number) => Math.Round(number, 5);

    private static byte[] StartOf(string name) => Encoding.ASCII.GetBytes($"gprps(\"{name}\",");
}
