namespace GprPS.Core.Formats;

/// <summary>What a RAD file says of an array, whose scans hold one trace of each channel in turn.</summary>
internal static class MalaArray
{
    private const string Count = "NUMBER_OF_CH", Right = "CH_X_OFFSETS", Ahead = "CH_Y_OFFSETS";

    public static int CountChannels(InputFile radFile, TextHeader rad) =>
        (rad.Number(Count) ?? 1) is >= 0 and <= FormatLimits.Channels and var count && count == Math.Floor(count)
            ? Math.Max(1, (int)count)
            : throw FormatFault.Invalid(
                radFile.Label,
                $"Its {Count} is {rad.Text(Count)}, but must be a whole number up to {FormatLimits.Channels}.",
                "Correct that line in a text editor.");

    /// <summary>A header for each channel, with its place in the array.</summary>
    public static ChannelHeader[] Channels(InputFile radFile, TextHeader rad, ChannelHeader shared, int count, ReadLog log)
    {
        if (count == 1)
        {
            return [shared];
        }

        if (Offsets(rad, Right, count) is not { } right)
        {
            log.Warn(
                NoticeKinds.UncertainPlan,
                $"{radFile.Name} lists {count} channels, but not {count} {Right} in metres, so their places are "
                + $"unknown. "
                + $"Correct that line, or give slices the distance between channels as LineSpacing.");
            return [.. Enumerable.Repeat(shared with { IsSideBySide = true }, count)];
        }

        var ahead = Offsets(rad, Ahead, count);
        if (ahead is null && rad.Text(Ahead) is not null)
        {
            log.Warn(NoticeKinds.UncertainPlan, $"{radFile.Name} lists {count} channels, but not {count} {Ahead} in metres. "
                + $"They are taken to be abreast: correct that line if they are not.");
        }

        // Channels in single file cover the same ground, as those of any other instrument do.
        return right.Distinct().Count() == 1
            ? [.. Enumerable.Repeat(shared, count)]
            : [.. right.Select((x, i) => shared with { IsSideBySide = true, ArrayOffset = new(ahead?[i] ?? 0, -x) })];
    }

    private static double[]? Offsets(TextHeader rad, string key, int count)
    {
        var cells = rad.Text(key)?.Split([' ', '\t', ';'], StringSplitOptions.RemoveEmptyEntries) ?? [];
        double[] offsets = [.. cells.Select(cell => NumberText.Parse(cell.TrimEnd(',')) ?? double.NaN)];
        return offsets.Length == count && offsets.All(ArrayTrack.IsOffset) ? offsets : null;
    }
}
