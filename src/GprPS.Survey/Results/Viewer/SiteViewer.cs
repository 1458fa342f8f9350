using System.Text.Json;
using GprPS.Core.Formats;
using GprPS.Core.Interpretation;
using GprPS.Survey.Lines;
using GprPS.Survey.Report;
using GprPS.Survey.Site;
using GprPS.Survey.State;

namespace GprPS.Survey.Results;

/// <summary>
/// Saves what the viewer needs of the whole survey: its list of lines, their marks, and the corrections.
/// </summary>
internal static class SiteViewer
{
    // Lines share a file of marks until it has about this many. Such a file loads unnoticed, and there are few.
    private const int MarksPerFile = 4000;

    /// <summary>Null if no line has a picture.</summary>
    public static ViewerSection? Save(SiteContext site, IReadOnlyList<GroundPlan> plans)
    {
        SiteTargets? targets = site.Settled.OfType<SiteTargets>().FirstOrDefault();
        LineMarks[] lines = Collect(site, targets, plans);
        if (lines.Length == 0)
        {
            return null;
        }

        var (fileOf, digests) = (new Dictionary<string, string>(), new List<string>());
        foreach (List<LineMarks> shared in Share(lines.Where(line => line is not { Targets: null, Layers.Count: 0 })))
        {
            string name = InvariantText.Of($"marks{digests.Count + 1}");
            byte[] script = DataScript.Of(name, json => shared.ForEach(
                line => json.WriteObject(SurveyLine.IdOf(line.Record.Key), () => line.Write(json, site))));
            site.Save(DataScript.PathOf(name), DataScript.Writer(script));
            shared.ForEach(line => fileOf[line.Record.Key] = name);
            digests.Add(Digest.OfBytes(script));
        }

        var planOf = plans.SelectMany(plan => plan.Tracks.Select(track => (track.Line.Key, plan.Name)))
            .ToLookup(track => track.Key, track => track.Name);
        bool canCorrect = lines.Any(line => line.Targets?.Line.CorrectionName is not null);
        byte[] rows = DataScript.Of("rows", json => WriteCorrections(json, site, targets, lines));
        site.Save(DataScript.PathOf("viewer"), DataScript.Writer(DataScript.Of("viewer", json =>
        {
            json.WriteValues(
                ("stamp", Digest.Of([.. digests, Digest.OfBytes(rows)])), ("canCorrect", canCorrect),
                ("fileName", NextCommand.FileName));
            WriteUnits(json, site.Request.Unit);
            json.WriteList("lines", lines, line => json.WriteObject(null, () => json.WriteValues(
                ("id", SurveyLine.IdOf(line.Record.Key)), ("title", line.Record.Title),
                ("name", line.Targets?.Line.CorrectionName), ("plan", planOf[line.Record.Key].FirstOrDefault()),
                ("marks", fileOf.TryGetValue(line.Record.Key, out string? name) ? name : null))));
            WriteCorrections(json, site, targets, lines);
        })));
        return new(canCorrect ? NextCommand.Of(site) : null);
    }

    private static LineMarks[] Collect(SiteContext site, SiteTargets? targets, IReadOnlyList<GroundPlan> plans)
    {
        var searched = (targets?.Lines ?? []).ToLookup(line => line.Record.Key);
        var uses = (targets?.Corrections ?? []).ToLookup(item => item.Line?.Key, item => item.Use);
        var layered = site.Settled.OfType<LayeredLine>().ToLookup(line => line.Record.Key, line => line.Layers);
        var placed = plans.SelectMany(plan => plan.Targets).ToLookup(target => target.Line.Key, target => target.Index);
        var table = new TargetRows(targets?.Lines ?? [], site.Request.Unit);
        var (firstRows, count) = (new Dictionary<string, int>(), 0);
        foreach (SearchedLine line in targets?.Lines ?? [])
        {
            firstRows[line.Record.Key] = count;
            count += line.Targets.Count;
        }

        return
        [
            .. site.Lines.Where(ViewerSection.Shows).Select(line => new LineMarks(
                line,
                searched[line.Key].Select(own => new LineTargets(own, uses[line.Key])).FirstOrDefault(),
                layered[line.Key].FirstOrDefault() ?? [])
            {
                OnPlan = [.. placed[line.Key]],
                LateRow = (index, target) => firstRows[line.Key] + index < TargetRows.Most
                    ? null
                    : table.CellsOf(line, target).Select(cell => cell.ToString()),
            }),
        ];
    }

    private static List<List<LineMarks>> Share(IEnumerable<LineMarks> lines)
    {
        var (files, size) = (new List<List<LineMarks>>(), MarksPerFile);
        foreach (LineMarks line in lines)
        {
            if (size >= MarksPerFile)
            {
                files.Add([]);
                size = 0;
            }

            files[^1].Add(line);
            size += line.Size;
        }

        return files;
    }

    private static void WriteUnits(Utf8JsonWriter json, GprUnit system) => json.WriteObject("units", () =>
    {
        void Write(string name, LengthUnit unit) =>
            json.WriteObject(name, () => json.WriteValues(("symbol", unit.Symbol), ("size", unit.Metres)));
        Write("along", LengthUnit.Along(system));
        Write("shallow", LengthUnit.Down(system, 0));
        json.WriteNumber("deepestShallow", LengthUnit.DeepestInInches);
    });

    // Every row of the user's table, used or not, so that saving loses none.
    private static void WriteCorrections(Utf8JsonWriter json, SiteContext site, SiteTargets? targets, LineMarks[] lines)
    {
        var hits = (from line in lines
                    from hit in line.Targets?.Hits ?? []
                    select (hit.Row.Row, Line: SurveyLine.IdOf(line.Record.Key), hit.Index)).ToLookup(hit => hit.Row);
        var uses = (targets?.Corrections ?? []).ToLookup(item => item.Use.Correction.Row, item => item.Use);
        var others = site.Corrections.Take(1).SelectMany(row => row.Others ?? []);
        json.WriteValues(("otherColumns", others.Select(cell => cell.Column)));
        json.WriteList("rows", site.Corrections, row => json.WriteObject(null, () =>
        {
            json.WriteValues(
                ("line", row.Line), ("action", row.Action), ("position", row.Position), ("depth", row.Depth),
                ("time", row.Time), ("label", row.Label), ("channel", row.Channel),
                ("others", row.Others?.Select(cell => cell.Text) ?? []),
                ("isAlreadyThere", uses[row.Row].Any(use => use.Outcome == CorrectionOutcome.AlreadyThere)),
                ("doubt", uses[row.Row].Select(use => use.Doubt).OfType<string>().FirstOrDefault()));
            json.WriteList("hits", hits[row.Row], hit => json.WriteItems(hit.Line, hit.Index));
        }));
    }
}
