using GprPS.Core.Geometry;
using GprPS.Core.Signal;

namespace GprPS.Core.Interpretation;

/// <summary>
/// Chooses how the lines of a grid are placed: in the site's plane, by GPS, or in rows. It says what it assumes.
/// </summary>
/// <param name="lines">The lines. Those that cannot be placed with the rest are removed.</param>
/// <param name="options">What the user gave.</param>
/// <param name="wavelength">In m.</param>
/// <param name="step">Receives the values used, and the warnings.</param>
internal sealed class LinePlacer(List<SlicedLine> lines, SliceOptions options, double wavelength, Step step)
{
    // In wavelengths. Lines farther apart see different ground, unless one file says that they form a grid.
    private const double WidestSpacing = 10;

    private const string Mirrors = ": with Zigzag, one missing line turns round all that follow";
    private const string ByOrder = "Give -LineSpacing to place all lines by their order.";

    private double Widest => lines.Where(line => line.IsSideBySide).GroupBy(line => line.Name).Any(file => file.Count() > 1)
        ? double.MaxValue
        : WidestSpacing * wavelength;

    public PlanLayout Place()
    {
        // What was given for each line counts before what was given for all.
        bool areMostMarkedOut = 2 * lines.Count(line => line.IsMarkedOut) > lines.Count;
        if (options.LineSpacing is not null)
        {
            if (!areMostMarkedOut)
            {
                return InRows();
            }

            step.Warn(
                NoticeKinds.NoEffect,
                "LineSpacing has no effect, since the lines are placed by their own ends or their grid file. "
                + "Leave it out.");
        }

        // Lines that were marked out lie truer than a GPS puts them.
        if (2 * lines.Count(line => line.IsInSitePlane) > lines.Count)
        {
            var layout = PlanLayout.InSitePlane(
                Keep(line => line.IsInSitePlane, "X and Y", areMostMarkedOut ? "Give its start and end." : ByOrder),
                Widest);
            step.Note($"Placed by X and Y, with lines about {layout.LineSpacing:G2} m apart.");
            WarnOfOverlap(layout);
            WarnOfTurned(layout);
            return layout;
        }

        if (2 * lines.Count(HasGps) > lines.Count || lines.Any(line => line.Table.Positions is null))
        {
            var layout = PlanLayout.ByGps(Keep(HasGps, "GPS", ByOrder), Widest);
            step.Note($"Placed by GPS, with lines about {layout.LineSpacing:G2} m apart.");
            return layout;
        }

        return InRows();
    }

    private static bool HasGps(SlicedLine line) => PlanLayout.HasGps(line.Table);

    // A swath covers half a channel's spacing beyond each outer channel.
    private static double WidthOf(IEnumerable<SlicedLine> row) =>
        row.Where(line => line.IsInSwath).Select(line => line.Table.Y![0]).Distinct().ToArray() is { Length: > 1 } across
            ? (across.Max() - across.Min()) * across.Length / (across.Length - 1)
            : 0;

    private TraceTable[] Keep(Func<SlicedLine, bool> isPlaced, string what, string cure)
    {
        foreach (SlicedLine line in lines.Where(line => !isPlaced(line)))
        {
            step.Warn(NoticeKinds.LeftOut, $"{line.Subject} is left out: it has no {what}. {cure}");
        }

        lines.RemoveAll(line => !isPlaced(line));
        return [.. lines.Select(line => line.Table)];
    }

    // Files that each count from a corner of their own would be painted over one another.
    private void WarnOfOverlap(PlanLayout layout)
    {
        static double Way(PlanTrack track) => Math.Round(Math.Atan2(track.Chord.Y, track.Chord.X), 2);
        var starts =
            lines.Zip(layout.Tracks, (line, track) => (line.Name, Start: (track.X[0], track.Y[0], Way(track))));
        if (starts.GroupBy(line => line.Start, line => line.Name)
            .FirstOrDefault(names => names.Distinct().Count() > 1) is { } same)
        {
            step.Warn(
                NoticeKinds.UncertainPlan,
                $"{string.Join(" and ", same.Distinct())} have the same coordinates, so the slices show their mean. "
                + "If they cover different ground, slice each by itself.");
        }
    }

    private void WarnOfTurned(PlanLayout layout)
    {
        if (EndsCheck.FindTurned(lines, layout.Tracks) is [_, ..] names)
        {
            step.Warn(
                NoticeKinds.UncertainPlan,
                $"By their GPS, these lines were walked the other way than their X and Y say, so pipes may be false: "
                + $"{string.Join(", ", names)}. A line's start is where its first trace lies: swap it with its end.");
        }
    }

    private PlanLayout InRows()
    {
        // Ends are kept only beside a spacing that was given: an assumed one would not meet them.
        bool IsLaid(SlicedLine line) => options.LineSpacing is null || !line.IsMarkedOut;
        List<SlicedLine> laid = lines.FindAll(IsLaid);
        var rows = laid.GroupBy(line => line.Row).ToList();
        double swath = Math.Round(rows.Max(WidthOf), 6);
        double spacing = options.LineSpacing ?? (swath > 0 ? swath : DepthSlicer.RoundUp(wavelength));
        if (swath > 0 && rows.Count == 1)
        {
            if (options.LineSpacing is not null)
            {
                step.Warn(
                    NoticeKinds.NoEffect,
                    "LineSpacing is the distance between the passes of an array, and there is only one. "
                    + "Its channels lie at their own offsets.");
            }
        }
        else if (options.LineSpacing is null)
        {
            bool areSomePlaced = lines.Exists(line => line.IsInSitePlane || HasGps(line));
            step.Warn(
                NoticeKinds.UncertainPlan,
                $"{(areSomePlaced ? "Too few of the lines have" : "The lines have no")} "
                + $"coordinates, so they are assumed to be parallel and {spacing} m apart. "
                + $"Give LineSpacing, or place each by its start and end.");
        }
        else if (spacing < swath / 2)
        {
            step.Warn(
                NoticeKinds.UncertainPlan,
                $"Passes {spacing} m apart lie mostly over one another, since the array is {swath} m wide. "
                + $"LineSpacing is from pass to pass.");
        }

        if (lines.Find(line => !IsLaid(line)) is { } marked)
        {
            step.Warn(
                NoticeKinds.UncertainPlan,
                $"Lines such as {marked.Name} lie at their own ends, and the others in rows along X: {laid[0].Name} "
                + $"at Y = {laid[0].Row * spacing:0.###} m. Unless the ends count from that corner, give every line "
                + $"its ends.");
        }

        if (laid.Find(line => Passes.Of(GpsTrack.Of(line.Table))?.Length > 2) is { } mowed)
        {
            step.Warn(NoticeKinds.UncertainPlan, $"By its GPS, {mowed.Name} was walked up and down, but it is laid out "
                + $"as one straight line. Leave out LineSpacing, or cut it with Split-GprProfile -AtTurn.");
        }

        if (LineOrder.FindBreak([.. rows.Select(row => row.First())]) is var (before, after))
        {
            step.Warn(NoticeKinds.UncertainPlan, $"{after.Name} is placed next after {before.Name}, "
                + $"since lines lie side by side in the order of their arrival. If that is wrong, sort them by number, "
                + $"and check that none is missing{(options.Zigzag ? Mirrors : "")}.");
        }

        Zigzag? zigzag = options.Zigzag ? new(laid) : null;
        if (zigzag?.FindDoubt() is { } trimmed)
        {
            step.Warn(NoticeKinds.UncertainPlan, $"{trimmed.Subject} seems trimmed by an unknown length, "
                + $"so lines that were walked back may be misplaced. Slice the whole lines, "
                + $"or trim them after Set-GprGeometry and keep them as .npz.");
        }

        step.With("LineSpacing", spacing).With("Zigzag", options.Zigzag);
        var layout = PlanLayout.BySpacing(lines, spacing, zigzag, keepsEnds: laid.Count < lines.Count);
        if (options.LineSpacing is not null)
        {
            WarnOfOwnPlaces(laid, [.. layout.Tracks.Where((_, k) => IsLaid(lines[k]))], spacing);
        }

        return layout;
    }

    private void WarnOfOwnPlaces(List<SlicedLine> laid, PlanTrack[] tracks, double spacing)
    {
        if (RowCheck.FindContradiction(laid, tracks, spacing, options.Zigzag) is { } contradiction)
        {
            step.Warn(NoticeKinds.UncertainPlan, $"{contradiction}");
        }
        else if (laid.Find(line => line.IsInSitePlane) is { } placed)
        {
            step.Warn(
                NoticeKinds.UncertainPlan,
                $"The lines of {placed.Name} have coordinates, which LineSpacing overrides. "
                + $"Leave it out to place them by those.");
        }
    }
}
