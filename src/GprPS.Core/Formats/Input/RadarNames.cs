using System.Globalization;

namespace GprPS.Core.Formats;

/// <summary>What a file's name says: its stem, its extension, and the line and channel that it belongs to.</summary>
internal static class RadarNames
{
    /// <summary>US Radar gives each channel of a line an extension of its own, in this order.</summary>
    public static string[] ChannelExtensions { get; } =
        [".rad", ".ra1", ".ra2", ".ra3", ".ra4", ".ra5", ".ra6", ".ra7", ".ra8", ".ra9"];

    // Path's own methods throw on .NET Framework for characters that a zip entry may well hold.
    public static string Stem(string name) => name.LastIndexOf('.') is > 0 and var dot ? name.Substring(0, dot) : name;

    public static string Extension(string name) => name.Substring(Stem(name).Length);

    public static bool HasExtension(string name, string extension) =>
        Extension(name).Equals(extension, StringComparison.OrdinalIgnoreCase);

    /// <summary>macOS leaves a .name file beside each file that it copies to a card, a share or a zip.</summary>
    public static bool IsResourceFork(string name) => name.StartsWith("._", StringComparison.Ordinal);

    /// <summary>The channel, from 1, that a US Radar extension stands for.</summary>
    public static int? ChannelOfExtension(string name) =>
        Array.IndexOf(ChannelExtensions, Extension(name).ToLowerInvariant()) is >= 0 and var index ? index + 1 : null;

    /// <summary>
    /// Splits X-CH3 into line X and channel 3. A name without a channel suffix is channel 1 of its own line.
    /// </summary>
    public static (string Line, int Channel) SplitChannel(string name)
    {
        var stem = Stem(name);
        if (ChannelOfExtension(name) is { } channel)
        {
            return (stem, channel);
        }

        var digits = stem.Reverse().TakeWhile(c => c is >= '0' and <= '9').Count();
        if (digits is 0 or > 3)
        {
            return (stem, 1);
        }

        var head = stem.Substring(0, stem.Length - digits);
        var number = int.Parse(stem.Remove(0, head.Length), CultureInfo.InvariantCulture);
        bool EndsIn(string suffix) =>
            head.Length > suffix.Length && head.EndsWith(suffix, StringComparison.OrdinalIgnoreCase);

        // Larger numbers after CH are a chainage along a road, not a channel.
        if ((EndsIn("-CH") || EndsIn("_CH")) && number is >= 1 and <= FormatLimits.Channels)
        {
            return (head.Substring(0, head.Length - 3), number);
        }

        var isImpulseRadar = HasExtension(name, ".iprb");
        if ((isImpulseRadar || HasExtension(name, ".rd3") || HasExtension(name, ".rd7")) && EndsIn("_A") && digits > 1
            && number >= 1)
        {
            return (head.Substring(0, head.Length - 2), number);
        }

        return isImpulseRadar && EndsIn("_") && digits == 1 ? (head.Substring(0, head.Length - 1), number + 1) : (stem, 1);
    }
}
