using GprPS.Core.Hyperbolas;

namespace GprPS.Core.Interpretation;

/// <summary>
/// The hyperbolas of a line, which give layers a velocity and tell bars from them. The search takes far longer than the
/// tracing, so a long line is searched in stretches that are spread along it.
/// </summary>
/// <param name="Stretches">The positions that were searched, in m, rising.</param>
/// <param name="Echoes">The likely ones, by position, at the velocities that they share.</param>
internal sealed record HyperbolaSample(IReadOnlyList<(double From, double To)> Stretches, IReadOnlyList<Echo> Echoes)
{
    private const int MostStretches = 16, StretchWavelengths = 40;

    // In wavelengths. Over wider steps a hyperbola is one or two traces, and any bump of a layer would look like one.
    private const double WidestSpacing = 0.6;

    public static HyperbolaSample None { get; } = new([], []);

    public static HyperbolaSample Of(GprProfile even, Step step, double wavelength)
    {
        double spacing = Math.Abs(step.RequireEvenSpacing(even));
        if (spacing > WidestSpacing * wavelength || even.Header.IsMigrated)
        {
            return None;
        }

        int length = (int)Math.Min(Math.Ceiling(StretchWavelengths * wavelength / spacing), even.TraceCount);
        GprProfile[] parts = even.TraceCount <= (long)MostStretches * length
            ? [even]
            : [.. Enumerable.Range(0, MostStretches).Select(k => even.SelectTraces([.. Enumerable.Range(
                (int)((long)k * (even.TraceCount - length) / (MostStretches - 1)), length)]))];
        Step quiet = step.Context.Muted.Begin("", even);
        LineEchoes[] lines = [.. parts.Select(part => HyperbolaSearch.Of(part, quiet, radius: null).Line)];
        LineEchoes all = lines[0] with
        {
            Echoes = [.. lines.SelectMany(line => line.Echoes).OrderBy(echo => echo.Curve.Position)],
        };
        EchoDepth[] depths = new DepthModel([all], [], step.Context.Cancellation).Depths(0, step.Context.Cancellation);
        return new(
            [.. parts.Select(part => (part.Table.Positions!.Min(), part.Table.Positions!.Max())).OrderBy(ends => ends)],
            [.. all.Echoes.Zip(depths, (echo, depth) => echo with { Curve = depth.Curve })]);
    }
}
