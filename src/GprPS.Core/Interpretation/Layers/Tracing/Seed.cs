using GprPS.Core.Signal;

namespace GprPS.Core.Interpretation;

/// <summary>
/// Tells whether a piece of a horizon is believed by itself, so that fainter ones may be joined to it.
/// </summary>
internal static class Seed
{
    // It is this many wavelengths and columns long, and so longer than the top of a hyperbola. On a line that is too
    // short for that, it is this share of the line, and still half as long.
    private const int Wavelengths = 8, Columns = 8;
    private const double Share = 0.7;

    // Its envelope over that beside it: 8 dB where its relief shows that it is no ringing, and 12 dB where it is level.
    private const double LeastIsolation = 2.5, LeastLevelIsolation = 4;

    // An antenna's own echoes are as level as this many periods, and under this share of the direct wave, or 40 dB.
    private const double OwnRelief = 0.15, OwnShare = 0.01;

    // Within a period of where the direct wave's tail was cut off, a floor is this many times as strong as the stub.
    private const double StubRatio = 1.5;

    // In periods: what it lies below the blind zone, since the direct wave varies into that.
    private const double BlindMargin = 0.25;

    // In periods after the direct wave's centre: as far as another surface under the antenna changes it.
    private const double SurfacePeriods = 2.25;

    /// <summary>The least length in columns, on a line with so many live ones.</summary>
    public static double Length(HorizonSection section, int live)
    {
        int usual = section.Columns(Wavelengths, Columns);
        return Math.Max(Math.Min(usual, Share * live), usual / 2.0);
    }

    public static bool StandsAlone(HorizonSection section, Horizon piece, double length)
    {
        (int Column, double Time)[] curve = piece.Spread();
        double[] times = Array.ConvertAll(curve, point => point.Time);
        double relief = Horizon.Relief(times), middle = Quantile.Median(times);
        bool isLevel = relief <= Horizon.LevelRelief;
        double earliest = Math.Max(
            section.DirectTime + HorizonTracer.BlindPeriods + BlindMargin,
            isLevel ? Math.Min(section.DirectEnd, section.DirectTime + SurfacePeriods) : 0);
        bool isAntennas = relief < OwnRelief && section.LevelShare(middle) < OwnShare;
        bool isStub = middle <= section.DirectEnd + 1
            && piece.Strength < Math.Max(OwnShare, isLevel ? StubRatio * section.LevelShare(section.DirectEnd) : 0);
        return !isAntennas && !isStub
            && (double)times.Count(time => time > earliest) / times.Length >= Math.Min(length / piece.Count, 0.5)
            && new CurveStack(section, curve).Isolation >= (isLevel ? LeastLevelIsolation : LeastIsolation);
    }
}
