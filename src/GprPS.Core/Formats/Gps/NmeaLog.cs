using System.Globalization;

namespace GprPS.Core.Formats;

/// <summary>Reads the fixes of a log in which marker lines tie NMEA sentences, from any talker, to traces.</summary>
internal static class NmeaLog
{
    // The qualities of a GGA sentence. Some receivers send 9 for corrections by satellite.
    private static readonly (int Number, GpsGrade? Grade)[] Qualities =
        [(4, GpsGrade.Rtk), (5, GpsGrade.FloatRtk), (2, GpsGrade.Differential), (9, GpsGrade.Differential)];

    /// <param name="file">The log.</param>
    /// <param name="traceOf">The trace index that a marker names; null for any other text.</param>
    /// <param name="log">Receives a warning when sentences are damaged or none has a fix.</param>
    public static List<GpsFix> Read(InputFile file, Func<string, int?> traceOf, ReadLog log)
    {
        List<GpsFix> gga = [], rmc = [];
        int? trace = null;
        int damaged = 0, impossible = 0, sentences = 0;

        // Restarting at each $ recovers a whole sentence that follows a truncated one on its line.
        foreach (var piece in TextFile.Read(file).Split(['\n', '$'], StringSplitOptions.RemoveEmptyEntries)
            .Select(piece => piece.Trim()))
        {
            log.Context.Cancellation.ThrowIfCancellationRequested();
            if (traceOf(piece) is { } marked)
            {
                trace = marked >= 0 ? marked : null;
                continue;
            }

            var isGga = IsType(piece, "GGA,");
            if (!isGga && !IsType(piece, "RMC,"))
            {
                continue;
            }

            sentences++;
            if (VerifiedFields(piece) is not { } fields)
            {
                damaged++;
            }
            else if (trace is { } index && (isGga ? FromGga(fields, index) : FromRmc(fields, index)) is { IsVoid: false } fix)
            {
                if (fix.IsOnEarth)
                {
                    (isGga ? gga : rmc).Add(fix);
                }
                else
                {
                    impossible++;
                }
            }
        }

        // RMC may lag GGA by a second, so the two are never mixed. It has no height, and serves when GGA is mostly lost.
        var fixes = gga.Count * 4 >= rmc.Count ? gga : rmc;

        // Markers with no sentence at all mean that no receiver was connected, which is no fault.
        if (fixes.Count == 0 && (sentences > 0 || trace is null))
        {
            log.Warn(NoticeKinds.LostFixes, $"The GPS log {file.Name} has no valid fix, so the line has no coordinates.");
        }
        else if (damaged > 0)
        {
            log.Warn(
                NoticeKinds.LostFixes,
                $"{damaged} of the {sentences} position sentences in the GPS log {file.Name} are damaged and were "
                + $"left out.");
        }

        if (impossible > 0)
        {
            log.Warn(
                NoticeKinds.LostFixes,
                $"{impossible} of the {sentences} position sentences in the GPS log {file.Name} give "
                + $"impossible coordinates, and were left out. Set the receiver to send latitude and longitude.");
        }

        return fixes;
    }

    /// <summary>The GGA sentence of a fix, with its checksum.</summary>
    public static string Sentence(GpsFix fix)
    {
        var time = fix.SecondsOfDay is { } seconds
            ? TimeSpan.FromTicks((long)Math.Round(seconds * 100) * 100_000)
                .ToString(@"hhmmss\.ff", CultureInfo.InvariantCulture)
            : "";
        var height = fix.Elevation?.ToString("F3", CultureInfo.InvariantCulture);
        var place = $"{FormatAngle(fix.Latitude, "00", "NS")},{FormatAngle(fix.Longitude, "000", "EW")}";
        var quality = Math.Max(1, Array.Find(Qualities, known => known.Grade == fix.Grade).Number);
        var body = InvariantText.Of($"GPGGA,{time},{place},{quality},,,{height},M,,M,,");
        return $"${body}*{Checksum(body).ToString("X2", CultureInfo.InvariantCulture)}";
    }

    private static bool IsType(string sentence, string type) =>
        string.Compare(sentence, Math.Min(2, sentence.Length), type, 0, 4, StringComparison.OrdinalIgnoreCase) == 0;

    private static int Checksum(string body) => body.Aggregate(0, (sum, c) => sum ^ c);

    private static string[]? VerifiedFields(string sentence) =>
        sentence.Split('*') is [var body, { Length: >= 2 } tail, ..]
        && int.TryParse(
            tail.Remove(2, tail.Length - 2),
            NumberStyles.AllowHexSpecifier,
            CultureInfo.InvariantCulture,
            out var stated)
        && stated == Checksum(body)
            ? body.Split(',')
            : null;

    private static GpsFix? FromGga(string[] fields, int trace) =>
        fields.Length > 9 && NumberText.ParseInteger(fields[6]) is > 0 and var quality
            && Fix(trace, fields, 2, NumberText.Parse(fields[9])) is { } fix
            ? fix with { Grade = Array.Find(Qualities, known => known.Number == quality).Grade ?? GpsGrade.Uncorrected }
            : null;

    private static GpsFix? FromRmc(string[] fields, int trace) =>
        fields.Length > 6 && fields[2] == "A" ? Fix(trace, fields, 3, null) : null;

    private static GpsFix? Fix(int trace, string[] fields, int first, double? height)
    {
        var latitude = Angle(fields[first], fields[first + 1], "N", "S");
        var longitude = Angle(fields[first + 2], fields[first + 3], "E", "W");
        return fields[first].Length == 0 ? null : new GpsFix(trace, latitude, longitude, height, TimeOfDay(fields[1]));
    }

    // dddmm.mmmm; NaN for anything else.
    private static double Angle(string text, string side, string positive, string negative) =>
        NumberText.Parse(text) is >= 0 and var value && value % 100 < 60 && (side == positive || side == negative)
            ? (Math.Floor(value / 100) + (value % 100 / 60)) * (side == negative ? -1 : 1)
            : double.NaN;

    // hhmmss.ss
    private static double? TimeOfDay(string text) =>
        NumberText.Parse(text) is >= 0 and < 240000 and var value
            ? (Math.Floor(value / 10000) * 3600) + (Math.Floor(value % 10000 / 100) * 60) + (value % 100)
            : null;

    private static string FormatAngle(double degrees, string degreeFormat, string sides)
    {
        var minutes = Math.Round(Math.Abs(degrees) * 60, 7);
        var whole = Math.Floor(minutes / 60);
        return whole.ToString(degreeFormat, CultureInfo.InvariantCulture)
            + (minutes - (whole * 60)).ToString("00.0000000", CultureInfo.InvariantCulture) + ","
            + sides[degrees < 0 ? 1 : 0];
    }
}
