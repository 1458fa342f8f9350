namespace GprPS;

/// <summary>The broad cause of a failure. Each has the name of a PowerShell error category.</summary>
public enum GprErrorKind
{
    /// <summary>A file or object holds something that cannot be used.</summary>
    InvalidData,

    /// <summary>A parameter has a value that cannot be used.</summary>
    InvalidArgument,

    /// <summary>The step does not apply to the object in its present state.</summary>
    InvalidOperation,

    /// <summary>The command does not take this type of object.</summary>
    InvalidType,

    /// <summary>A file, line or channel is missing.</summary>
    ObjectNotFound,

    /// <summary>The output exists already.</summary>
    ResourceExists,

    /// <summary>Another program holds the file.</summary>
    ResourceBusy,

    /// <summary>Access was refused.</summary>
    PermissionDenied,

    /// <summary>The input is above a stated limit.</summary>
    LimitsExceeded,

    /// <summary>Reading failed.</summary>
    ReadError,

    /// <summary>Writing failed.</summary>
    WriteError,

    /// <summary>The format or feature is not supported.</summary>
    NotImplemented,

    /// <summary>The cause is unknown.</summary>
    NotSpecified,
}
