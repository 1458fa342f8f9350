using static GprPS.Core.Steps.NoticeKinds;

namespace GprPS.Survey.State;

/// <summary>The one table of topics. Every kind of notice has one.</summary>
internal static class Topics
{
    private const string DoNotDig = "Do not dig or drill by them.";

    /// <summary>The gravest first. The flags stand in the order of <c>Flags</c>.</summary>
    public static IReadOnlyList<Topic> All { get; } =
    [
        new("Failed", FailedLine)
        {
            Effect = "These could not be processed, so the whole line is missing, or is from an earlier run.",
            Cure = "Each is tried again on the next run.",
        },
        new("Deferred", DeferredLine)
        {
            Effect = "These were not ready, so the whole line is missing, or is from an earlier run.",
            Cure = "The next run takes them up.",
        },
        new("Unknown depth", UnknownDepth)
        {
            IsFlag = true,
            MovesDepths = true,
            Effect = "An echo came too early for the velocity and the antenna separation, so its target is listed at a "
                + "depth of 0. Other shallow depths may be off by half that separation.",
            Cure = $"{DoNotDig} Check both values, and time zero.",
        },
        new("Contradicted velocity", ContradictedVelocity, ContradictedLayerVelocity)
        {
            IsFlag = true,
            MovesDepths = true,
            Effect = "The velocity that was given does not fit the echoes. If it is 20% off, so is every depth.",
            Cure = $"{DoNotDig} Check it against something of known depth, or leave it out.",
        },
        new("Doubtful known depth", DoubtfulKnownDepth)
        {
            IsFlag = true,
            MovesDepths = true,
            Effect = "A depth that was given as known does not fit the survey, or fits several lines. If it is used "
                + "and is 20% off, so are the depths near it, on other lines too.",
            Cure = "Check its line, position and depth, in metres, and run again.",
        },
        new("Doubtful plan", DoubtfulPlan)
        {
            IsFlag = true,
            Effect = "This holds for all lines of the folder. Some may be missing from the plan, or lie a whole line "
                + "spacing or more from where it has them, so pipes may be false, misplaced or wrong in depth.",
            Cure = "Do not dig or drill by the pipes or the drawing before you have held the plan against the site.",
        },
        new("Unused correction", UnusedCorrection)
        {
            IsFlag = true,
            Effect = "For each row of the table of corrections that could not be used, one target may be missing, "
                + "false or without its label.",
            Cure = "Hold the row against the line's picture, and correct or remove it.",
        },
        new("Assumed velocity", AssumedVelocity, AssumedLayerVelocity)
        {
            // Ground runs from 0.06 m/ns, when wet, to 0.15, and 0.1 is the usual guess.
            IsFlag = true,
            MovesDepths = true,
            Effect = "Depths rest on a velocity that was not measured, and may be off by 50%.",
            Cure = $"{DoNotDig} Check one against something of known depth, and give the velocity that fits: "
                + "-RecipeParameter @{ Velocity = 0.1 }, in m/ns.",
        },
        new("Layer too thin", ThinLayer)
        {
            IsFlag = true,
            Effect = "Part of a layer is thinner than this antenna can measure, and may be as thin as 0.",
            Cure = "On ice, keep off that stretch. Drill there, or record it again at a higher frequency.",
        },
        new("Layer not found", NoLayer)
        {
            IsFlag = true,
            Effect = "The line shows no floor where one was sought. The thickness there is unknown, and may be 0.",
            Cure = "If the figure shows the floor, name it by a core or a pick.",
        },
        new("Uncertain time zero", UncertainTimeZero)
        {
            IsFlag = true,
            MovesDepths = true,
            Effect = "The ground surface could not be placed with confidence. Each ns that it is off moves every depth "
                + "by about 5 cm (2 in).",
            Cure = "In the After picture, the first strong band should lie flat along 0 ns. If it does not, give "
                + "Set-GprTimeZero -PerTrace or -Time in a copy of the recipe.",
        },
        new("Unlikely antenna separation", UncertainSeparation)
        {
            IsFlag = true,
            MovesDepths = true,
            Effect = "The distance from transmitter to receiver does not fit the antenna. Targets are missed, and "
                + "depths may be off by half of its error.",
            Cure = $"{DoNotDig} Give it in metres: 6 cm is -RecipeParameter @{{ AntennaSeparation = 0.06 }}.",
        },
        new("Assumed antenna separation", AssumedSeparation)
        {
            IsFlag = true,
            MovesDepths = true,
            Effect = "The file does not say how far the transmitter is from the receiver. Shallow depths may be off by "
                + "half of the error in that distance.",
            Cure = "Look it up in the antenna's data sheet, and give it in metres: "
                + "-RecipeParameter @{ AntennaSeparation = 0.06 }.",
        },
        new("Dead traces", DeadTraces, FewDeadTraces)
        {
            IsFlag = true,
            Effect = "A stretch of over half a wavelength holds no signal, and a target beneath it is missed.",
            Harmless = "Some traces hold no signal, but too few in a row to hide a target, or only at an end of the "
                + "line, which is then that much shorter.",
            Cure = "Check the antenna's cable and battery, and walk more slowly.",
        },
        new("GPS gaps", GpsGaps, LostFixes)
        {
            IsFlag = true,
            Effect = "Part of the line has no fix. Places there are unknown, or may be off by as far as was walked "
                + "without one.",
            Harmless = "Fixes of the GPS log are missing or damaged. No place rests on those.",
            Cure = "Measure from a known point before you mark anything on the ground.",
        },
        new("Clipping", Clipping, SlightClipping)
        {
            // Both amounts are from real lines that were clipped further; see docs/report.md.
            IsFlag = true,
            MovesDepths = true,
            Effect = "The signal went far past the recorder's range, so the strongest echoes are cut off. Depths may "
                + "be off by 5 to 30%, and weak echoes beside them may be hidden.",
            Harmless = "The tips of the strongest echoes are cut off. They read too weak, but depths move by about 2% "
                + "at most.",
            Cure = "Record with less gain.",
        },
        new("Left out", LeftOut) { Effect = "What is named here is missing altogether from the results." },
        new("Unused setting", UnusedSetting)
        {
            Effect = "If a row of the line table was meant for a line, that whole line lacks its settings.",
        },
        new("Stretch not measured", Unmeasured)
        {
            Effect = "A stretch has no traces, or too few, so any target in it may be missed.",
        },
        new("Damaged file", DamagedFile)
        {
            Effect = "The file was read as far as it could be. The traces named here, or the line's end, may be lost.",
        },
        new("No velocity measured", NoVelocity)
        {
            MovesDepths = true,
            Effect = "The line gets no depths at all, or ones at an assumed velocity, which may be off by 50%.",
        },
        new("Uncertain velocity", UncertainVelocity)
        {
            MovesDepths = true,
            Effect = "Where a velocity is 20% off, so are the depths.",
        },
        new("Uncertain sample interval", UncertainInterval)
        {
            MovesDepths = true,
            Effect = "Every time is off by the same percentage as the interval, and so is a depth by a given velocity.",
        },
        new("Uncertain offsets", UncertainOffsets)
        {
            MovesDepths = true,
            Effect = "Offsets that are 10% off put velocities and depths about 10% off.",
        },
        new("Uncertain antenna frequency", UncertainFrequency)
        {
            Effect = "The filters follow the frequency. If it is off by a factor of 2, most of the signal is lost.",
        },
        new("Uncertain distances", UncertainDistances, NoDistances)
        {
            MovesDepths = true,
            Effect = "Distances that are 10% off put positions 10% off, and depths from hyperbolas too.",
            Harmless = "These lines have no distances, and are drawn by trace number.",
        },
        new("Uncertain place", UncertainPlan)
        {
            Effect = "A line may lie elsewhere than drawn, by as much as its length. Positions along it stand.",
        },
        new("Uncertain heights", UncertainHeights)
        {
            Effect = "Elevations are off by as much as the heights. Depths below the surface stand.",
        },
        new("Uncertain match", UncertainMatch)
        {
            Effect = "If two surveys are half a wavelength apart, every echo shows as a change.",
        },
        new("Assumed columns", AssumedColumns)
        {
            MovesDepths = true,
            Effect = "If a table's columns mean something else, all of its values are wrong.",
        },
        new("Unsuited input", UnsuitedInput)
        {
            MovesDepths = true,
            Effect = "A step was given data that it is not made for, so whole echoes may be lost, false or misplaced.",
        },
        new("Warning", Other)
        {
            Effect = "The recipe itself warns of this, so a whole result may be missing or wrong.",
        },
        new("In the surface", InSurface) { Harmless = "These targets are listed at a depth of 0." },
        new("No effect", NoEffect) { Harmless = "A value that was given changes nothing." },
        new("For the record", GivenVelocity, UnlistedReflector, Adapted, LostOnExport)
        {
            Harmless = "The results stand.",
        },
    ];

    private static Dictionary<string, Topic> ById { get; } =
        All.SelectMany(topic => topic.Kinds, (topic, kind) => (kind.Id, topic))
            .ToDictionary(pair => pair.Id, pair => pair.topic);

    /// <summary>A kind that a later version stored counts as a recipe's own warning.</summary>
    public static Topic Of(Notice notice) =>
        ById.TryGetValue(notice.Kind.Id, out Topic? topic) ? topic : ById[Other.Id];

    /// <summary>The titles of the flags that the notices raise.</summary>
    public static IReadOnlyList<string> Flags(IEnumerable<Notice> notices)
    {
        Topic[] raised = [.. notices.Select(Of)];
        return [.. All.Where(topic => topic.IsFlag && raised.Contains(topic)).Select(topic => topic.Title)];
    }
}
