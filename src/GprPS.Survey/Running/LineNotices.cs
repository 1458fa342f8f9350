using GprPS.Survey.Lines;

namespace GprPS.Survey.Running;

/// <summary>The notices of a line as its record keeps them: each says in its text which channels it is about.</summary>
internal static class LineNotices
{
    public static IEnumerable<Notice> Of(IEnumerable<Notice> notices, SurveyLine line, IReadOnlyList<GprProfile> channels)
    {
        // Beside the line's own name these subjects say nothing.
        string?[] obvious = channels.Count == 1 ? [line.SourcePath, channels[0].Subject, channels[0].Line] : [channels[0].Line];
        Notice[] said = [.. notices.Select(notice => obvious.Contains(notice.Subject) ? notice with { Subject = null } : notice)];

        // An array or a 3-D file has dozens of channels, and most of what is said holds for each.
        var merged = channels[0].Header.IsSideBySide
            ? said.GroupBy(notice => notice with { Subject = null }).SelectMany(same => Merge(same.Key, [.. same], channels))
            : said;
        return merged.Select(notice => notice with { Text = notice.ToString(), Subject = null });
    }

    private static Notice[] Merge(Notice shared, Notice[] each, IReadOnlyList<GprProfile> channels)
    {
        var subjects = new HashSet<string?>(each.Select(notice => notice.Subject));
        int[] numbers = [.. channels.Where(channel => subjects.Contains(channel.Subject)).Select(channel => channel.Channel)];
        return numbers.Length < Math.Max(2, subjects.Count) ? each
            : numbers.Length == channels.Count ? [shared]
            : [shared with { Subject = $"Channels {string.Join(", ", numbers)}" }];
    }
}
