using GprPS.Core.Signal;

namespace GprPS.Core.Formats;

/// <summary>
/// Finds the marks in the second word of each scan. The word for "no mark" depends on the writer: 0 from a SIR-3000,
/// 0xF0 from older systems, and 0xFF000000 and 0 in turn from RADAN. From any other writer, a mark is a word that is
/// rare in its file.
/// </summary>
internal static class DztMarks
{
    private const int RadanNone = 0xFF << 24;

    // In the word's highest byte.
    private const int OlderNone = 0xF0, OlderMark = 0xE8;

    // A writer may use two words in turn, as RADAN does.
    private const double CommonShare = 1 / 3.0;

    // Where less than this is a common word or a known mark, the word holds samples or a counter.
    private const double LeastKnownShare = 0.75;

    // This share of the samples at each end of their range is ignored, as spikes and dead scans lie there.
    private const double OddShare = 0.1;

    // In counts: how far the last bits of a quiet sample flicker.
    private const int Flicker = 2;

    /// <param name="words">Word 1 of each scan of a channel.</param>
    /// <param name="samples">Word 2, the first sample, read in the same way.</param>
    /// <param name="bits">The size of a word.</param>
    public static IEnumerable<int> Find(int[] words, int[] samples, int bits)
    {
        var (olderNone, olderMark) = (OlderNone << (bits - 8), OlderMark << (bits - 8));
        var isOlder = words.Contains(olderNone) && words.Count(word => word == olderNone || word == olderMark)
            >= LeastKnownShare * words.Count(word => word != 0);

        // These count however common they are: a button that is held down can mark most of a short line.
        bool IsKnownMark(int word) => word is DztHeader.MarkWord or DztHeader.MarkWord << 16 || (isOlder && word == olderMark);

        var given = Enumerable.Range(0, words.Length).Where(scan => words[scan] is not (0 or RadanNone)).ToList();
        var unmarked = given.GroupBy(scan => words[scan])
            .Where(group => (isOlder && group.Key == olderNone)
                || (!IsKnownMark(group.Key) && group.Count() > Math.Max(1, CommonShare * words.Length)))
            .Select(group => group.Key).ToList();
        var marked = given.FindAll(scan => !unmarked.Contains(words[scan]));
        if (unmarked.Count == 0)
        {
            // Where every scan seems marked, or most do with all sorts of values, the word holds something else.
            var isFew = 2 * marked.Count <= words.Length || marked.Select(scan => words[scan]).Distinct().Count() <= 2;
            return marked.Count < words.Length && isFew ? marked : [];
        }

        // Some converters put a sample here, and a quiet one has a common value too.
        var low = Quantile.Of(samples.Select(sample => (double)sample), OddShare);
        var high = Quantile.Of(samples.Select(sample => (double)sample), 1 - OddShare);
        var margin = high - low + Flicker;
        bool MayBeSample(int scan) => (words[scan] >= low - margin && words[scan] <= high + margin)
            || Math.Abs((double)words[scan] - samples[scan]) <= margin;

        return marked.Count(scan => !IsKnownMark(words[scan])) > (1 - LeastKnownShare) * words.Length
            ? []
            : marked.Where(scan => IsKnownMark(words[scan]) || !MayBeSample(scan));
    }
}
