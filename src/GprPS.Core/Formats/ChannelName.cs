namespace GprPS.Core.Formats;

/// <summary>What a channel is called, and the line that it belongs to.</summary>
internal sealed record ChannelName(string Name, string Line, int Channel)
{
    /// <summary>The channels of one file are numbered X-CH1, X-CH2. A file's only channel goes by the file's name.</summary>
    public static ChannelName Of(string fileName, int index, int channelCount)
    {
        var stem = RadarNames.Stem(fileName);
        var (line, channel) = RadarNames.SplitChannel(fileName);
        return channelCount == 1 ? new(stem, line, channel) : new(InvariantText.Of($"{stem}-CH{index + 1}"), stem, index + 1);
    }
}
