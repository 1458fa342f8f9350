using System.Text.RegularExpressions;

namespace GprPS.Core.Formats;

/// <summary>Finds the header of a table among its titles, comments and numbers.</summary>
internal static class HeaderRow
{
    private const int LongestPreamble = 100;

    /// <summary>The text above the table, and its rows without comments, from the header on if it has one.</summary>
    public static (string Title, List<TableRow> Rows, bool HasHeader) Find(
        List<TableRow> all, char delimiter, IReadOnlyCollection<string> known)
    {
        var rows = all.FindAll(row => !row.IsComment);
        var (header, firstRow) = Among(rows, known);
        rows.RemoveRange(0, header < 0 ? firstRow : header);
        var above = all.FindAll(row => rows.Count == 0 || row.LineNumber < rows[0].LineNumber);
        if (rows.Exists(HasNumber) && (header < 0 || IsUnits(rows[0])))
        {
            var width = UsualWidth(rows) ?? 0;
            var comments = above.Where(row => row.IsComment).Reverse().Take(LongestPreamble)
                .Select(row => Uncommented(row, delimiter))
                .Where(comment => comment.IsBySpaces ? comment.Row.Cells.Count == width : comment.Row.Cells.Count >= width)
                .ToList();
            if (comments.FindIndex(comment => NamesColumns(comment, known)) is >= 0 and var at)
            {
                var units = comments.Take(header < 0 ? at : 0).Select(comment => comment.Row).Where(IsUnits).Take(1);
                rows.InsertRange(0, [comments[at].Row, .. units]);
                (header, above) = (0, above.FindAll(row => row.LineNumber < rows[0].LineNumber));
            }
        }

        return (string.Join(" ", above.SelectMany(row => row.Cells)), rows, header >= 0);
    }

    public static int KnownNames(IEnumerable<string> cells, IReadOnlyCollection<string> known) =>
        cells.Take(LongestPreamble).Count(cell => IsKnown(cell, known));

    public static bool HasNumber(TableRow row) => row.Cells.Any(TableNumbers.LooksNumeric);

    public static bool IsUnits(TableRow row) => row.Cells.All(ColumnHeading.IsUnit);

    private static bool IsKnown(string cell, IReadOnlyCollection<string> known) =>
        !TableNumbers.LooksNumeric(cell) && known.Select(ColumnHeading.Letters).Any(new ColumnHeading(cell).IsNamed);

    private static int? UsualWidth(List<TableRow> rows) =>
        rows.Take(LongestPreamble).Where(HasNumber).GroupBy(row => row.Cells.Count)
            .OrderByDescending(group => group.Count()).ThenByDescending(group => group.Key).FirstOrDefault()?.Key;

    // The header is the row with the most known names above the numbers. Failing that, it is the row just above them.
    private static (int Header, int FirstRow) Among(List<TableRow> rows, IReadOnlyCollection<string> known)
    {
        var top = rows.Take(LongestPreamble).ToList();
        var scores = top.ConvertAll(row => KnownNames(row.Cells, known));
        var width = UsualWidth(top);
        var data = top.FindIndex(
            row => HasNumber(row) && (row.Cells.Count == width || row.Cells.All(TableNumbers.LooksNumeric)));
        if (scores.Count > 0 && scores.Max() is > 0 and var best)
        {
            var last = scores.FindLastIndex(data < 0 ? scores.Count - 1 : data, score => score == best);
            var header = last >= 0 ? last : scores.IndexOf(best);
            return (header, header + 1);
        }

        if (data < 0)
        {
            return rows.Count == 0 ? (-1, 0) : (0, 1);
        }

        var above = data - (data > 1 && IsUnits(rows[data - 1]) ? 2 : 1);
        return above >= 0 && rows[above].Cells.Count >= width && !HasNumber(rows[above]) ? (above, above + 1) : (-1, data);
    }

    // NumPy writes its header as it was typed, whatever the delimiter of the numbers.
    private static (TableRow Row, bool IsBySpaces) Uncommented(TableRow comment, char delimiter)
    {
        var text = string.Join(delimiter.ToString(), comment.Cells).TrimStart('#');
        string[] cells = [.. Regex.Split(text, @"[,;|\t](?![^(]{0,40}\))").Select(cell => cell.Trim())];
        var words = Regex.Matches(text, @"[^\s(\[]+(?:\s*[(\[][^)\]]*[)\]])?|\S+").Cast<Match>().Select(word => word.Value);
        return (new(comment.LineNumber, cells.Length > 1 ? cells : [.. words]), cells.Length == 1);
    }

    // A remark, such as "Height profile" or "Height, levelled twice", may hold one known name too.
    private static bool NamesColumns((TableRow Row, bool IsBySpaces) comment, IReadOnlyCollection<string> known) =>
        comment.Row.Cells is var cells && KnownNames(cells, known) > 0
        && (KnownNames(cells, known) > 1 || cells.Count(cell => new ColumnHeading(cell).Unit is not null) > 1
            || (!comment.IsBySpaces && !cells.Any(cell => cell.Contains(' '))));
}
