namespace GprPS;

/// <summary>One run of one command.</summary>
/// <param name="Call">The command with the values that it used, as it would be typed. For people only.</param>
/// <param name="Remark">What it found, chose or assumed, on one line. For people only.</param>
/// <param name="Facts">What later steps need to know of it.</param>
internal sealed record StepRecord(string Call, string? Remark, StepFacts Facts)
{
    /// <summary>The entry in <c>History</c>.</summary>
    public override string ToString() => Remark is null ? Call : $"{Call} # {Remark}";
}
