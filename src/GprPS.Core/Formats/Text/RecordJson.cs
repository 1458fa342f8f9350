using System.Runtime.InteropServices;
using System.Text.Json;

namespace GprPS.Core.Formats;

/// <summary>
/// Step records and notices as JSON, for .npz files and the survey state. Only facts that hold are written.
/// </summary>
internal static class RecordJson
{
    public static void WriteSteps(this Utf8JsonWriter json, string name, IEnumerable<StepRecord> steps) =>
        json.WriteObjects(name, steps, step =>
        [
            ("call", step.Call), ("remark", step.Remark), ("cutFrom", step.Facts.Cut?.From), ("cutTo", step.Facts.Cut?.To),
            ("selectsTraces", step.Facts.SelectsTraces), ("reverses", step.Facts.Reverses),
            ("declaredSpacing", step.Facts.DeclaredSpacing), ("markSpacing", step.Facts.MarkSpacing),
            ("removesStops", step.Facts.RemovesStops), ("gains", step.Facts.Gains),
            ("separatesDiffractions", step.Facts.SeparatesDiffractions), ("picksVelocity", step.Facts.PicksVelocity),
            ("migrates", step.Facts.Migrates), ("stackedTraces", step.Facts.StackedTraces),
            ("givesTimeZero", step.Facts.GivesTimeZero), ("directWave", step.Facts.DirectWave?.Time),
            ("recordLength", step.Facts.DirectWave?.RecordLength), ("removesBackground", step.Facts.RemovesBackground),
            ("gainCurve", step.Facts.GainCurve is { } curve
                ? Convert.ToBase64String(MemoryMarshal.AsBytes(curve.Factors.AsSpan()).ToArray())
                : null),
        ]);

    public static StepRecord[] Steps(this JsonElement parent, string name) =>
        [.. parent.GetProperty(name).EnumerateArray()
            .Select(step => new StepRecord(step.Text("call") ?? "", step.Text("remark"), FactsOf(step)))];

    public static void WriteNotices(this Utf8JsonWriter json, string name, IEnumerable<Notice> notices) =>
        json.WriteObjects(name, notices, notice =>
        [
            ("kind", notice.Kind.Id), ("severity", notice.Severity), ("text", notice.Text),
            ("fromScript", notice.IsFromScript),
        ]);

    public static Notice[] Notices(this JsonElement parent, string name) =>
        [.. parent.GetProperty(name).EnumerateArray()
            .Select(notice =>
                new Notice(KindOf(notice), notice.Text("text") ?? "") { IsFromScript = notice.Flag("fromScript") })];

    private static NoticeKind KindOf(JsonElement notice) =>
        new(notice.Text("kind") ?? NoticeKinds.Other.Id, notice.Choice<NoticeSeverity>("severity") ?? NoticeSeverity.Check);

    private static StepFacts FactsOf(JsonElement step) => new()
    {
        Cut = (step.Number("cutFrom"), step.Number("cutTo")) is ({ } from, { } to) ? (from, to) : null,
        SelectsTraces = step.Flag("selectsTraces"),
        Reverses = step.Flag("reverses"),
        DeclaredSpacing = step.Number("declaredSpacing"),
        MarkSpacing = step.Number("markSpacing"),
        RemovesStops = step.Flag("removesStops"),
        StackedTraces = (int?)step.Number("stackedTraces"),
        RemovesBackground = step.Flag("removesBackground"),
        Gains = step.Flag("gains"),
        GainCurve = step.Text("gainCurve") is { } floats
            ? new(MemoryMarshal.Cast<byte, float>(Convert.FromBase64String(floats).AsSpan()).ToArray())
            : null,
        SeparatesDiffractions = step.Flag("separatesDiffractions"),
        PicksVelocity = step.Flag("picksVelocity"),
        Migrates = step.Flag("migrates"),
        GivesTimeZero = step.Flag("givesTimeZero"),
        DirectWave = (step.Number("directWave"), step.Number("recordLength")) is ({ } time, { } length)
            ? (time, length)
            : null,
    };

    private static void WriteObjects<T>(
        this Utf8JsonWriter json, string name, IEnumerable<T> items, Func<T, (string Name, object? Value)[]> properties)
    {
        json.WriteStartArray(name);
        foreach (T item in items)
        {
            json.WriteStartObject();
            json.WriteValues([.. properties(item).Where(property => property.Value is not (null or false))]);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }
}
