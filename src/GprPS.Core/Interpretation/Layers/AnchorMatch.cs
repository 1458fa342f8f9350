using GprPS.Core.Signal;

namespace GprPS.Core.Interpretation;

/// <summary>What one value of a core, or one pick, names.</summary>
/// <param name="Horizon">Null where it has no echo.</param>
/// <param name="Time">Of that echo, in ns after the surface.</param>
/// <param name="IsThin">Whether it has none because the layer is too thin.</param>
internal sealed record NamedFloor(TracedHorizon? Horizon, double Time, bool IsThin = false);

/// <summary>Which reflectors of a line a core or picks name.</summary>
/// <param name="Anchor">The core or the picks.</param>
/// <param name="Floors">One for each of its values; none where it lies beyond the line.</param>
/// <param name="Rival">Another choice that fits about as well, if there is one.</param>
internal sealed record AnchorMatch(
    LayerAnchor Anchor, IReadOnlyList<NamedFloor> Floors, IReadOnlyList<NamedFloor>? Rival)
{
    // An echo counts this many wavelengths, or traces, from the position: a core's hole spoils the traces over it.
    private const int ReachWavelengths = 3, ReachTraces = 2;

    // All prices are -ln(likelihood). Layers lie around this velocity, in m/ns, within this share; or around a given
    // one.
    private const double UsualVelocity = 0.115, UsualSpread = 0.3, GivenSpread = 0.12, IgnoringGiven = 2;

    // A value with no echo is as unlikely as a velocity three standard deviations off.
    private const double NoEcho = 4.5, Thin = 1, Faint = 1.5, Repeat = 2.5, PassingClear = 0.75;

    // Two choices within this price are equally likely, as far as these figures go.
    private const double CloseCall = 0.7;

    // In periods: a pick on any lobe of a wavelet lies within two of these of its centre.
    private const double PickSpread = 0.4;

    // Only the best beginnings are followed down, so a core of many layers takes no longer.
    private const int Beam = 64;

    /// <summary>Whether it says anything of this line.</summary>
    public bool IsUsed =>
        Floors.Any(floor => floor.Horizon is not null) || (Floors.Count > 0 && Floors.All(floor => floor.IsThin));

    /// <param name="line">The line.</param>
    /// <param name="anchor">One of its cores or picks.</param>
    /// <param name="earlier">Those that were matched before. A horizon keeps the number that they gave it.</param>
    public static AnchorMatch Of(LayerEvidence line, LayerAnchor anchor, IReadOnlyList<AnchorMatch> earlier)
    {
        Sampling along = line.Along;
        int reach = Math.Max(ReachTraces, (int)(ReachWavelengths * line.Wavelength / along.Interval));
        int trace = along.NearestIndex(anchor.Position);
        if (Math.Abs(along[trace] - anchor.Position) > line.Wavelength + along.Interval)
        {
            return new(anchor, [], null);
        }

        NamedFloor[] echoes = [.. from horizon in line.Horizons
                                  let near = horizon.Near(trace, reach)
                                  where near is not null && horizon.TimeAt(near.Value) >= line.BlindTime
                                  select new NamedFloor(horizon, horizon.TimeAt(near!.Value))];
        int? NumberOf(NamedFloor echo) => earlier.Where(match => match.IsUsed).SelectMany(match => match.Floors
            .Select((floor, k) => ReferenceEquals(floor.Horizon, echo.Horizon) ? k : (int?)null))
            .FirstOrDefault(k => k is not null);
        List<(double Price, NamedFloor[] Floors)> choices = [(0, [])];
        for (int k = 0; k < anchor.Values.Count; k++)
        {
            NamedFloor[] own = Array.FindAll(echoes, echo => NumberOf(echo) == k);
            NamedFloor[] open = own.Length > 0 ? own : Array.FindAll(echoes, echo => NumberOf(echo) is null);
            choices = [.. choices.SelectMany(choice => Steps(line, anchor, choice.Floors, open, isNamed: own.Length > 0)
                    .Select(step => (choice.Price + step.Price, (NamedFloor[])[.. choice.Floors, step.Floor])))
                .OrderBy(choice => choice.Item1).Take(Beam)];
        }

        var (price, best) = choices[0];
        bool Differs(NamedFloor[] other) => other.Zip(best, (a, b) =>
            a.Horizon is not null && b.Horizon is not null && !ReferenceEquals(a.Horizon, b.Horizon))
                .Any(differs => differs);
        return new(anchor, best,
            choices.Find(choice => choice.Price < price + CloseCall && Differs(choice.Floors)).Floors);
    }

    /// <summary>
    /// The velocity in m/ns from the floor above that has an echo to one of a core; null without an echo.
    /// </summary>
    public double? VelocityIn(int layer, double separation, double delay) =>
        Anchor.IsCore && layer < Floors.Count && Floors[layer].Horizon is not null
            ? Velocity(Anchor, [.. Floors.Take(layer + 1)], separation, delay)
            : null;

    private static double Velocity(LayerAnchor core, NamedFloor[] floors, double separation, double delay)
    {
        int own = floors.Length - 1,
            above = own == 0 ? -1 : Array.FindLastIndex(floors, own - 1, floor => floor.Horizon is not null);
        double Vertical(int k) =>
            k < 0 ? 0 : LayerDepths.VerticalTime(floors[k].Time + delay, core.Values[k], separation);
        return 2 * (core.Values[own] - (above < 0 ? 0 : core.Values[above])) / (Vertical(own) - Vertical(above));
    }

    private static IEnumerable<(double Price, NamedFloor Floor)> Steps(
        LayerEvidence line, LayerAnchor anchor, NamedFloor[] above, NamedFloor[] echoes, bool isNamed)
    {
        int layer = above.Length;
        double value = anchor.Values[layer],
            top = above.Select(floor => floor.Horizon is null ? 0 : floor.Time).DefaultIfEmpty().Max();
        double? expected = layer < line.Velocities.Count ? line.Velocities[layer].Value
            : line.Hyperbolas.Count > 0 ? Quantile.Median(line.Hyperbolas.Select(reading => reading.Velocity))
            : null;
        double time = anchor.IsCore
            ? Math.Sqrt((4 * value * value) + (line.Separation * line.Separation)) / (expected ?? UsualVelocity)
            : value - line.Surface;
        bool isThin = time < line.BlindTime + (line.Period / 4);
        yield return (isThin ? Thin : NoEcho, new(null, double.NaN, isThin));
        foreach (NamedFloor echo in echoes.Where(echo => echo.Time > top))
        {
            double misfit = Square((echo.Time - time) / line.Period / PickSpread) / 2;
            if (anchor.IsCore)
            {
                double velocity = Velocity(anchor, [.. above, echo], line.Separation, 0);
                double Price(double usual, double spread) => Square(Math.Log(velocity / usual) / spread) / 2;
                misfit = velocity is not (> 0 and < Physics.SpeedOfLight) ? double.PositiveInfinity
                    : expected is { } given ? Math.Min(
                        Price(given, GivenSpread), Price(UsualVelocity, UsualSpread) + IgnoringGiven)
                    : Price(UsualVelocity, UsualSpread);
                misfit += isNamed ? 0 : PassingClear * echoes.Count(other =>
                    other.Horizon!.Grade == HorizonGrade.Clear && other.Time > top && other.Time < echo.Time);
            }

            double doubt =
                echo.Horizon!.Grade switch { HorizonGrade.Faint => Faint, HorizonGrade.Repeat => Repeat, _ => 0 };
            yield return (misfit + (isNamed ? 0 : anchor.IsCore ? doubt : doubt / 2), echo);
        }
    }

    private static double Square(double value) => value * value;
}
