using System.Text.Json;
using GprPS.Survey.Quality;

namespace GprPS.Survey.State;

/// <summary>The stored form of a <see cref="LineRecord"/>. It avoids the serializer, whose reflection is slow to start.</summary>
internal static class LineRecordJson
{
    private const int FormatVersion = 1;

    public static void Write(Stream stream, LineRecord record)
    {
        using var json = new Utf8JsonWriter(stream);
        json.WriteStartObject();
        json.WriteNumber("formatVersion", FormatVersion);
        json.WriteString("key", record.Key);
        json.WriteString("name", record.Name);
        json.WriteString("status", record.Status.ToString());
        json.WriteString("problem", record.Problem);
        json.WriteList("leftovers", record.Leftovers, json.WriteStringValue);
        if (record.Result is { } result)
        {
            json.WriteStartObject("result");
            WriteResult(json, result);
            json.WriteEndObject();
        }

        json.WriteEndObject();
    }

    /// <summary>Gives null for a damaged record or one of another format, so that its line is simply processed again.</summary>
    public static LineRecord? Read(byte[] bytes)
    {
        try
        {
            using var document = JsonDocument.Parse(bytes);
            var json = document.RootElement;
            if (json.GetProperty("formatVersion").GetInt32() != FormatVersion || !Enum.TryParse<GprSurveyStatus>(json.Text("status"), out var status))
            {
                return null;
            }

            return new LineRecord(json.Text("key"), json.Text("name"), status)
            {
                Problem = json.GetProperty("problem").GetString(),
                Leftovers = json.List("leftovers", Text),
                Result = json.TryGetProperty("result", out var result) ? ReadResult(result) : null,
            };
        }
        catch (Exception error) when (error is JsonException or KeyNotFoundException or InvalidOperationException or FormatException or IndexOutOfRangeException)
        {
            return null;
        }
    }

    private static void WriteResult(Utf8JsonWriter json, LineResult result)
    {
        json.WriteString("moduleVersion", result.ModuleVersion);
        json.WriteString("recipe", result.Recipe);
        json.WriteString("fingerprint", result.Fingerprint);
        json.WriteString("stamp", result.Stamp);
        json.WriteMap("parameters", result.Parameters, pair => json.WriteString(pair.Key, pair.Value));
        json.WriteMap("inputs", result.Inputs, input => json.WriteString(input.File, input.Sha256));
        json.WriteMap("outputs", result.Outputs, file => json.WriteNumber(file.Path, file.Length));
        json.WriteMap("previews", result.Previews, file => json.WriteNumber(file.Path, file.Length));
        json.WriteMap("flags", result.Flags, flag => json.WriteString(flag.Kind.Id, flag.Detail));
        json.WriteList("history", result.History, json.WriteStringValue);
        json.WriteList("warnings", result.Warnings, json.WriteStringValue);
        json.WriteList("notes", result.Notes, json.WriteStringValue);
        json.WriteNumber("channels", result.Facts.Channels);
        json.WriteNumber("tracesRead", result.Facts.TracesRead);
        json.WriteNumber("traces", result.Facts.Traces);
        json.WriteNumber("samples", result.Facts.Samples);
        json.WriteOptional("length", result.Facts.Length);
        json.WriteOptional("antennaMHz", result.Facts.AntennaMHz);
        json.WriteOptional("targets", result.Facts.Targets);
        json.WriteList("track", result.Track, point =>
        {
            json.WriteStartArray();
            json.WriteNumberValue(point.Latitude);
            json.WriteNumberValue(point.Longitude);
            json.WriteEndArray();
        });
    }

    private static LineResult ReadResult(JsonElement json) => new()
    {
        ModuleVersion = json.Text("moduleVersion"),
        Recipe = json.Text("recipe"),
        Fingerprint = json.Text("fingerprint"),
        Stamp = json.Text("stamp"),
        Parameters = json.Map("parameters", (name, value) => new[] { name, Text(value) }).ToDictionary(pair => pair[0], pair => pair[1], StringComparer.OrdinalIgnoreCase),
        Inputs = json.Map("inputs", (file, hash) => new InputHash(file, Text(hash))),
        Outputs = json.Map("outputs", ReadFile),
        Previews = json.Map("previews", ReadFile),
        Flags = json.Map("flags", (kind, detail) => new QualityFlag(FlagKind.All.Single(known => known.Id == kind), Text(detail))),
        History = json.List("history", Text),
        Warnings = json.List("warnings", Text),
        Notes = json.List("notes", Text),
        Facts = new LineFacts(
            json.GetProperty("channels").GetInt32(),
            json.GetProperty("tracesRead").GetInt32(),
            json.GetProperty("traces").GetInt32(),
            json.GetProperty("samples").GetInt32(),
            json.Optional("length"),
            json.Optional("antennaMHz"),
            (int?)json.Optional("targets")),
        Track = json.List("track", point => new TrackPoint(point[0].GetDouble(), point[1].GetDouble())),
    };

    private static OutputFile ReadFile(string path, JsonElement length) => new(path, length.GetInt64());

    private static string Text(JsonElement value) => value.GetString() ?? "";

    private static string Text(this JsonElement json, string name) => Text(json.GetProperty(name));

    private static double? Optional(this JsonElement json, string name) => json.TryGetProperty(name, out var value) ? value.GetDouble() : null;

    private static List<T> List<T>(this JsonElement json, string name, Func<JsonElement, T> read)
    {
        var items = new List<T>();
        foreach (var item in json.GetProperty(name).EnumerateArray())
        {
            items.Add(read(item));
        }

        return items;
    }

    private static List<T> Map<T>(this JsonElement json, string name, Func<string, JsonElement, T> read)
    {
        var items = new List<T>();
        foreach (var item in json.GetProperty(name).EnumerateObject())
        {
            items.Add(read(item.Name, item.Value));
        }

        return items;
    }

    private static void WriteOptional(this Utf8JsonWriter json, string name, double? value)
    {
        if (value is { } number)
        {
            json.WriteNumber(name, number);
        }
    }

    private static void WriteList<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> write)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            write(item);
        }

        json.WriteEndArray();
    }

    private static void WriteMap<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> write)
    {
        json.WriteStartObject(name);
        foreach (var item in items)
        {
            write(item);
        }

        json.WriteEndObject();
    }
}
