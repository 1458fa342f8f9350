using System.Text.Json;
using GprPS.Core.Formats;
using GprPS.Core.Hyperbolas;
using GprPS.Core.Interpretation;
using GprPS.Survey.State;

namespace GprPS.Survey.Results;

/// <summary>The stored form of <see cref="SavedSearches"/>.</summary>
internal static class SavedSearchesJson
{
    private const int FormatVersion = 2;

    public static void Write(Stream stream, SavedSearches saved)
    {
        using var json = new Utf8JsonWriter(stream);
        json.WriteStartObject();
        json.WriteValues(("formatVersion", FormatVersion), ("isShared", saved.IsShared), ("table", saved.Table));
        json.WriteList("figures", saved.Figures, figure =>
            WriteObject(json, ("stem", figure.Stem), ("channel", figure.Channel), ("labels", figure.Labels)));
        json.WriteList("searches", saved.Searches, search => WriteSearch(json, search));
        List<TargetEvidence> searches = [.. saved.Searches.Select(search => search.Evidence)];
        json.WriteList("targets", saved.Targets, target => SavedTargetJson.Write(json, target, searches));
        json.WriteEndObject();
    }

    /// <summary>Gives null for a damaged file, or one of another format.</summary>
    public static SavedSearches? Read(byte[] bytes)
    {
        try
        {
            using var document = JsonDocument.Parse(bytes);
            var json = document.RootElement;
            if (Whole(json, "formatVersion") != FormatVersion)
            {
                return null;
            }

            List<SavedSearch> searches = json.List("searches", ReadSearch);
            return new(
                searches,
                json.List("targets", target => SavedTargetJson.Read(target, searches)),
                json.Flag("isShared"),
                json.RequiredText("table"),
                json.List("figures", figure =>
                    new MarkedFigure(
                        figure.RequiredText("stem"), Whole(figure, "channel"), figure.RequiredText("labels"))));
        }
        catch (Exception error) when (
            error is JsonException or KeyNotFoundException or InvalidOperationException or FormatException
                or ArgumentOutOfRangeException)
        {
            return null;
        }
    }

    private static void WriteSearch(Utf8JsonWriter json, SavedSearch search)
    {
        var (line, instrument, echoes) = (search.Evidence, search.Evidence.Instrument, search.Evidence.Echoes);
        json.WriteStartObject();
        json.WriteValues(
            ("line", line.Line), ("channel", line.Channel), ("names", line.Names), ("surface", line.Surface),
            ("minimumConfidence", line.MinimumConfidence), ("antenna", instrument.Antenna), ("mhz", instrument.MHz),
            ("separation", instrument.Separation), ("isSideBySide", instrument.Channel is null),
            ("period", echoes.Period), ("antennaSeparation", line.Separation),
            ("isVelocityGiven", line.IsVelocityGiven),
            ("isSeparationAssumed", echoes.IsSeparationAssumed), ("isRadiusGiven", echoes.IsRadiusGiven),
            ("directWave", echoes.DirectWave), ("recordEnd", line.RecordEnd));
        LineCourseJson.Write(json, line.Course);
        json.WriteList("known", search.Uses, use => WriteObject(
            json, ("position", use.Known.Position), ("depth", use.Known.Depth), ("line", use.Known.Line),
            ("outcome", use.Outcome), ("listedDepth", use.ListedDepth)));
        json.WriteList("echoes", Enumerable.Range(0, echoes.Echoes.Count), k =>
        {
            var ((curve, error, confidence, amplitude), (latitude, longitude, x, y)) =
                (echoes.Echoes[k], line.Places[k]);
            WriteObject(
                json, ("position", curve.Position), ("apexTime", curve.ApexTime), ("velocity", curve.Velocity),
                ("separation", curve.Separation), ("radius", curve.Radius), ("velocityError", error),
                ("confidence", confidence), ("amplitude", amplitude), ("latitude", latitude), ("longitude", longitude),
                ("x", x), ("y", y), ("matPhase", echoes.Echoes[k].MatPhase));
        });
        json.WriteEndObject();
    }

    private static SavedSearch ReadSearch(JsonElement json)
    {
        List<KnownDepthUse> uses = json.List("known", use => new KnownDepthUse(
            new(Real(use, "position"), Real(use, "depth"), use.Text("line")),
            use.Choice<KnownDepthOutcome>("outcome") ?? throw new FormatException("outcome is missing"),
            ListedDepth: use.Number("listedDepth")));
        int channel = Whole(json, "channel");
        var evidence = new TargetEvidence
        {
            Line = json.RequiredText("line"),
            Channel = channel,
            Names = json.Texts("names"),
            Instrument = new(
                json.Text("antenna"), json.Number("mhz"), json.Number("separation"),
                json.Flag("isSideBySide") ? null : channel),
            Echoes = new(
                json.List("echoes", ReadEcho), Real(json, "period"), json.Flag("isSeparationAssumed"),
                json.Flag("isRadiusGiven"))
            {
                DirectWave = json.Number("directWave"),
            },
            Places = json.List("echoes", ReadPlace),
            Course = LineCourseJson.Read(json),
            Separation = Real(json, "antennaSeparation"),
            IsVelocityGiven = json.Flag("isVelocityGiven"),
            Surface = Real(json, "surface"),
            RecordEnd = json.Number("recordEnd"),
            MinimumConfidence = Real(json, "minimumConfidence"),
            KnownDepths = uses.ConvertAll(use => use.Known),
        };
        return new(evidence, uses);
    }

    private static Echo ReadEcho(JsonElement json) => new(
        new(
            Real(json, "position"), Real(json, "apexTime"), Real(json, "velocity"), Real(json, "separation"),
            Real(json, "radius")),
        json.Number("velocityError"),
        Real(json, "confidence"),
        Real(json, "amplitude"))
    {
        MatPhase = json.Number("matPhase"),
    };

    public static TargetPlace ReadPlace(JsonElement json) =>
        new(json.Number("latitude"), json.Number("longitude"), json.Number("x"), json.Number("y"));

    public static void WriteObject(Utf8JsonWriter json, params (string Name, object? Value)[] properties)
    {
        json.WriteStartObject();
        json.WriteValues(properties);
        json.WriteEndObject();
    }

    public static double Real(JsonElement json, string name) => json.GetProperty(name).GetDouble();

    public static int Whole(JsonElement json, string name) => json.GetProperty(name).GetInt32();
}
