namespace GprPS.Core.Velocity;

/// <summary>What a user gave as -Velocity: a number, or models that are matched to lines by name.</summary>
internal sealed class VelocityChoice
{
    private const int NamesInMessage = 5;
    private readonly GprVelocityModel[] models;

    private VelocityChoice(GprVelocityModel[] models) => this.models = models;

    public static VelocityChoice Constant(double velocity) =>
        new([VelocityModels.Constant(VelocityLimits.Require(velocity, "-Velocity"))]);

    public static VelocityChoice Of(IEnumerable<GprVelocityModel> models) => new([.. models.Distinct()]);

    /// <summary>What History shows for a model: its number when it has only one.</summary>
    public static object Describe(GprVelocityModel model) => model.IsConstant ? model.Values[0] : model;

    /// <summary>The line's own model, else the one that fits any line.</summary>
    public GprVelocityModel For(string line) => Find(line) ?? throw NoMatch(line);

    /// <summary>Like <see cref="For"/>, but null when none fits.</summary>
    public GprVelocityModel? Find(string line)
    {
        GprVelocityModel[] matches = Matching(model => model.Line == line)
            ?? Matching(model => string.Equals(model.Line, line, StringComparison.OrdinalIgnoreCase))
            ?? Matching(model => model.Line is null)
            ?? [];
        return matches.Length <= 1 ? matches.SingleOrDefault() : throw new GprException(
            "AmbiguousVelocity",
            GprErrorKind.InvalidArgument,
            line,
            InvariantText.Of($"{matches.Length} of the velocity models fit this line."),
            "Give one model for each line.");
    }

    private GprVelocityModel[]? Matching(Predicate<GprVelocityModel> fits) =>
        Array.FindAll(models, fits) is { Length: > 0 } found ? found : null;

    private GprException NoMatch(string line)
    {
        string names = string.Join(", ", models.Take(NamesInMessage).Select(model => model.Line))
            + (models.Length > NamesInMessage ? " and others" : "");
        return new(
            "NoVelocityForLine",
            GprErrorKind.ObjectNotFound,
            line,
            $"No velocity model matches this line: -Velocity holds models for {names}.",
            "Give this line's model or a number. A model fits any line once the Line column of its file is empty.");
    }
}
