namespace GprPS.Core.Formats;

/// <summary>Decides from a whole table whether 1,234 and 1.234 are decimals or thousands, and reads its numbers.</summary>
internal sealed class TableNumbers
{
    private static readonly char[] Marks = ['.', ','];
    private static readonly char[] GroupSpaces = [' ', '\u00A0', '\u202F', '\'', '\u2019'];

    private readonly HashSet<char> decimalMarks = [];
    private readonly HashSet<char> groupMarks = [];
    private readonly char delimiter;
    private readonly Lazy<bool> mayGroupWithPoints;

    public TableNumbers(IEnumerable<IReadOnlyList<string>> rows, char delimiter)
    {
        this.delimiter = delimiter;

        // As in a column of 500, 750 and 1.000 from a German spreadsheet.
        IEnumerable<int> Columns(Func<string, bool> holds) => rows.SelectMany(row => Enumerable.Range(0, row.Count).Where(column => holds(row[column])));
        mayGroupWithPoints = new(() => delimiter != ',' && Columns(IsAmbiguous).Intersect(Columns(cell => cell.TrimStart('-') is [>= '1' and <= '9', ..] digits && digits.All(char.IsDigit))).Any());
        foreach (var cell in rows.SelectMany(row => row).Where(cell => cell.IndexOfAny(Marks) >= 0 && LooksNumeric(cell)))
        {
            var last = cell[cell.LastIndexOfAny(Marks)];
            if (cell.IndexOf(last) != cell.LastIndexOf(last))
            {
                // A date such as 11.06.2024 says nothing.
                groupMarks.UnionWith(Ungroup(cell, last) is null ? [] : [last]);
            }
            else if (!IsAmbiguous(cell))
            {
                decimalMarks.Add(last);
                groupMarks.UnionWith(cell.IndexOf(Other(last)) >= 0 ? [Other(last)] : []);
            }
        }
    }

    public static bool LooksNumeric(string cell) =>
        cell is [(>= '0' and <= '9') or '.' or ',' or '-' or '+' or '\u2212', ..]
        && cell.Any(char.IsDigit)
        && cell.All(c => c is (>= '0' and <= '9') or '.' or ',' or '-' or '+' or '\u2212' or 'e' or 'E' || GroupSpaces.Contains(c));

    /// <summary>Whether the cell could be a decimal or thousands, and the rest of the table does not tell.</summary>
    public bool IsUndecided(string cell) => IsAmbiguous(cell) && IsDecimalMark(cell[cell.Length - 4]) is null;

    /// <summary>Null when the cell is no number, or is undecided.</summary>
    public double? Parse(string cell)
    {
        if (cell.IndexOfAny(GroupSpaces) is >= 0 and var space)
        {
            return NumberText.Parse(Ungroup(cell, cell[space]));
        }

        if (cell.IndexOfAny(Marks) is not (>= 0 and var first))
        {
            return NumberText.Parse(cell);
        }

        var isDecimal = first == cell.LastIndexOfAny(Marks) ? IsAmbiguous(cell) ? IsDecimalMark(cell[first]) : true : false;
        return isDecimal is null ? null : NumberText.Parse(isDecimal == true ? cell : Ungroup(cell, cell[first]));
    }

    private static char Other(char mark) => mark == '.' ? ',' : '.';

    // One to three digits that do not start with 0, a mark, and exactly three digits.
    private static bool IsAmbiguous(string cell) =>
        cell.Length is >= 5 and <= 8 && cell.TrimStart('-', '+', '\u2212') is { Length: >= 5 and <= 7 } digits
        && digits is [>= '1' and <= '9', .., '.' or ',', _, _, _] && digits.Count(char.IsDigit) == digits.Length - 1;

    // Null unless each group after the first has three digits.
    private static string? Ungroup(string cell, char mark)
    {
        var groups = cell.Split(mark);
        var isRegular = groups[0].Count(char.IsDigit) is >= 1 and <= 3 && groups[0].IndexOfAny(Marks) < 0 && groups.Skip(1).All(group => group.TakeWhile(char.IsDigit).Count() == 3);
        return isRegular ? string.Concat(groups) : null;
    }

    private bool? IsDecimalMark(char mark) => (decimalMarks.Contains(mark), groupMarks.Contains(mark)) switch
    {
        (true, false) => decimalMarks.Contains(Other(mark)) ? null : true,
        (false, true) => false,
        (true, true) => null,
        _ when groupMarks.Contains(Other(mark)) => true,
        _ when decimalMarks.Contains(Other(mark)) => null,

        // With nothing else to go by: a point is a decimal point, and a table of semicolons comes from a land of decimal commas.
        _ => (mark == '.' ? !mayGroupWithPoints.Value : delimiter == ';') ? true : null,
    };
}
