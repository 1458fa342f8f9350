namespace GprPS.Core.Formats;

/// <summary>The largest inputs that are read. Each is checked before memory is taken.</summary>
internal static class FormatLimits
{
    public const int Channels = 64;
    public const int SamplesPerTrace = 1 << 20;
    public const int Traces = 20_000_000;
    public const long HeaderBytes = 1L << 20;
    public const long TextBytes = 256L << 20;
    public const long ProjectBytes = 1L << 30;

    /// <summary>From a femtosecond to a millisecond, in ns. Anything outside is a damaged header.</summary>
    public static bool IsSampleInterval(double interval) => interval is >= 1e-6 and <= 1e6;

    public static void CheckSize(InputFile file, double traces, double samplesPerTrace)
    {
        if (samplesPerTrace > SamplesPerTrace)
        {
            throw FormatFault.TooLarge(
                file.Label,
                $"It gives {samplesPerTrace:F0} samples per trace, and the limit is {SamplesPerTrace}.",
                "The header is probably damaged: copy it from the instrument again.");
        }

        if (traces > Traces || traces * samplesPerTrace > Limits.SamplesPerProfile)
        {
            throw FormatFault.TooLarge(
                file.Label,
                $"It gives {traces:F0} traces of {samplesPerTrace:F0} samples, and the limit is {Traces:N0} traces and {Limits.SamplesPerProfile:N0} samples in all.",
                "If the header is right, split the line with the instrument's software.");
        }
    }
}
