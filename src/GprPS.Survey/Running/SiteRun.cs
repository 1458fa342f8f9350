using System.Text;
using GprPS.Core.Interpretation;
using GprPS.Survey.Lines;
using GprPS.Survey.Report;
using GprPS.Survey.Results;
using GprPS.Survey.Site;
using GprPS.Survey.State;

namespace GprPS.Survey.Running;

/// <summary>
/// The two stages after the lines. The site stage works on their saved results; the report only shows what was saved.
/// </summary>
internal static class SiteRun
{
    /// <summary>Brings the survey's tables, maps and report up to date, and gives the warnings of doing so.</summary>
    public static IReadOnlyList<string> Update(
        SurveyCatalog catalog, OutputFolder output, string moduleVersion, bool force, CancellationToken cancellation,
        SiteRequest? request = null)
    {
        request ??= new SiteRequest();

        // Shards take turns, and each reads the records in its turn, so the last report covers every shard.
        using var turn = output.Lock("report.lock", cancellation);
        var title = new DirectoryInfo(catalog.Root).Name;
        var stored = catalog.Lines.Select(line => output.ReadState(StateNames.Record(line.Key)) ?? []).ToList();
        var signature = SiteManifest.Sign(
        [
            .. stored.Select(Encoding.UTF8.GetString), title, moduleVersion, .. catalog.Omissions,
            request.Fingerprint(cancellation),
        ]);
        var earlier = SiteManifest.Read(output);
        var edits = new EditedFiles(output, cancellation);
        if (!force && signature == earlier.Signature
            && earlier.Files.All(file => output.IsIntact(file) && !edits.IsEdited(file.Path, isIntact: true)))
        {
            return [];
        }

        // Read before anything is written, so that a faulty table undoes nothing.
        Correction[] corrections = request.Correction is { } table ? CorrectionTable.Read(table) : [];

        // Without its signature, a run that is interrupted halfway is never taken for current.
        (earlier with { Signature = SiteManifest.Unsigned }).Write(output);
        var records = stored.Where(bytes => bytes.Length > 0).Select(LineRecordJson.Read).OfType<LineRecord>().ToList();
        records = TimeZeroAgreement.Flagged(records);
        var site = new SiteContext(catalog, output, records, cancellation)
        {
            Request = request,
            Corrections = corrections,
            EarlierFiles = earlier.Files,
        };
        var (sections, warnings) = RunSiteStage(site);

        var page = new ReportPage(
            title, moduleVersion, catalog.Lines.Count - records.Count,
            [.. catalog.Omissions, .. request.Remarks, .. warnings]);
        site.Save("index.html", stream => page.Write(stream, new ReportContext(records, [.. site.Files]), sections));
        if (site.Failures.Count > 0)
        {
            throw site.Failures[0];
        }

        foreach (var stale in earlier.Files.Select(file => file.Path).Except(site.Files.Select(file => file.Path)))
        {
            site.KeepIfEdited(stale, earlier.Files);
            output.Remove(stale);
        }

        new SiteManifest(warnings.Count == 0 ? signature : SiteManifest.Unsigned, site.Files).Write(output);
        return [.. site.Warnings.Select(notice => notice.Text), .. warnings];
    }

    private static (List<IReportSection> Sections, List<string> Warnings) RunSiteStage(SiteContext site)
    {
        var (sections, warnings) = (new List<IReportSection>(), new List<string>());
        foreach (var kind in ResultKinds.All)
        {
            try
            {
                if (kind.Gather(site) is { } section)
                {
                    sections.Add(section);
                }
            }
            catch (GprException error)
            {
                warnings.Add($"A part of the report was left out. {error.Message}");
            }
        }

        if (site.Request.Projection is not null && !site.Files.Exists(file => Path.GetExtension(file.Path) == ".dxf"))
        {
            site.Warn(null, new(
                NoticeKinds.NoEffect,
                "-Projection has no effect, since there is no drawing. That needs -Recipe Targets, and placed lines."));
        }

        // These come last, since they show the counts and warnings of the others.
        SummaryTable.Save(site);
        TrackFile.Save(site);
        return (sections, warnings);
    }
}
