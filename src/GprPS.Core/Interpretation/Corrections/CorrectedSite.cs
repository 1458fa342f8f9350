namespace GprPS.Core.Interpretation;

/// <summary>The corrections of one line.</summary>
/// <param name="Rows">In the order of the table.</param>
/// <param name="Velocity">What the line has without a target, in m/ns, if it was given one.</param>
internal sealed record LineCorrections(IReadOnlyList<Correction> Rows, double? Velocity);

/// <summary>
/// A site after a person's corrections. Rows are matched with the targets as they were listed without them, and the
/// pipes are then joined again. A removed target's echo still lends its velocity, so no other depth moves but by the
/// angle of a pipe.
/// </summary>
internal sealed class CorrectedSite
{
    // As a share of a depth. A smaller change is not worth joining the site again.
    private const double SameDepth = 0.01;

    // An added target looks for velocities on its own line, and then on this many on each side, until it has a few.
    private const int LendingLines = 10, FewestLenders = 3;

    private readonly IReadOnlyList<SiteLine> lines;
    private readonly Func<int, LineCorrections> correctionsOf;
    private readonly List<GprTarget>[] listed, lenders;

    /// <param name="lines">In their order on the site.</param>
    /// <param name="correctionsOf">By the index of a line. Only one that has searches may have any.</param>
    /// <param name="join">Joins the lines.</param>
    public CorrectedSite(
        IReadOnlyList<SiteLine> lines, Func<int, LineCorrections> correctionsOf,
        Func<IReadOnlyList<SiteLine>, JoinedSite> join)
    {
        (this.lines, this.correctionsOf) = (lines, correctionsOf);
        Joined = join(lines);
        listed = lenders = Finals(lines);
        (Targets, Uses) = (listed, []);

        // A target that was added by its time may complete a pipe, whose angle then changes the velocity that it took.
        for (int round = 0; round < 2; round++)
        {
            var uses = new List<(int Line, CorrectionUse Use)>();
            SiteLine[] corrected = [.. lines.Select((line, k) => line with { Targets = Correct(k, uses) })];
            if (uses.Count == 0
                || (round > 0 && uses.Zip(Uses, (now, before) => IsAlike(now.Use, before.Use)).All(alike => alike)))
            {
                break;
            }

            (Joined, Uses) = (join(corrected), uses);
            Targets = Finals(corrected);
            lenders = [.. Targets.Select(line => line.Where(target => target.Source is not null).ToList())];
        }
    }

    public JoinedSite Joined { get; }

    /// <summary>The final ones of each line.</summary>
    public IReadOnlyList<IReadOnlyList<GprTarget>> Targets { get; }

    /// <summary>Each with the index of its line.</summary>
    public IReadOnlyList<(int Line, CorrectionUse Use)> Uses { get; }

    private static bool IsAlike(CorrectionUse one, CorrectionUse other) =>
        one.Target is null || Math.Abs(one.Target.Depth - other.Target!.Depth) <= SameDepth * one.Target.Depth;

    private List<GprTarget>[] Finals(IEnumerable<SiteLine> joined) =>
        [.. joined.Select(line => line.Targets.Select(target => Joined.Final[target]).ToList())];

    private List<GprTarget> Correct(int line, List<(int, CorrectionUse)> uses)
    {
        List<GprTarget> targets = [.. listed[line]], removed = [];
        foreach (Correction row in correctionsOf(line).Rows)
        {
            TargetEvidence? search =
                lines[line].Searches.FirstOrDefault(one => one.Channel == (row.Channel ?? one.Channel));
            uses.Add((line, search switch
            {
                null => new(row, CorrectionOutcome.NoLine),
                _ when row.Action == CorrectionAction.Add => Add(row, search, targets, removed, line),
                _ => Change(row, targets, removed, search.Echoes.Period),
            }));
        }

        return targets;
    }

    private static CorrectionUse Change(Correction row, List<GprTarget> targets, List<GprTarget> removed, double period)
    {
        var (outcome, index) = TargetMatch.Find(row, targets, period);
        if (outcome == CorrectionOutcome.Applied && row.Action == CorrectionAction.Label)
        {
            targets[index] = new(targets[index]) { Label = row.Label };
        }

        var use = new CorrectionUse(row, outcome, index < 0 ? null : targets[index]);
        if (outcome == CorrectionOutcome.Applied && row.Action == CorrectionAction.Remove)
        {
            removed.Add(targets[index]);
            targets.RemoveAt(index);
        }

        return use;
    }

    // A depth that is added where a target was removed is that target's. It keeps the time of the echo, by which it
    // stays on its pipe. One far deeper is something else, and would draw the pipe too deep.
    private static Correction WithEcho(Correction row, List<GprTarget> removed, double period)
    {
        bool IsReplaced(GprTarget old) =>
            TargetMatch.Miss(row.Depth < old.Depth ? row with { Depth = null } : row, old, period) <= 1;
        if (row.Time is not null
            || removed.Where(IsReplaced).OrderBy(old => Math.Abs(old.Depth - row.Depth!.Value)).FirstOrDefault()
                is not { } replaced)
        {
            return row;
        }

        removed.Remove(replaced);
        return row with { Time = replaced.GetEchoTime(replaced.Position) };
    }

    private CorrectionUse Add(
        Correction row, TargetEvidence search, List<GprTarget> targets, List<GprTarget> removed, int line)
    {
        double period = search.Echoes.Period;
        if (!search.Course.Reaches(row.Position, AddedTarget.MarginOf(search)) || row.Time < search.Surface - period)
        {
            return new(row, CorrectionOutcome.OffLine);
        }

        Correction here = row with { Channel = search.Channel };
        if (targets.FindIndex(target => TargetMatch.Miss(here, target, period) < TargetMatch.SameEcho)
            is >= 0 and var same)
        {
            targets[same] = new(targets[same]) { Label = row.Label ?? targets[same].Label };
            return new(row, CorrectionOutcome.AlreadyThere, targets[same]);
        }

        List<GprTarget> around = [.. lenders[line]];
        for (int away = 1; away <= LendingLines && around.Count < FewestLenders && !search.IsVelocityGiven; away++)
        {
            around.AddRange(lenders.ElementAtOrDefault(line - away) ?? []);
            around.AddRange(lenders.ElementAtOrDefault(line + away) ?? []);
        }

        double? velocity = correctionsOf(line).Velocity;
        if (AddedTarget.Refusal(row, search, around, velocity) is { } refusal)
        {
            return refusal;
        }

        GprTarget added = AddedTarget.Of(WithEcho(here, removed, period), search, around, velocity);
        int before = targets.FindLastIndex(target =>
            target.Channel < added.Channel || (target.Channel == added.Channel && target.Position <= added.Position));
        targets.Insert(before + 1, added);
        bool isAssumed = around.Count == 0 && row.Depth is null && velocity is null;
        return new(row, isAssumed ? CorrectionOutcome.AssumedVelocity : CorrectionOutcome.Applied, added);
    }
}
