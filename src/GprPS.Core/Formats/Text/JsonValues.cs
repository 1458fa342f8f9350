using System.Text;
using System.Text.Json;

namespace GprPS.Core.Formats;

/// <summary>Plain values to and from JSON, without reflection, which is slow to start. An absent property reads as null.</summary>
internal static class JsonValues
{
    public static void WriteValues(this Utf8JsonWriter json, params (string Name, object? Value)[] properties)
    {
        foreach (var (name, value) in properties)
        {
            json.WritePropertyName(name);
            WriteValue(json, value);
        }
    }

    public static JsonElement? Child(this JsonElement parent, string name) =>
        parent.TryGetProperty(name, out var child) && child.ValueKind != JsonValueKind.Null ? child : null;

    public static string? Text(this JsonElement parent, string name) => parent.Child(name)?.GetString();

    public static double? Number(this JsonElement parent, string name) =>
        parent.Child(name)?.GetDouble() is { } value ? double.IsFinite(value) ? value : throw new FormatException($"{name} is not finite") : null;

    public static bool Flag(this JsonElement parent, string name) => parent.Child(name)?.GetBoolean() ?? false;

    public static string[] Texts(this JsonElement parent, string name) => parent.Child(name) is { } list ? [.. list.EnumerateArray().Select(item => item.GetString() ?? "")] : [];

    public static T? Choice<T>(this JsonElement parent, string name)
        where T : struct, Enum =>
        parent.Text(name) is { } text ? Enum.TryParse(text, out T value) && Enum.IsDefined(typeof(T), value) ? value : throw new FormatException($"{name} is '{text}'") : null;

    public static void WriteValue(Utf8JsonWriter json, object? value)
    {
        switch (value)
        {
            case bool flag:
                json.WriteBooleanValue(flag);
                break;
            case int count:
                json.WriteNumberValue(count);
                break;
            case double number when double.IsFinite(number):
                json.WriteNumberValue(number);
                break;
            case null or double:
                json.WriteNullValue();
                break;
            case DateTime date:
                json.WriteStringValue(DateTime.SpecifyKind(date, DateTimeKind.Unspecified));
                break;
            case IEnumerable<string> list:
                json.WriteStartArray();
                foreach (var item in list)
                {
                    WriteValue(json, item);
                }

                json.WriteEndArray();
                break;
            default:
                // Encoding first replaces half a surrogate pair, which a Windows file name may hold and JSON may not.
                json.WriteStringValue(Encoding.UTF8.GetBytes(value.ToString() ?? ""));
                break;
        }
    }
}
