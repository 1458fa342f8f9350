using GprPS.Survey.Running;

namespace GprPS.Tests.Survey;

public class LineNoticesTests
{
    [Theory]
    [InlineData(true, "All.|Channels 1, 3: Some.|C2: One.")]
    [InlineData(false, "C1: All.|C2: All.|C3: All.|C1: Some.|C3: Some.|C2: One.")]
    public void What_holds_for_channels_side_by_side_is_said_once(bool isSideBySide, string expected)
    {
        GprProfile plain = Profiles.From((_, _) => 0);
        GprProfile[] channels =
        [
            .. Enumerable.Range(1, 3).Select(number => plain.With(
                header: plain.Header with { Name = $"C{number}", Channel = number, SourcePath = null, IsSideBySide = isSideBySide })),
        ];
        IEnumerable<Notice> Said(string text, params int[] numbers) =>
            numbers.Select(number => new Notice(NoticeKinds.Other, text) { Subject = $"C{number}" });

        var kept = LineNotices.Of([.. Said("All.", 1, 2, 3), .. Said("Some.", 1, 3), .. Said("One.", 2)], null, channels);

        Assert.Equal(expected, string.Join("|", kept));
    }
}
