namespace GprPS;

/// <summary>What became of one line of a survey.</summary>
public sealed class GprSurveyResult
{
    internal GprSurveyResult(string name, string sourcePath, GprSurveyStatus status, string? message)
    {
        Name = name;
        SourcePath = sourcePath;
        Status = status;
        Message = message;
    }

    /// <summary>The line's name, which its outputs start with.</summary>
    public string Name { get; }

    /// <summary>Its radar file; the first, where it has one for each channel.</summary>
    public string SourcePath { get; }

    /// <summary>What this run did with it.</summary>
    public GprSurveyStatus Status { get; }

    /// <summary>Why it failed or was deferred; otherwise its warnings, or null.</summary>
    public string? Message { get; }

    /// <summary>The full paths of its output files. Empty when it failed, was deferred or was skipped.</summary>
    public IReadOnlyList<string> Outputs { get; internal init; } = [];

    /// <summary>The warnings from reading and processing it.</summary>
    public IReadOnlyList<string> Warnings { get; internal init; } = [];

    /// <summary>The names of its quality flags, such as Clipping.</summary>
    public IReadOnlyList<string> Flags { get; internal init; } = [];

    internal IReadOnlyList<StepRecord> Steps { get; init; } = [];

    internal GprException? Error { get; init; }

    /// <inheritdoc/>
    public override string ToString() => $"{Name}: {Status}";
}
