namespace GprPS.Survey.Lines;

/// <summary>Orders names as people do, LINE2 before LINE10, and the same in every culture.</summary>
internal sealed class NaturalOrder : IComparer<string>
{
    public static NaturalOrder Instance { get; } = new();

    public int Compare(string? x, string? y)
    {
        ReadOnlySpan<char> left = x.AsSpan(), right = y.AsSpan();
        while (!left.IsEmpty && !right.IsEmpty)
        {
            var (leftDigits, rightDigits) = (CountDigits(left), CountDigits(right));
            var areNumbers = leftDigits > 0 && rightDigits > 0;
            var order = areNumbers
                ? CompareNumbers(left[..leftDigits].TrimStart('0'), right[..rightDigits].TrimStart('0'))
                : char.ToUpperInvariant(left[0]) - char.ToUpperInvariant(right[0]);
            if (order != 0)
            {
                return order;
            }

            left = left[(areNumbers ? leftDigits : 1)..];
            right = right[(areNumbers ? rightDigits : 1)..];
        }

        return left.Length != right.Length ? left.Length - right.Length : string.CompareOrdinal(x, y);
    }

    private static int CompareNumbers(ReadOnlySpan<char> left, ReadOnlySpan<char> right) =>
        left.Length != right.Length ? left.Length - right.Length : left.CompareTo(right, StringComparison.Ordinal);

    private static int CountDigits(ReadOnlySpan<char> text)
    {
        var count = 0;
        while (count < text.Length && text[count] is >= '0' and <= '9')
        {
            count++;
        }

        return count;
    }
}
