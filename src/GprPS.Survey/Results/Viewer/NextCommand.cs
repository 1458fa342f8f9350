using GprPS.Core.Formats;
using GprPS.Survey.Site;
using GprPS.Survey.State;

namespace GprPS.Survey.Results;

/// <summary>
/// The command that applies the corrections that the viewer saved. What the records do not hold stands in angle
/// brackets, which PowerShell refuses to run.
/// </summary>
internal static class NextCommand
{
    public const string FileName = "corrections.csv";

    public static string Of(SiteContext site)
    {
        LineResult[] results = [.. site.Lines.Select(line => line.Result).OfType<LineResult>()];

        // What differs from line to line came from a line table.
        string[] parameters = [.. results[0].Parameters
            .Where(pair => results.All(result => result.Parameters.Contains(pair)))
            .Select(pair => $"{pair.Key} = {Literal(pair.Value)}")];
        string?[] words =
        [
            "Invoke-GprSurvey -LiteralPath",
            ScriptText.Literal("./" + new DirectoryInfo(site.Catalog.Root).Name),
            site.Lines.Any(line => line.Folder.Length > 0) ? "-Recurse" : null,
            results.All(result => result.Recipe == "Targets") ? "-Recipe Targets" : "-Recipe <as before>",
            parameters.Length > 0 ? $"-RecipeParameter @{{ {string.Join("; ", parameters)} }}" : null,
            site.Request.HasLineTable ? "-LineTable <as before>" : null,
            site.Request.Projection is null ? null : "-Projection <as before>",
            site.Request.Unit == GprUnit.Metric ? null : $"-Unit {site.Request.Unit}",
            site.Request.Pdf ? "-Pdf" : null,
            $"-Correction ./{FileName}",
        ];
        return string.Join(" ", words.OfType<string>());
    }

    private static string Literal(string shown) =>
        shown is "True" or "False" ? "$" + shown.ToLowerInvariant()
        : NumberText.Parse(shown) is { } number && NumberText.Format(number) == shown ? shown
        : "<as before>";
}
