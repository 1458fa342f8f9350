using System.Text.Json;
using GprPS.Core.Formats;
using GprPS.Core.Interpretation;
using GprPS.Survey.Lines;

namespace GprPS.Survey.State;

/// <summary>
/// The stored form of a <see cref="LineRecord"/>. It avoids the serializer, whose reflection is slow to start.
/// </summary>
internal static class LineRecordJson
{
    private const int FormatVersion = 2;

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

    /// <summary>
    /// Gives null for a damaged record or one of a later format, so that its line is simply processed again.
    /// </summary>
    public static LineRecord? Read(byte[] bytes)
    {
        try
        {
            using var document = JsonDocument.Parse(bytes);
            var json = document.RootElement;
            var version = json.GetProperty("formatVersion").GetInt32();
            if (version is not (1 or FormatVersion)
                || !Enum.TryParse<GprSurveyStatus>(json.RequiredText("status"), out var status))
            {
                return null;
            }

            return new LineRecord(json.RequiredText("key"), json.RequiredText("name"), status)
            {
                Problem = json.GetProperty("problem").GetString(),
                Leftovers = json.List("leftovers", JsonLists.AsText),
                Result = json.TryGetProperty("result", out var result) ? ReadResult(result, isFormat1: version == 1) : null,
            };
        }
        catch (Exception error) when (
            error is JsonException or KeyNotFoundException or InvalidOperationException or FormatException
                or IndexOutOfRangeException)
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
        json.WriteList("traceDigests", result.TraceDigests, json.WriteStringValue);
        json.WriteMap("outputs", result.Outputs, file => json.WriteNumber(file.Path, file.Length));
        json.WriteMap("previews", result.Previews, file => json.WriteNumber(file.Path, file.Length));
        json.WriteMap("counts", result.Counts, count => json.WriteNumber(count.Key, count.Value));
        json.WriteSteps("steps", result.Steps);
        json.WriteNotices("warnings", result.Warnings);
        json.WriteNotices("faults", result.Faults);
        json.WriteList("notes", result.Notes, json.WriteStringValue);
        var (facts, site) = (result.Facts, result.Site);
        json.WriteValues(
            ("channels", facts.Channels),
            ("tracesRead", facts.TracesRead),
            ("traces", facts.Traces),
            ("samples", facts.Samples),
            ("passes", result.Passes),
            ("length", facts.Length), ("antennaMHz", facts.AntennaMHz),
            ("lineSpacing", site.LineSpacing), ("zigzag", site.Zigzag));
        if (result.Reach is { } reach)
        {
            json.WriteStartObject("reach");
            json.WriteValues(
                ("limit", reach.Limit), ("time", reach.Time), ("depth", reach.Depth), ("velocity", reach.Velocity),
                ("source", reach.Source));
            json.WriteEndObject();
        }

        json.WriteList("track", result.Track, point => WritePair(json, point.Latitude, point.Longitude));
        json.WriteList("planeTrack", result.PlaneTrack, point => WritePair(json, point.X, point.Y));
    }

    private static void WritePair(Utf8JsonWriter json, double first, double second)
    {
        json.WriteStartArray();
        json.WriteNumberValue(first);
        json.WriteNumberValue(second);
        json.WriteEndArray();
    }

    private static LineResult ReadResult(JsonElement json, bool isFormat1) => new()
    {
        ModuleVersion = json.RequiredText("moduleVersion"),
        Recipe = json.RequiredText("recipe"),
        Fingerprint = json.RequiredText("fingerprint"),
        Stamp = json.RequiredText("stamp"),
        Parameters = json.Dictionary("parameters", JsonLists.AsText),
        Site = isFormat1
            ? Format1Record.Site(json)
            : new(json.Number("lineSpacing"), json.Flag("zigzag")),
        Inputs = json.Map("inputs", (file, hash) => new InputHash(file, hash.AsText())),
        TraceDigests = json.TryGetProperty("traceDigests", out _) ? json.List("traceDigests", JsonLists.AsText) : [],
        Outputs = json.Map("outputs", ReadFile),
        Previews = json.Map("previews", ReadFile),
        Counts = isFormat1 ? Format1Record.Counts(json) : json.Dictionary("counts", count => count.GetInt32()),
        Reach = json.Child("reach") is { } reach ? ReadReach(reach) : null,
        Steps = isFormat1 ? Format1Record.Steps(json) : json.Steps("steps"),
        Warnings = isFormat1 ? Format1Record.Warnings(json) : json.Notices("warnings"),
        Faults = isFormat1 ? Format1Record.Faults(json) : json.Notices("faults"),
        Notes = json.List("notes", JsonLists.AsText),
        Facts = new LineFacts(
            json.GetProperty("channels").GetInt32(),
            json.GetProperty("tracesRead").GetInt32(),
            json.GetProperty("traces").GetInt32(),
            json.GetProperty("samples").GetInt32(),
            json.Number("length"),
            json.Number("antennaMHz")),
        Track = json.List("track", point => new TrackPoint(point[0].GetDouble(), point[1].GetDouble())),
        Passes = (int)(json.Number("passes") ?? 1),
        PlaneTrack = json.TryGetProperty("planeTrack", out _)
            ? json.List("planeTrack", point => new PlanePoint(point[0].GetDouble(), point[1].GetDouble()))
            : [],
    };

    private static SignalReach ReadReach(JsonElement json) => new(
        json.Choice<ReachLimit>("limit") ?? throw new FormatException("limit is missing"),
        json.Number("time"),
        json.Number("depth"),
        json.Number("velocity"),
        json.Choice<ReachVelocity>("source") ?? ReachVelocity.Assumed);

    private static OutputFile ReadFile(string path, JsonElement length) => new(path, length.GetInt64());
}
