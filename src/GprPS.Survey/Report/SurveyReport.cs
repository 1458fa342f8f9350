using System.Globalization;
using System.Text;
using GprPS.Survey.Lines;
using GprPS.Survey.State;

namespace GprPS.Survey.Report;

/// <summary>Makes everything that needs all lines, from the results that the output folder holds.</summary>
internal static class SurveyReport
{
    private const string ManifestName = "report.txt";
    private const string ManifestHeader = "GprPS report 1";

    /// <summary>Brings the summary, the map and the report up to date, and gives the warnings of its sections.</summary>
    public static IReadOnlyList<string> Update(SurveyCatalog catalog, OutputFolder output, string moduleVersion, bool force, CancellationToken cancellation)
    {
        // Shards take turns, and each reads the records in its turn, so the last report covers every shard.
        using var turn = output.Lock("report.lock", cancellation);
        var title = new DirectoryInfo(catalog.Root).Name;
        var stored = catalog.Lines.Select(line => output.ReadState(OutputFolder.RecordName(line))).ToList();
        var signature = $"{ManifestHeader} {Digest.Of(stored.Select(bytes => Encoding.UTF8.GetString(bytes ?? [])).Concat([title, moduleVersion, .. catalog.Omissions]))}";
        var (earlierSignature, earlierFiles) = ReadManifest(output);
        if (!force && signature == earlierSignature && earlierFiles.All(output.IsIntact))
        {
            return [];
        }

        var records = stored.Select(bytes => bytes is null ? null : LineRecordJson.Read(bytes)).OfType<LineRecord>().ToList();
        var context = new ReportContext(catalog, output, records, cancellation);
        var page = new ReportPage(title, moduleVersion, catalog.Lines.Count - records.Count, catalog.Omissions);

        // Without its signature, a report that is interrupted halfway is never taken for current.
        WriteManifest(output, ManifestHeader, earlierFiles);
        var failures = new List<GprException>();
        foreach (var write in new Action<ReportContext>[] { SummaryTable.Write, TrackFile.Write, page.Write })
        {
            try
            {
                write(context);
            }
            catch (GprException error)
            {
                // A summary left open in a spreadsheet must not hold back the page.
                failures.Add(error);
            }
        }

        if (failures.Count > 0)
        {
            throw failures[0];
        }

        foreach (var stale in earlierFiles.Select(file => file.Path).Except(context.Files.Select(file => file.Path)))
        {
            output.Remove(stale);
        }

        WriteManifest(output, page.Warnings.Count == 0 ? signature : ManifestHeader, context.Files);
        return page.Warnings;
    }

    private static (string Signature, List<OutputFile> Files) ReadManifest(OutputFolder output)
    {
        var rows = Encoding.UTF8.GetString(output.ReadState(ManifestName) ?? []).Split('\n');
        var files = new List<OutputFile>();
        foreach (var fields in rows.Skip(1).Select(row => row.Split('\t')))
        {
            if (fields is [var path, var size] && long.TryParse(size, NumberStyles.None, CultureInfo.InvariantCulture, out var length))
            {
                files.Add(new OutputFile(path, length));
            }
        }

        return (rows[0], files);
    }

    private static void WriteManifest(OutputFolder output, string signature, IEnumerable<OutputFile> files) =>
        output.Write(OutputFolder.StateFolder + ManifestName, stream =>
        {
            using var writer = new StreamWriter(stream);
            writer.Write(string.Join("\n", files.Select(file => FormattableString.Invariant($"{file.Path}\t{file.Length}")).Prepend(signature)));
        });
}
