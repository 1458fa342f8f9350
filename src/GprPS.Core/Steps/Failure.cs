namespace GprPS.Core.Steps;

/// <summary>Turns whatever went wrong into an error that a user can act on.</summary>
internal static class Failure
{
    public static GprException Describe(Exception error, string subject) => error switch
    {
        GprException known => known,
        FileNotFoundException or DirectoryNotFoundException =>
            new("PathNotFound", GprErrorKind.ObjectNotFound, subject, Sentence(error), "Check the path.", error),
        UnauthorizedAccessException =>
            new(
                "AccessDenied", GprErrorKind.PermissionDenied, subject, Sentence(error),
                "Check this account's permissions.", error),
        IOException =>
            new(
                "FileUnavailable",
                GprErrorKind.ReadError,
                subject,
                Sentence(error),
                "Check that no other program holds the file and that the drive is there, then try again.",
                error),
        OutOfMemoryException =>
            new(
                "OutOfMemory",
                GprErrorKind.LimitsExceeded,
                subject,
                "There is not enough memory for this step.",
                "Process a part at a time with Select-GprWindow.",
                error),
        _ =>
            new(
                "InternalError",
                GprErrorKind.NotSpecified,
                subject,
                $"GprPS failed unexpectedly. {Sentence(error)}",
                "Nothing was changed. Please report this, with the command and the file.",
                error),
    };

    public static string Sentence(Exception error) => error.Message.TrimEnd('.', ' ', '\r', '\n') + ".";
}
