using GprPS.Core.Interpretation;

namespace GprPS.Rendering;

/// <summary>Targets of any lines, of which a radargram shows its own.</summary>
internal sealed class TargetOverlay(IReadOnlyList<GprTarget> targets) : IOverlay
{
    public IReadOnlyList<GprTarget> Targets => targets;

    public double? Deepest(GprProfile profile)
    {
        if (Of(profile) is not { Length: > 0 } own)
        {
            return null;
        }

        var path = EchoPath.Of(profile);
        return own.Max(target => profile.Domain != GprDomain.Time
            ? target.MaximumDepth ?? target.Depth
            : Math.Max(path.ApexTime(target), target.GetEchoTime(target.Position + target.HalfWidth)));
    }

    public string? Draw(Plot plot, GprProfile profile, bool isByTrace, FigureOptions options) =>
        Of(profile) is { Length: > 0 } own ? new TargetPainter(plot, profile, isByTrace, options).Draw(own) : null;

    public GprTarget[] Of(GprProfile profile) => profile.Table.Positions is null
        ? []
        : [.. targets.Where(target => target.Line == profile.Line && target.Channel == profile.Channel)];
}
