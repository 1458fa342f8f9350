using GprPS.Core.Hyperbolas;

namespace GprPS.Core.Interpretation;

/// <summary>The targets of a site on its plan, and the pipes through them.</summary>
internal sealed class SiteRoutes
{
    // A line has turned back once it has gone this many times farther than it has got.
    private const double Detour = 1.5;

    public SiteRoutes(IReadOnlyList<SiteLine> lines, SitePlan plan, StepContext context)
    {
        // Channels that lie over one another, such as two frequencies, each see the same pipe by themselves.
        foreach (var layer in plan.Tracks.GroupBy(track => track.Course.IsSideBySide ? 1 : track.Channel))
        {
            var (targets, crossings) = (new List<GprTarget>(), new List<Crossing>());
            foreach (SiteTrack track in layer)
            {
                Place(lines[track.Line].Targets, track, plan, targets, crossings);
            }

            IEnumerable<PlanTrack> tracks = layer.Select(track => track.Track);
            foreach (PipeRoute route in PipeTracer.Trace(crossings, tracks, plan.Period, context))
            {
                Routes.Add((route, [.. route.Members.Select(member => targets[member])]));
                for (int k = 0; k < route.Members.Count; k++)
                {
                    if (route.AngleAt(k) is { } angle)
                    {
                        Angles[targets[route.Members[k]]] = angle;
                    }
                }
            }
        }
    }

    /// <summary>Those that have one.</summary>
    public Dictionary<GprTarget, PlanVector> Places { get; } = [];

    /// <summary>For the targets on pipes.</summary>
    public Dictionary<GprTarget, CrossingAngle> Angles { get; } = [];

    public List<(PipeRoute Route, GprTarget[] Targets)> Routes { get; } = [];

    private void Place(
        IEnumerable<GprTarget> all, SiteTrack track, SitePlan plan, List<GprTarget> targets, List<Crossing> crossings)
    {
        (Crossing Crossing, double Position)? start = null;
        foreach (GprTarget target in all.Where(target => target.Channel == track.Channel)
            .OrderBy(target => target.Position))
        {
            if (track.At(target.Position, plan.Wavelength) is not { } place)
            {
                continue;
            }

            PlanVector? heading = plan.Layout.IsInRows ? new(1, 0) : track.Heading(target.Position, plan.Wavelength);
            bool isNewPass = start is not var (first, position)
                || target.Position - position > (Detour * (place - first.Place).Length) + (2 * plan.Wavelength)
                || (heading is { } now && first.Heading?.Dot(now) < 0);
            int pass = crossings.Count == 0 ? 0 : crossings[^1].Pass + (isNewPass ? 1 : 0);
            double time = target.GetEchoTime(target.Position) - target.WaveletDelay;
            crossings.Add(new(place, heading, pass, time, target.Velocity));
            targets.Add(target);
            Places[target] = place;
            start = isNewPass ? (crossings[^1], target.Position) : start;
        }
    }
}
