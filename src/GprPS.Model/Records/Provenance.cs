namespace GprPS;

/// <summary>The steps that made an object, and the notices that they gave.</summary>
internal sealed class Provenance(IReadOnlyList<StepRecord> steps, IReadOnlyList<Notice> notices)
{
    public static Provenance Empty { get; } = new([], []);

    public IReadOnlyList<StepRecord> Steps => steps;

    public IReadOnlyList<Notice> Notices => notices;

    public IEnumerable<StepFacts> Facts => steps.Select(step => step.Facts);

    public IReadOnlyList<string> History => field ??= Array.AsReadOnly([.. steps.Select(step => step.ToString())]);

    public IReadOnlyList<string> Warnings => field ??= Array.AsReadOnly([.. notices.Select(notice => notice.Text)]);

    /// <summary>For a result made from several: the steps of the first, with the notices of all.</summary>
    public static Provenance Merge(IReadOnlyList<Provenance> parts) =>
        new(parts[0].Steps, [.. parts.SelectMany(part => part.Notices).Distinct()]);

    public Provenance Append(Provenance later) => new([.. steps, .. later.Steps], [.. notices, .. later.Notices]);
}
