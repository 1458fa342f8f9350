namespace GprPS.Core.Formats;

/// <summary>Finds the frequency in the name of an antenna.</summary>
internal static class AntennaNames
{
    private static readonly (double MHz, string[] Names)[] GssiModels =
    [
        (100, ["3207", "3207AP"]),
        (200, ["5106", "5106A", "200HS", "D200HS", "50200HS"]),
        (270, ["50270", "50270S"]),
        (300, ["50300", "D50300"]),
        (350, ["350", "350HS"]),
        (400, ["5103", "5103A", "50400", "50400S"]),
        (500, ["3102"]),
        (800, ["800", "D50800"]),
        (900, ["3101", "3101A"]),
        (1500, ["1.5/1.6GHz"]),
        (1600, ["51600", "51600S", "SS MINI"]),
        (2000, ["4105NR", "42000S", "62000", "62000-003"]),
        (2300, ["62300", "62300XT"]),
        (2600, ["52600", "52600S"]),
        (2700, ["SSMINIXT", "SS MINI XT"]),
    ];

    /// <summary>GSSI writes model numbers, which are not frequencies, and may add clutter such as a serial number.</summary>
    public static double? GssiFrequency(string name) =>
        GssiModels.SelectMany(model => model.Names.Where(known => StartsWithWord(name, known)).Select(known => (known.Length, model.MHz)))
            .OrderByDescending(match => match.Length)
            .Select(match => (double?)match.MHz)
            .FirstOrDefault() ?? WithUnit(name);

    /// <summary>A number followed by MHz or GHz, anywhere in the name.</summary>
    public static double? WithUnit(string name) => Before(name, "MHz") ?? (Before(name, "GHz") * 1000);

    public static bool StartsWithWord(string name, string word) =>
        name.StartsWith(word, StringComparison.OrdinalIgnoreCase) && (name.Length == word.Length || !char.IsLetterOrDigit(name[word.Length]));

    private static double? Before(string name, string unit)
    {
        var head = name.Substring(0, Math.Max(0, name.IndexOf(unit, StringComparison.OrdinalIgnoreCase))).TrimEnd(' ', '\u00A0', '_', '-');
        var digits = head.Reverse().TakeWhile(c => c is (>= '0' and <= '9') or '.' or ',').Count();
        return NumberText.Positive(NumberText.Parse(head.Substring(head.Length - digits)));
    }
}
