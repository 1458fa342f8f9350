namespace GprPS.Core.Steps;

/// <summary>The size above which a profile is refused, before memory is taken for it.</summary>
internal static class Limits
{
    /// <summary>2 GB as floats: the largest array that .NET Framework allows by default.</summary>
    public const long SamplesPerProfile = 500_000_000;

    /// <summary>In m: farther from its origin than any map grid reaches.</summary>
    public const double Coordinate = 1e8;

    public static void RequireProfileFits(string subject, double traceCount, double sampleCount, string cure)
    {
        if (!(traceCount * sampleCount <= SamplesPerProfile))
        {
            string cause = InvariantText.Of(
                $"{traceCount:N0} traces of {sampleCount:N0} samples are above the limit of {SamplesPerProfile:N0} "
                + $"samples for one profile.");
            throw new GprException("ProfileTooLarge", GprErrorKind.LimitsExceeded, subject, cause, cure);
        }
    }
}
