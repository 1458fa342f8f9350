namespace GprPS.Core.Formats;

/// <summary>The files of a US Radar line: a SEG-2 file for each channel, as RAD, RA1 and RA2, and one GPS log.</summary>
internal static class UsRadarFiles
{
    /// <summary>MALÅ's text header is a RAD too. A RAD that is locked or damaged is known by the files beside it.</summary>
    public static bool Claims(InputFile file) =>
        !RadarNames.HasExtension(file.Name, ".rad")
        || (file.Peek() is var start && Seg2File.HasSignature(start))
        || ((file.Companion(".rd3") ?? file.Companion(".rd7")) is null
            && (file.Companion(".ra1") is not null || !TextFile.IsText(start)));

    public static bool IsWriterOf(Seg2File seg2) => seg2.Text("SPR_SAMPLING_INTERVAL") is not null;

    /// <summary>
    /// The channels share a stem, so they are named X-CH1, X-CH2, like those of one file. Null for a lone channel.
    /// </summary>
    public static ChannelName? NameOf(InputFile file, Seg2File seg2) =>
        RadarNames.ChannelOfExtension(file.Name) is { } channel
        && (channel > 1 || seg2.Keys.Positive("SPR_CHANNELS_TOTAL") > 1 || file.Companion(".ra1") is not null)
            ? ChannelName.Of(file.Name, channel - 1, RadarNames.ChannelExtensions.Length)
            : null;

    /// <summary>The first file of a line speaks for it, so that a survey says this once.</summary>
    public static void WarnOfMissingChannels(InputFile file, Seg2File seg2, ReadLog log)
    {
        if (RadarNames.ChannelOfExtension(file.Name) is not { } channel
            || seg2.Keys.Positive("SPR_CHANNELS_TOTAL") is not { } total)
        {
            return;
        }

        bool IsMissing(string extension) =>
            !RadarNames.HasExtension(file.Name, extension) && file.Companion(extension) is null;
        string[] missing = [.. RadarNames.ChannelExtensions.Take((int)total).Where(IsMissing)
            .Select(extension => file.Stem + extension.ToUpperInvariant())];
        if (missing.Length > 0 && RadarNames.ChannelExtensions.Take(channel - 1).All(IsMissing))
        {
            log.Warn(
                NoticeKinds.LeftOut,
                $"The line was recorded with {total} channels, but its folder lacks {string.Join(" and ", missing)}. "
                + $"Copy what is missing from the instrument.");
        }
    }

    /// <summary>
    /// After a first line of one number, rows are: fix, trace from 1, latitude, longitude, height, and three more.
    /// </summary>
    public static List<GpsFix> ReadGps(InputFile file, ReadLog log)
    {
        var rows = TextFile.ReadLines(file).Where(line => line.Trim().Length > 0).Select(line => line.Split(','))
            .SkipWhile((cells, index) => index == 0 && cells.Length == 1).ToList();
        var fixes = rows.Select(Fix).OfType<GpsFix>().Where(fix => fix.IsOnEarth).ToList();
        if (fixes.Count == 0)
        {
            log.Warn(NoticeKinds.LostFixes, $"The GPS log {file.Name} has no valid fix, so the line has no coordinates.");
        }
        else if (rows.Count - fixes.Count is > 0 and var lost)
        {
            log.Warn(
                NoticeKinds.LostFixes,
                $"{lost} of the {rows.Count} rows in the GPS log {file.Name} are damaged or have no fix, "
                + $"and were left out.");
        }

        return fixes;
    }

    // A cell after the height shows that the row is not cut short. Whole degrees in both cells come from decimal commas.
    private static GpsFix? Fix(string[] cells) =>
        cells is [_, var number, var north, var east, var height, _, ..] && (north + east).Contains('.')
        && NumberText.ParseInteger(number) is >= 0 and var trace
        && NumberText.Parse(north) is { } latitude && NumberText.Parse(east) is { } longitude
            ? new GpsFix(Math.Max(0, trace - 1), latitude, longitude, NumberText.Parse(height), null)
            : null;
}
