namespace GprPS.Core.Formats;

/// <summary>The units of length that headers and tables name.</summary>
internal static class LengthUnits
{
    /// <summary>Metres in an international foot.</summary>
    public const double Foot = 0.3048;

    /// <summary>The foot of older surveys in the United States.</summary>
    public const double SurveyFoot = 1200 / 3937.0;

    public const double Inch = 0.0254;

    /// <summary>The metres in one such unit, or null when it is not a known length.</summary>
    public static double? Metres(string unit) => unit.Trim().TrimEnd('.').ToUpperInvariant() switch
    {
        "M" or "METRE" or "METRES" or "METER" or "METERS" => 1,
        "CM" or "CENTIMETER" or "CENTIMETERS" => 0.01,
        "MM" => 0.001,
        "KM" => 1000,
        "FT" or "FEET" or "FOOT" or "'" or "′" or "’" => Foot,
        "USFT" or "FTUS" or "US FT" or "US SURVEY FEET" => SurveyFoot,
        "YD" or "YARDS" => 3 * Foot,
        "IN" or "INCH" or "INCHES" or "\"" or "''" or "″" or "”" => Inch,
        _ => null,
    };
}
