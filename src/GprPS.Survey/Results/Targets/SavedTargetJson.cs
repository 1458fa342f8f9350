using System.Text.Json;
using GprPS.Core.Formats;
using GprPS.Core.Interpretation;
using GprPS.Survey.State;
using static GprPS.Survey.Results.SavedSearchesJson;

namespace GprPS.Survey.Results;

/// <summary>The stored form of a target, with all that its figure needs and the echo that it came from.</summary>
internal static class SavedTargetJson
{
    public static void Write(Utf8JsonWriter json, GprTarget target, List<TargetEvidence> searches)
    {
        TargetSource? source = TargetSource.Of(target) is { } own && searches.Contains(own.Search) ? own : null;
        WriteObject(
            json, ("line", target.Line), ("channel", target.Channel), ("position", target.Position),
            ("time", target.Time), ("depth", target.Depth), ("minimum", target.MinimumDepth),
            ("maximum", target.MaximumDepth), ("velocity", target.Velocity), ("amplitude", target.Amplitude),
            ("confidence", target.Confidence), ("latitude", target.Latitude), ("longitude", target.Longitude),
            ("x", target.X), ("y", target.Y), ("label", target.Label), ("halfWidth", target.HalfWidth),
            ("radius", target.Radius), ("separation", target.AntennaSeparation), ("surface", target.WaveletDelay),
            ("search", source is null ? null : searches.IndexOf(source.Search)), ("echo", source?.Echo),
            ("estimated", target.IsEstimated));
    }

    public static GprTarget Read(JsonElement json, List<SavedSearch> searches) =>
        ReadPlace(json).Put(new(json.RequiredText("line"))
        {
            Channel = Whole(json, "channel"),
            Position = Real(json, "position"),
            Time = Real(json, "time"),
            Depth = Real(json, "depth"),
            MinimumDepth = json.Number("minimum"),
            MaximumDepth = json.Number("maximum"),
            Velocity = Real(json, "velocity"),
            Amplitude = json.Number("amplitude") ?? double.NaN,
            Confidence = Real(json, "confidence"),
            Label = json.Text("label"),
            HalfWidth = Real(json, "halfWidth"),
            Radius = Real(json, "radius"),
            AntennaSeparation = Real(json, "separation"),
            WaveletDelay = Real(json, "surface"),
            IsEstimated = json.Flag("estimated"),
            Source = json.Child("search") is { } search
                ? new TargetSource(searches[search.GetInt32()].Evidence, Whole(json, "echo"))
                : null,
        });
}
