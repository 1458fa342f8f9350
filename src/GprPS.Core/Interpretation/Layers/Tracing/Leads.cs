namespace GprPS.Core.Interpretation;

/// <summary>
/// Finds the thin places of a floor that is as strong as that of ice. A lead has sides too steep to follow, and it must
/// pass neither for a mere gap nor, by its multiple, for thick ice.
/// </summary>
internal static class Leads
{
    // A floor that comes closer grows stronger, unless the direct wave has taken a part of it.
    private const double LeastShare = 0.5;

    // The share of a lead's columns in which the thick floor may also show: the antenna hears both at its sides.
    private const double MostBeside = 0.3;

    /// <summary>Puts a piece into the horizon that it is a thin place of, if there is one.</summary>
    public static bool Take(HorizonSection section, IEnumerable<Horizon> horizons, Horizon piece)
    {
        Horizon? home = piece.Strength < TracedHorizon.LeastIceStrength
            ? null
            : horizons.FirstOrDefault(horizon => horizon != piece && IsLeadOf(section, horizon, piece));
        home?.Replace(section, piece);
        return home is not null;
    }

    private static bool IsLeadOf(HorizonSection section, Horizon horizon, Horizon piece)
    {
        if (horizon.Strength < TracedHorizon.LeastIceStrength || piece.Strength < LeastShare * horizon.Strength
            || horizon.Agreement(piece) <= 0)
        {
            return false;
        }

        (int Column, double Time)[] points = piece.Spread();
        Reflection Nearest(int column) => horizon.Parts[Math.Max(0, horizon.After(column) - 1)];
        bool IsBeside(int column) => horizon.TimeAt(column) is var time && !double.IsNaN(time)
            && section.Strength(column, time) * Reflection.LargestRatio > piece.Strength;
        double Floor(int column) => horizon.TimeAt(column) is var time && !double.IsNaN(time) ? time
            : column > Nearest(column).Last ? Nearest(column).EndTime
            : Nearest(column).StartTime;
        return points.Count(
            point => IsBeside(point.Column) || point.Time >= Floor(point.Column)) <= MostBeside * points.Length;
    }
}
