using System.Globalization;
using System.Text.Json;
using GprPS.Core.Formats;

namespace GprPS.Survey.State;

/// <summary>The parts of a record that format 1, of release 1, stored as text alone.</summary>
internal static class Format1Record
{
    private static readonly NoticeKind[] RawFaults = [NoticeKinds.DeadTraces, NoticeKinds.Clipping];

    public static IReadOnlyList<StepRecord> Steps(JsonElement result) =>
        result.List("history", entry => Release1History.Parse(entry.AsText()));

    /// <summary>A flag's detail was made of the warnings that raised it.</summary>
    public static IReadOnlyList<Notice> Warnings(JsonElement result)
    {
        var flags = Flags(result);
        return result.List("warnings", warning =>
            new Notice(
                flags.Find(flag => flag.Text.Contains(warning.AsText()))?.Kind ?? NoticeKinds.Other, warning.AsText()));
    }

    public static IReadOnlyList<Notice> Faults(JsonElement result) =>
        Flags(result).FindAll(flag => RawFaults.Contains(flag.Kind));

    public static Dictionary<string, int> Counts(JsonElement result) =>
        result.Number("targets") is { } count ? new() { ["targets"] = (int)count } : [];

    public static SiteOptions Site(JsonElement result)
    {
        var parameters = result.Dictionary("parameters", JsonLists.AsText);
        string? Given(string name) => parameters.TryGetValue(name, out var text) ? text : null;
        bool isNumber = double.TryParse(
            Given("LineSpacing"), NumberStyles.Float, CultureInfo.InvariantCulture, out double spacing);
        return new(
            isNumber && spacing > 0 ? spacing : null,
            Zigzag: Given("Zigzag")?.TrimStart('$').ToUpperInvariant() is "TRUE" or "1");
    }

    private static List<Notice> Flags(JsonElement result) =>
        result.Map(
            "flags",
            (id, detail) => new Notice(KindOf(id), detail.AsText()));

    private static NoticeKind KindOf(string id) =>
        Topics.All.Where(topic => topic.IsFlag).SelectMany(topic => topic.Kinds).Single(kind => kind.Id == id);
}
