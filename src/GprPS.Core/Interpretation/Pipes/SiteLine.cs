namespace GprPS.Core.Interpretation;

/// <summary>A line of a site, with all its channels. One with no targets and no searches only keeps its row.</summary>
/// <param name="Name">For messages.</param>
/// <param name="Targets">As the line alone gives them.</param>
/// <param name="Searches">What those were found by; none for targets from a table.</param>
/// <param name="IsShared">Whether it shares its velocity with the other lines of its instrument.</param>
internal sealed record SiteLine(
    string Name, IReadOnlyList<GprTarget> Targets, IReadOnlyList<TargetEvidence> Searches, bool IsShared)
{
    public static SiteLine Gap { get; } = new("", [], [], IsShared: false);

    /// <summary>The lines of some targets, in the order of their arrival.</summary>
    public static SiteLine[] Of(IEnumerable<GprTarget> targets) =>
    [
        .. from target in targets
           group target by (target.Line, TargetSource.Of(target)?.Search.Names[^1]) into line
           let searches = line.Select(target => TargetSource.Of(target)?.Search).OfType<TargetEvidence>().Distinct()
           select new SiteLine(line.Key.Line, [.. line], [.. searches], IsShared: true),
    ];

    /// <summary>The course of each channel, in their order.</summary>
    public IEnumerable<(int Channel, LineCourse Course)> Courses()
    {
        var searches = Searches.ToLookup(search => search.Channel);
        var targets = Targets.ToLookup(target => target.Channel);
        return searches.Select(same => same.Key).Union(targets.Select(same => same.Key)).OrderBy(channel => channel)
            .Select(channel =>
                (channel, searches[channel].FirstOrDefault()?.Course ?? LineCourse.Through([.. targets[channel]])));
    }
}
