using GprPS.Core.Signal;

namespace GprPS.Core.Interpretation;

/// <summary>One channel of a line, on the plan.</summary>
/// <param name="Line">The index of its line.</param>
/// <param name="Channel">From 1.</param>
/// <param name="Course">Its traces.</param>
/// <param name="Track">Their places.</param>
internal sealed record SiteTrack(int Line, int Channel, LineCourse Course, PlanTrack Track)
{
    // In wavelengths on each side. Over less, the wobble of GPS would turn the heading about.
    private const double HeadingReach = 8;

    /// <summary>Null in a gap of the GPS, or beyond what is known of the line.</summary>
    public PlanVector? At(double position, double margin) =>
        Course.Reaches(position, margin) && Nearest(position) is var place && !double.IsNaN(place.X + place.Y)
            ? place
            : null;

    /// <summary>The unit vector along it; null where it has no length.</summary>
    public PlanVector? Heading(double position, double wavelength)
    {
        // A gap of the GPS, or a turn, leaves a shorter stretch.
        double[] positions = Course.Table.Positions!;
        for (double reach = HeadingReach * wavelength; reach >= wavelength; reach /= 2)
        {
            double from = Math.Max(position - reach, positions[0]), to = Math.Min(position + reach, positions[^1]);
            PlanVector way = Nearest(to) - Nearest(from);
            if (way.Length > 0 && (way.Length > 0.95 * (to - from) || reach < 2 * wavelength))
            {
                return way.Unit;
            }
        }

        return null;
    }

    private PlanVector Nearest(double position)
    {
        var at = Bracket.Find(Course.Table.Positions!, position);
        return new(at.Of(Track.X), at.Of(Track.Y));
    }
}

/// <summary>The lines of a site in one plane, placed as its slices are.</summary>
/// <param name="Layout">How they were placed.</param>
/// <param name="Tracks">Those that have a place, in the order of the lines.</param>
/// <param name="Period">The usual one of their echoes, in ns.</param>
/// <param name="Notices">What was assumed or left out.</param>
internal sealed record SitePlan(
    PlanLayout Layout, IReadOnlyList<SiteTrack> Tracks, double Period, IReadOnlyList<Notice> Notices)
{
    // A table does not say the frequency. Deeper targets need lower ones: 1 GHz is usual at 2.5 ns, and 250 MHz at 40.
    private const double PeriodPerRootOfTime = 0.63, ShortestPeriod = 0.3;

    public double Wavelength => Physics.UsualVelocity * Period;

    /// <summary>Null if nothing says where the lines lie: an assumed spacing would give false angles.</summary>
    public static SitePlan? Of(IReadOnlyList<SiteLine> lines, SliceOptions options, CancellationToken cancellation)
    {
        var channels = new Dictionary<SlicedLine, (int Line, int Channel, LineCourse Course)>();
        var placed = new List<SlicedLine>();
        for (int line = 0, row = 0; line < lines.Count; line++, row++)
        {
            foreach (var (channel, course) in lines[line].Courses())
            {
                // The lines of a 3-D file each have a row.
                bool isNextRow = course is { IsSideBySide: true, IsInSwath: false } && lines[line].Searches.Count > 0
                    && placed.Count > 0 && channels[placed[^1]].Line == line;
                placed.Add(new SlicedLine(lines[line].Name, isNextRow ? ++row : row, course));
                channels[placed[^1]] = (line, channel, course);
            }
        }

        if (placed.Count == 0)
        {
            return null;
        }

        var heard = new NoticeList();
        double period = PeriodOf(lines);
        Step step = new StepContext(heard, cancellation).Begin("Join-GprTarget", "Pipes");
        PlanLayout layout = new LinePlacer(placed, options, Physics.UsualVelocity * period, step).Place();

        // A return line is placed from its far end, which targets alone do not tell.
        bool isUnknown = options.LineSpacing is null
            ? layout.IsInRows && !placed.Exists(line => line.IsInSwath)
            : options.Zigzag && layout.RowSpacing is not null
                && lines.Any(line => line is { Searches.Count: 0, Targets.Count: > 0 });
        return isUnknown ? null : new(
            layout,
            [.. placed.Select(line => channels[line])
                .Zip(layout.Tracks, (own, track) => new SiteTrack(own.Line, own.Channel, own.Course, track))],
            period,
            heard.Notices);
    }

    private static double PeriodOf(IReadOnlyList<SiteLine> lines) =>
        lines.SelectMany(line => line.Searches).Select(search => search.Echoes.Period).ToArray() is [_, ..] periods
            ? Quantile.Median(periods)
            : Math.Max(ShortestPeriod, PeriodPerRootOfTime * Math.Sqrt(Quantile.Median(
                lines.SelectMany(line => line.Targets).Select(target => 2 * target.Depth / target.Velocity))));
}
