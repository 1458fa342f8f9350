using System.Text.Json;

namespace GprPS.Survey.State;

/// <summary>Lists and maps in the state's JSON. A missing one throws, since the record is then damaged.</summary>
internal static class JsonLists
{
    public static string AsText(this JsonElement value) => value.GetString() ?? "";

    public static string RequiredText(this JsonElement json, string name) => json.GetProperty(name).AsText();

    public static List<T> List<T>(this JsonElement json, string name, Func<JsonElement, T> read)
    {
        var items = new List<T>();
        foreach (var item in json.GetProperty(name).EnumerateArray())
        {
            items.Add(read(item));
        }

        return items;
    }

    public static List<T> Map<T>(this JsonElement json, string name, Func<string, JsonElement, T> read)
    {
        var items = new List<T>();
        foreach (var item in json.GetProperty(name).EnumerateObject())
        {
            items.Add(read(item.Name, item.Value));
        }

        return items;
    }

    public static Dictionary<string, T> Dictionary<T>(this JsonElement json, string name, Func<JsonElement, T> read)
    {
        var items = new Dictionary<string, T>(StringComparer.OrdinalIgnoreCase);
        foreach (var item in json.GetProperty(name).EnumerateObject())
        {
            items[item.Name] = read(item.Value);
        }

        return items;
    }

    public static void WriteList<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> write)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            write(item);
        }

        json.WriteEndArray();
    }

    public static void WriteMap<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> write)
    {
        json.WriteStartObject(name);
        foreach (var item in items)
        {
            write(item);
        }

        json.WriteEndObject();
    }
}
