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
    /// <summary>Brings the survey's tables, maps and report up to date.</summary>
    public static void Update(
        SurveyCatalog catalog, OutputFolder output, string moduleVersion, bool force, CancellationToken cancellation,
        SiteRequest? request = null, RunNotices? notices = null)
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
            return;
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
        var (sections, isWhole) = RunSiteStage(site);
        notices?.Settle(site);
        SaveReport(site, title, moduleVersion, sections);
        if (site.Failures.Count > 0)
        {
            throw site.Failures[0];
        }

        foreach (var stale in earlier.Files.Select(file => file.Path).Except(site.Files.Select(file => file.Path)))
        {
            site.KeepIfEdited(stale, earlier.Files);
            output.Remove(stale);
        }

        new SiteManifest(isWhole ? signature : SiteManifest.Unsigned, site.Files).Write(output);
    }

    private static void SaveReport(SiteContext site, string title, string moduleVersion, List<IReportSection> sections)
    {
        Concern[] concerns = Concern.Of(
        [
            .. site.Lines.SelectMany(line => line.Mentions), .. site.Warnings.Where(mention => mention.Line is null),
            .. site.Catalog.Omissions.Select(text => new Mention(null, new(NoticeKinds.LeftOut, text))),
            .. site.Request.Remarks.Select(text => new Mention(null, new(NoticeKinds.UnusedSetting, text))),
        ]);
        var context = new ReportContext(title, site.Lines, concerns)
        {
            ModuleVersion = moduleVersion,
            Waiting = site.Catalog.Lines.Count - site.Lines.Count,
            Unit = site.Request.Unit,
        };
        PlanSection plan = SitePlans.Save(site);
        ViewerSection? viewer = SiteViewer.Save(site, plan.Plans);
        Document document = SurveyDocument.Compose(context, plan, viewer is null ? sections : [viewer, .. sections]);
        if (site.Request.Pdf)
        {
            site.Save(ReportPdf.FileName, stream => ReportPdf.Write(stream, context, document, site));
        }

        site.Save(ReportPage.FileName, stream => ReportPage.Write(stream, context, document, [.. site.Files]));
    }

    private static (List<IReportSection> Sections, bool IsWhole) RunSiteStage(SiteContext site)
    {
        var (sections, isWhole) = (new List<IReportSection>(), true);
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
                site.Warn(null, new(NoticeKinds.LeftOut, $"A part of the report was left out. {error.Message}"));
                isWhole = false;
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
        return (sections, isWhole);
    }
}
