using GprPS.Survey.Site;

namespace GprPS.Survey.Results;

/// <summary>Says on the console and in the summary what may make the pipes or the drawing of a folder wrong.</summary>
internal static class PlanDoubts
{
    /// <summary>Each is said once, and stands with the folder's first line.</summary>
    public static void Warn(SiteContext site, TargetFolder folder)
    {
        string subject = folder.Name.Length > 0 ? $"The plan of {folder.Name.TrimEnd('/')}" : "The plan";
        foreach (Notice notice in Of(folder).Distinct())
        {
            site.Warn(folder.Lines[0].Record.Key, new(
                notice.Severity == NoticeSeverity.Check ? NoticeKinds.DoubtfulPlan : notice.Kind,
                $"{subject}: {notice.Text}"));
        }
    }

    public static IReadOnlyList<Notice> Of(TargetFolder folder)
    {
        if (folder.Plan is { } plan)
        {
            var heard = new NoticeList();
            if (plan.Layout.RowSpacing is not null)
            {
                SurveyGrid.OptionsOf(folder.Lines.Select(line => line.Record), new(heard, CancellationToken.None));
            }

            return [.. heard.Notices, .. plan.Notices];
        }

        // Lines that nobody placed are ordinary, and get no pipes or drawing that could mislead.
        int placed = folder.Lines.Count(line => line.Record.Result!.PlaneTrack.Count > 0);
        return placed == 0 ? [] :
        [
            new(NoticeKinds.LeftOut, InvariantText.Of(
                $"Only {placed} of {folder.Lines.Count} lines have X and Y, so there are no pipes and no drawing. "
                + $"Give the others their ends in a -LineTable, or give LineSpacing.")),
        ];
    }
}
