using GprPS.Core.Signal;

namespace GprPS.Core.Interpretation;

/// <summary>The velocity in one layer along one line.</summary>
/// <param name="Usual">Its mean, with its source.</param>
/// <param name="Positions">Those of the line's own cores, rising; empty without any.</param>
/// <param name="Values">For each <see cref="TimingCase"/>: in m/ns at those positions, or the one value.</param>
internal sealed record LayerVelocities(LayerVelocity Usual, double[] Positions, double[][] Values)
{
    // As shares of the velocity: the error at a core, far from one on its line, and on another line.
    private const double AtCore = 0.015, FarFromCore = 0.04, OtherLine = 0.05;

    // In wavelengths: how far a core speaks for the material around it.
    private const double CoreReach = 100;

    // Hyperbolas within a layer, and elsewhere. A number that was given for the layer above.
    private const double Within = 0.1, Elsewhere = 0.2, CarriedDown = 0.15;

    /// <summary>From cores, what the user gave, or hyperbolas, in that order; else assumed.</summary>
    /// <param name="site">The lines, their cores and their layers.</param>
    /// <param name="line">The index of the line.</param>
    /// <param name="layer">The index of the layer.</param>
    public static LayerVelocities Of(LayerSite site, int line, int layer)
    {
        (int Line, AnchorMatch Match)[] cores = site.CoresIn(layer);
        if (cores.Length == 0)
        {
            LayerVelocity velocity = WithoutCore(site, site.Lines[line], layer);
            return new(velocity, [], [.. TimingCase.All.Select(_ => new[] { velocity.Value })]);
        }

        double At((int Line, AnchorMatch Match) core, TimingCase timing) => core.Match.VelocityIn(
            layer, timing.Separation(site.Lines[core.Line]), timing.Delay(site.Lines[core.Line]))!.Value;
        double mean = cores.Average(core => At(core, TimingCase.Best));
        double scatter = Math.Sqrt(
            cores.Sum(core => Math.Pow((At(core, TimingCase.Best) / mean) - 1, 2)) / Math.Max(1, cores.Length - 1));
        var own = cores.Where(core => core.Line == line).OrderBy(core => core.Match.Anchor.Position).ToArray();
        double[][] values = [.. TimingCase.All.Select(timing => own.Length > 0
            ? Array.ConvertAll(own, core => At(core, timing))
            : [cores.Average(core => At(core, timing))])];
        return new(
            new(values[0].Average(), Math.Max(own.Length > 0 ? FarFromCore : OtherLine, scatter),
                GprVelocitySource.Core),
            Array.ConvertAll(own, core => core.Match.Anchor.Position),
            values);
    }

    /// <summary>That of the site's hyperbolas; null without any.</summary>
    public static LayerVelocity? OfHyperbolas(LayerSite site, int layer)
    {
        double top = site.Layers.Take(layer).Select(above => above.Time).Where(double.IsFinite).DefaultIfEmpty().Max();
        double floor = site.Layers[layer].Time;
        VelocityReading[] within =
            Array.FindAll(site.Hyperbolas, reading => reading.Time > top && reading.Time <= floor);
        return site.Hyperbolas.Length == 0 ? null : new(
            Quantile.Median((within.Length > 0 ? within : site.Hyperbolas).Select(reading => reading.Velocity)),
            within.Length > 0 ? Within : Elsewhere,
            GprVelocitySource.Hyperbolas);
    }

    /// <summary>Where a position lies among the cores, and the error there.</summary>
    public (Bracket Between, double Error) At(double position, double wavelength)
    {
        if (Positions.Length == 0)
        {
            return (default, Usual.Error);
        }

        var between = Bracket.Find(Positions, position);
        double away = Math.Abs(position - Positions[between.Nearest]) / wavelength / CoreReach;
        return (between, AtCore + ((Usual.Error - AtCore) * Math.Min(1, away)));
    }

    private static LayerVelocity WithoutCore(LayerSite site, LayerEvidence line, int layer) => line.Velocities switch
    {
        var given when layer < given.Count => given[layer],
        [.., { Source: GprVelocitySource.Given } last] => last with { Error = CarriedDown },
        [.., var material] => LayerVelocity.Assumed with { Value = material.Below },
        _ => site.HyperbolasIn(layer) ?? LayerVelocity.Assumed,
    };
}
