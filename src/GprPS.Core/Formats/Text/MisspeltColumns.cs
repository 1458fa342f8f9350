namespace GprPS.Core.Formats;

/// <summary>A table may hold columns of the user's own, so a misspelt optional one would pass for such.</summary>
internal static class MisspeltColumns
{
    /// <summary>Throws if an optional column is missing, and an unread one is a slip away from its name.</summary>
    /// <param name="table">As the user wrote it.</param>
    /// <param name="known">All names that are read.</param>
    /// <param name="optional">Those of them to look for.</param>
    public static void RefuseMisspelt(this TextTable table, IReadOnlyCollection<string> known, params string[] optional)
    {
        foreach (string name in optional.Where(name => table.FindColumn(name) is null))
        {
            foreach (string header in table.Headers)
            {
                var heading = new ColumnHeading(header);
                if (IsOneSlip(heading.Name.ToUpperInvariant(), name.ToUpperInvariant()) && !known.Any(heading.IsNamed))
                {
                    throw FormatFault.Invalid(
                        table.Label,
                        $"Its column '{header}' is not read, and looks like a misspelt {name}.",
                        $"Name it {name}, or something unlike that.");
                }
            }
        }
    }

    // One letter too few, too many or wrong, or two in the wrong order.
    private static bool IsOneSlip(string typed, string name)
    {
        int shorter = Math.Min(typed.Length, name.Length);
        int start = typed.Zip(name, (one, other) => one == other).TakeWhile(same => same).Count();
        int end = Enumerable.Range(1, shorter - start).TakeWhile(k => typed[^k] == name[^k]).Count();
        return (typed.Length - start - end, name.Length - start - end) switch
        {
            ( <= 1, <= 1) => true,
            (2, 2) => typed[start] == name[start + 1] && typed[start + 1] == name[start],
            _ => false,
        };
    }
}
