using GprPS.Core.Signal;

namespace GprPS.Core.Interpretation;

/// <summary>
/// Finds the rows of an edited table whose Position was changed while their coordinates stayed. A table has no tracks,
/// so a row is held against the survey's table of its line, if that lies beside it, and against its line's other rows.
/// </summary>
internal static class MovedTargets
{
    // In m. A spreadsheet may round to centimetres.
    private const double Rounding = 0.03;

    // What a wheel and a slight bend do, as a share of a distance; and how many times its usual misfit a GPS may jump.
    private const double Stretch = 0.03, Jump = 20;

    // A row is held against this many on each side.
    private const int Side = 4;

    /// <summary>The targets of a table, without the coordinates that are stale. It warns of those.</summary>
    public static IReadOnlyList<GprTarget> Check(IReadOnlyList<GprTarget> targets, string path, StepContext context)
    {
        GprTarget[] placed = [.. targets.Where(target => Apart(target, target) is not null)];
        var misfits = placed.GroupBy(target => (target.Line, target.Channel)).SelectMany(Misfits).ToArray();

        // Both rows of a pair are off when one was moved, so the usual misfit is that of the best quarter.
        double usual = misfits.Length > 2 ? Quantile.Of(misfits.Select(row => Math.Abs(row.Misfit)), 0.25) : 0;
        var odd = Array.FindAll(
            misfits, row => Math.Abs(row.Misfit) > Rounding + (Stretch * row.Along) + (Jump * usual));

        // A survey writes tenths of a millimetre, and a person no more than centimetres.
        bool showsTyping = 2 * placed.Count(IsTyped) <= placed.Length;
        HashSet<GprTarget> moved =
        [
            .. odd.Select(row => row.Target).Where(target => showsTyping && IsTyped(target)),
            .. placed.GroupBy(target => target.Line).SelectMany(line => MovedFromOwnTable(line, path, context)),
        ];
        Warn(
            [.. targets.Where(moved.Contains)],
            "was changed, but its coordinates were not, so those are dropped. Give the new ones too, or move it with "
            + "Invoke-GprSurvey -Correction.");

        // A line that turns brings its targets nearer, and never farther apart.
        HashSet<string> explained = [.. moved.Select(target => target.Line)];
        Warn(
            [.. odd.Where(row => row.Misfit > 0 && !explained.Contains(row.Target.Line)).Select(row => row.Target)],
            "does not fit its coordinates, by the other targets of its line. Maps go by the coordinates. If you "
            + "changed one, change the other too.");
        return [.. targets.Select(target => moved.Contains(target) ? default(TargetPlace).Put(target) : target)];

        void Warn(GprTarget[] rows, string text)
        {
            if (rows.Length > 0)
            {
                string others = rows.Length > 3 ? InvariantText.Of($" and {rows.Length - 3} more") : "";
                string names = string.Join("; ", rows.Take(3).Select(target => target.ToString()));
                context.Warn(NoticeKinds.LeftOut, path, $"The Position of {names}{others} {text}");
            }
        }
    }

    private static bool IsTyped(GprTarget target) => Math.Abs(target.Position - Math.Round(target.Position, 2)) < 1e-9;

    // In m; null if they have no coordinates of one kind.
    private static double? Apart(GprTarget one, GprTarget other)
    {
        if ((one.X - other.X, one.Y - other.Y) is ({ } x, { } y))
        {
            return PlanTrack.Length(x, y);
        }

        return (one.Latitude, one.Longitude, other.Latitude, other.Longitude) is ({ } a, { } b, { } c, { } d)
            && new LocalPlane(a, b).ToMetres(c, d) is var (east, north)
            ? PlanTrack.Length(east, north)
            : null;
    }

    // How much farther each lies from the neighbour that it fits best than their positions say.
    private static IEnumerable<(GprTarget Target, double Along, double Misfit)> Misfits(IEnumerable<GprTarget> line)
    {
        GprTarget[] row = [.. line.OrderBy(target => target.Position)];
        return row.SelectMany((target, k) => (
            from index in Enumerable.Range(k - Side, (2 * Side) + 1)
            where index != k && index >= 0 && index < row.Length
            let along = Math.Abs(row[index].Position - target.Position)
            let misfit = Apart(target, row[index]) - along
            where misfit is not null
            orderby Math.Abs(misfit.Value)
            select (target, along, misfit.Value)).Take(1));
    }

    private static IEnumerable<GprTarget> MovedFromOwnTable(
        IGrouping<string, GprTarget> line, string path, StepContext context)
    {
        string name = line.Key + ".targets.csv";
        string? own = name.IndexOfAny(Path.GetInvalidFileNameChars()) < 0
            ? Path.Combine(Path.GetDirectoryName(path) ?? "", name)
            : null;
        if (own is null || !File.Exists(own))
        {
            return [];
        }

        try
        {
            // The amplitude tells an echo, to the digits that a spreadsheet keeps.
            static string EchoOf(GprTarget target) => InvariantText.Of($"{target.Channel} {target.Amplitude:G5}");
            var before = TargetTableReader.Read(own, context.Muted).ToLookup(EchoOf);
            return line.Where(target =>
                before[EchoOf(target)].Where(old => Apart(old, target) < Rounding / 2).ToArray() is [_, ..] same
                && Array.TrueForAll(same, old => Math.Abs(old.Position - target.Position) > Rounding));
        }
        catch (GprException)
        {
            // That file was not asked for, so its faults are no reason to fail.
            return [];
        }
    }
}
