using System.Globalization;
using System.Text.RegularExpressions;

namespace GprPS.Core.Formats;

/// <summary>The text header of a SEG-Y file: who wrote it, and what some writers say only there.</summary>
internal sealed class SegyText
{
    /// <summary>How GprPS says that the coordinates are no distances along the line.</summary>
    public const string SitePlane = "X, Y: THE SITE'S OWN COORDINATES IN METRES";

    private const int CardLength = 80;

    // The C that opens a card in EBCDIC.
    private const byte EbcdicC = 0xC3;

    private readonly string text;

    public SegyText(byte[] header) =>
        text = TextFile.CodePage(header[0] == EbcdicC ? SegyHeader.Ebcdic : 1252).GetString(header, 0, SegyHeader.TextBytes);

    public IEnumerable<string> Cards =>
        Enumerable.Range(0, text.Length / CardLength).Select(card => text.Substring(CardLength * card, CardLength));

    public bool HasSitePlane => text.Contains(SitePlane);

    /// <summary>The maker of Zond radars and Prism.</summary>
    public bool IsRadarSystems =>
        Regex.IsMatch(text, "Radar Systems", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    /// <summary>
    /// The software of OKO radars. Its text says that distances are in centimetres, where they are in millimetres.
    /// </summary>
    public bool IsGeoScan => text.Contains("GeoScan32");

    /// <summary>The mean step from trace to trace, in m, to the whole millimetre.</summary>
    public double? Step => NumberText.Positive(NumberText.Parse(GeoScan("Trace by trace step ([0-9.,]+) ?mm")) / 1000);

    /// <summary>In m.</summary>
    public double? Separation =>
        NumberText.Positive(NumberText.Parse(GeoScan("transmitter to receiver ([0-9.,]+) ?mm")) / 1000);

    public double? Permittivity => NumberText.Positive(NumberText.Parse(GeoScan("epsilon of media ([0-9.,]+)")));

    public DateTime? Recorded => DateTime.TryParseExact(
        GeoScan("scann?ing date: ([0-9: ]{19})"), "dd MM yyyy HH:mm:ss", CultureInfo.InvariantCulture, DateTimeStyles.None,
            out var date)
        ? date
        : null;

    private string? GeoScan(string pattern) =>
        IsGeoScan && Regex.Match(text, pattern) is { Success: true } match ? match.Groups[1].Value : null;
}
