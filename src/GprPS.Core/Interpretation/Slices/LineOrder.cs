using System.Globalization;
using System.Text.RegularExpressions;

namespace GprPS.Core.Interpretation;

/// <summary>Holds the order in which lines arrived against the numbers that end their names. A folder lists L10 before L2.</summary>
internal static class LineOrder
{
    /// <summary>The first line whose number is out of step with its row, and the line before it; null when none is, or the names do not tell.</summary>
    public static (SlicedLine Before, SlicedLine Line)? FindBreak(IReadOnlyList<SlicedLine> lines)
    {
        Match[] names = [.. lines.Select(line => Regex.Match(line.Name, "^(.*?)([0-9]{1,9})$"))];
        if (names.Any(name => !name.Success || name.Groups[1].Value != names[0].Groups[1].Value))
        {
            return null;
        }

        // Any steady step will do: lines may be numbered downwards, or by their distance in cm.
        int[] numbers = [.. names.Select(name => int.Parse(name.Groups[2].Value, CultureInfo.InvariantCulture))];
        double[] steps = [.. Enumerable.Range(1, lines.Count - 1).Select(i => (double)(numbers[i] - numbers[i - 1]) / (lines[i].Row - lines[i - 1].Row))];
        double usual = steps.GroupBy(step => step).OrderByDescending(same => same.Count()).ThenBy(same => Math.Abs(same.Key)).FirstOrDefault()?.Key ?? 0;
        int odd = Array.FindIndex(steps, step => step != usual);
        return odd < 0 ? null : (lines[odd], lines[odd + 1]);
    }
}
