using GprPS.Core.Formats;

namespace GprPS.Survey.Site;

/// <summary>
/// summary.csv: a row for each line. It gives the state of the survey, not of one run, so an unchanged line is
/// Processed.
/// </summary>
internal static class SummaryTable
{
    public static void Save(SiteContext site) => site.Save("summary.csv", stream =>
    {
        using var csv = new CsvTableWriter(stream);
        csv.WriteRow(
            "Name", "SourcePath", "Status", "Message", "Flags", "Channels", "TracesRead", "TraceCount", "SampleCount",
            "Length",
            "AntennaMHz", "TargetCount", "Latitude", "Longitude", "Recipe", "ModuleVersion", "InputSha256", "Outputs",
            "SignalDepth", "Severity");
        foreach (var line in site.Lines)
        {
            var (result, facts, start) =
                (line.Result, line.Result?.Facts, line.Result?.Track is [var first, ..] ? first : null);
            csv.WriteRow(
                line.Name, line.Key, line.Status.ToString(), line.Message,
                Join(result?.Flags),
                facts?.Channels, facts?.TracesRead, facts?.Traces, facts?.Samples, facts?.Length, facts?.AntennaMHz,
                line.CountOf("targets"),
                start?.Latitude, start?.Longitude, result?.RecipeWithParameters, result?.ModuleVersion,
                result?.Inputs[0].Sha256, Join(result?.Outputs.Select(file => file.Path)),
                result?.Reach?.Depth is { } depth ? Math.Round(depth, 2) : null, line.Severity?.ToString());
        }
    });

    private static string Join(IEnumerable<string>? items) => string.Join("; ", items ?? []);
}
