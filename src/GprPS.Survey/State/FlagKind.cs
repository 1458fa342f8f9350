namespace GprPS.Survey.State;

/// <summary>A kind of notice that flags its line, with advice for someone who is no specialist.</summary>
/// <param name="Notice">What raises it.</param>
/// <param name="Title">The name in the report, the summary and <c>Flags</c>. Scripts compare it, so it must never
/// change.</param>
/// <param name="Advice">What it means for the result, and what to do.</param>
internal sealed record FlagKind(NoticeKind Notice, string Title, string Advice)
{
    /// <summary>The gravest first.</summary>
    public static IReadOnlyList<FlagKind> All { get; } =
    [
        new(
            NoticeKinds.UnknownDepth,
            "Unknown depth",
            "An echo came too early for the velocity and the antenna separation, so its target is listed at a depth "
            + "of 0, and other "
            + "shallow depths are in doubt. Do not dig or drill by them. Check both values, and time zero."),
        new(
            NoticeKinds.ContradictedVelocity,
            "Contradicted velocity",
            "The velocity that was given does not fit the echoes, and every depth rests on it. Do not dig or drill by "
            + "them. Check it against something of known depth, or leave it out.")
        {
            OfLayers = NoticeKinds.ContradictedLayerVelocity,
        },
        new(
            NoticeKinds.DoubtfulKnownDepth,
            "Doubtful known depth",
            "A depth that was given as known does not fit the survey, or fits several lines. Either it or the listed "
            + "depths may be wrong, on other lines too. Check its line, position and depth, in metres, and run again."),
        new(
            NoticeKinds.DoubtfulPlan,
            "Doubtful plan",
            "This holds for all lines of the folder. Some may be missing from the plan, or lie elsewhere than it has "
            + "them, so pipes may be false, misplaced or wrong in depth. Do not dig or drill by the pipes or the "
            + "drawing before you have held the map against the site."),
        new(
            NoticeKinds.UnusedCorrection,
            "Unused correction",
            "A row of the table of corrections could not be used as it stands, so a target may be missing, false or "
            + "without its label. Hold the row against the line's picture, and correct or remove it."),
        new(
            NoticeKinds.AssumedVelocity,
            "Assumed velocity",
            "Depths rest on a velocity that was not measured, and may be far off. Do not dig or drill by them. "
            + "Check one against "
            + "something of known depth, and give the velocity that fits: -RecipeParameter @{ Velocity = 0.1 }, in m/ns.")
        {
            OfLayers = NoticeKinds.AssumedLayerVelocity,
        },
        new(
            NoticeKinds.ThinLayer,
            "Layer too thin",
            "Part of a layer is thinner than this antenna can measure, or is not there at all. On ice, keep off that "
            + "stretch. Drill there, or record it again at a higher frequency."),
        new(
            NoticeKinds.NoLayer,
            "Layer not found",
            "The line shows no floor where one was sought, so nothing is known of the thickness there. It may be too thin "
            + "to measure. If the figure shows the floor, name it by a core or a pick."),
        new(
            NoticeKinds.UncertainTimeZero,
            "Uncertain time zero",
            "The ground surface could not be placed with confidence, so every time and depth may be shifted. "
            + "In the After picture, "
            + "the first strong band should lie flat along 0 ns. "
            + "If it does not, give Set-GprTimeZero -PerTrace or -Time in a copy of "
            + "the recipe."),
        new(
            NoticeKinds.UncertainSeparation,
            "Unlikely antenna separation",
            "The distance from transmitter to receiver does not fit the antenna, so targets are missed and depths are "
            + "wrong. Do not dig or drill by them. Give it in metres: 6 cm is "
            + "-RecipeParameter @{ AntennaSeparation = 0.06 }."),
        new(
            NoticeKinds.AssumedSeparation,
            "Assumed antenna separation",
            "The file does not say how far the transmitter is from the receiver, so a usual distance was taken. "
            + "Shallow depths suffer most. "
            + "Look it up in the "
            + "antenna's data sheet, and give it: -RecipeParameter @{ AntennaSeparation = 0.06 }, in metres."),
        new(
            NoticeKinds.DeadTraces,
            "Dead traces",
            "Some traces hold no signal, and anything beneath them is missed. "
            + "Check the antenna's cable and battery, and walk that "
            + "stretch again more slowly."),
        new(
            NoticeKinds.GpsGaps,
            "GPS gaps",
            "The GPS log is missing, damaged or without a fix for part of the line, so places there are estimated or "
            + "unknown. "
            + "Measure from a known point before you mark anything on the ground."),
        new(
            NoticeKinds.Clipping,
            "Clipping",
            "The signal went past the recorder's range, so the strongest echoes are cut off. "
            + "Their strength is wrong, their depths may read a tenth too deep, "
            + "and weak echoes beside them may be hidden. If that part matters, record again with less gain."),
    ];

    /// <summary>A kind that raises the same flag.</summary>
    public NoticeKind? OfLayers { get; init; }

    /// <summary>The flag that a notice raises, or null.</summary>
    public static FlagKind? Of(Notice notice) =>
        All.FirstOrDefault(flag => flag.Notice.Id == notice.Kind.Id || flag.OfLayers?.Id == notice.Kind.Id);

    /// <summary>One flag for each kind among the notices.</summary>
    public static IReadOnlyList<QualityFlag> Raise(IEnumerable<Notice> notices)
    {
        var details = notices.ToLookup(Of, notice => notice.Text);
        return [.. All.Where(details.Contains).Select(kind => new QualityFlag(kind, string.Join(" ", details[kind])))];
    }
}

/// <summary>A doubt about one line, with what was seen.</summary>
internal sealed record QualityFlag(FlagKind Kind, string Detail);
