using GprPS.Core.Formats;

namespace GprPS.Core.Geometry;

/// <summary>Which rows of a table of heights or places belong to which line, by its column Line.</summary>
internal sealed class LineRows
{
    private readonly string path;
    private readonly TextTable table;
    private readonly ILookup<string, int>? byLine;
    private readonly string? onlyName;
    private readonly (string Rows, string ErrorId, NoticeKind Doubt) kind;

    /// <param name="path">The file.</param>
    /// <param name="table">Its table.</param>
    /// <param name="kind">What messages call its rows, and how they report a table that is not the line's.</param>
    public LineRows(string path, TextTable table, (string Rows, string ErrorId, NoticeKind Doubt) kind)
    {
        (this.path, this.table, this.kind) = (path, table, kind);
        if (table.FindColumn("Line") is not { } column)
        {
            return;
        }

        var rows = All.ToLookup(row => TypedNames.Key(table.Text(table.Rows[row], column)));
        int[] firstRows = [.. rows.Where(line => line.Key.Length > 0).Select(line => line.First())];
        onlyName = firstRows is [var only] ? table.Text(table.Rows[only], column) : null;

        // A column Line that never repeats numbers the rows.
        byLine = firstRows.Length > 1 && rows.Count < table.Rows.Count ? rows : null;
    }

    /// <summary>The rows of each line.</summary>
    public IEnumerable<IEnumerable<int>> Groups => byLine ?? (IEnumerable<IEnumerable<int>>)[All];

    private IEnumerable<int> All => Enumerable.Range(0, table.Rows.Count);

    /// <summary>The names that a user may call a line by, each as its <see cref="TypedNames.Key"/>.</summary>
    public static string[] KeysOf(GprProfile profile) =>
        [.. new[] { profile.Name, profile.Line, Path.GetFileName(profile.SourcePath) }
            .OfType<string>().Where(name => name.Length > 0).Select(TypedNames.Key)];

    public int[] Of(Step step, GprProfile profile)
    {
        string[] names = KeysOf(profile);
        if (byLine is null)
        {
            // No error, since release 1 ignored the column.
            if (onlyName is not null && !names.Contains(TypedNames.Key(onlyName)))
            {
                step.Warn(
                    kind.Doubt,
                    $"The table names the line {onlyName}, and is used for {profile.Line}. "
                    + $"If it belongs to this line, correct or remove its column Line.");
            }

            return [.. All];
        }

        if (byLine[""].Take(1).ToArray() is [var nameless])
        {
            throw table.Missing(table.Rows[nameless], table.RequireColumn("Line"));
        }

        string others = string.Join(", ", byLine.Take(5).Select(line => line.Key));
        return byLine[names.FirstOrDefault(byLine.Contains) ?? ""].ToArray() is { Length: > 1 } rows ? rows : throw step.Fail(
            kind.ErrorId,
            GprErrorKind.InvalidData,
            $"{path} has fewer than two {kind.Rows} for the line {profile.Line}. It names {others}.",
            "Give this line's name in the column Line.");
    }
}
