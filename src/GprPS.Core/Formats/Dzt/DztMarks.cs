namespace GprPS.Core.Formats;

/// <summary>
/// Finds the marks in the second word of each scan. The word for "no mark" depends on the writer: 0 from a SIR-3000,
/// 0xF0 from older systems, and 0xFF000000 and 0 in turn from RADAN. So a mark is a word that is rare in its file.
/// </summary>
internal static class DztMarks
{
    // RADAN's two words fill half the scans each.
    private const double CommonShare = 1 / 3.0;

    // Where less than this is one of the common words, the word holds samples or a counter.
    private const double LeastUnmarkedShare = 0.75;

    // In counts: how far the last bits of a quiet sample flicker.
    private const int Flicker = 2;

    /// <param name="words">Word 1 of each scan of a channel.</param>
    /// <param name="samples">Word 2, the first sample, read in the same way.</param>
    public static IEnumerable<int> Find(int[] words, int[] samples)
    {
        var unmarked = words.GroupBy(word => word)
            .Where(group => group.Key != 0 && !IsSirMark(group.Key)
                && group.Count() > Math.Max(1, CommonShare * words.Length))
            .Select(group => group.Key).ToList();
        var marked = Enumerable.Range(0, words.Length)
            .Where(scan => words[scan] != 0 && !unmarked.Contains(words[scan])).ToList();
        if (unmarked.Count == 0)
        {
            // Where every scan seems marked, or most do with all sorts of values, the word holds something else.
            var isFew = 2 * marked.Count <= words.Length || marked.Select(scan => words[scan]).Distinct().Count() <= 2;
            return marked.Count < words.Length && isFew ? marked : [];
        }

        // Some converters put a sample here, and a quiet one has a common value too.
        double low = samples.Min(), high = samples.Max(), margin = high - low + Flicker;
        return marked.Count > (1 - LeastUnmarkedShare) * words.Length
            ? []
            : marked.Where(scan => IsSirMark(words[scan]) || words[scan] < low - margin || words[scan] > high + margin);
    }

    // A button that is held down can mark most of a short line.
    private static bool IsSirMark(int word) => word is DztHeader.MarkWord or DztHeader.MarkWord << 16;
}
