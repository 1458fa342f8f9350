namespace GprPS;

/// <summary>What a survey run did with a line.</summary>
public enum GprSurveyStatus
{
    /// <summary>Its outputs were made in this run.</summary>
    Processed,

    /// <summary>Its outputs from an earlier run are current.</summary>
    Unchanged,

    /// <summary>It was not ready, and waits for the next run.</summary>
    Deferred,

    /// <summary>It could not be read, processed or saved.</summary>
    Failed,

    /// <summary>The line table leaves it out, so it has no outputs.</summary>
    Skipped,
}
