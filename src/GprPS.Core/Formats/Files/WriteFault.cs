namespace GprPS.Core.Formats;

/// <summary>The error for a file that the disk would not take.</summary>
internal static class WriteFault
{
    public const string Id = "WriteFailed";

    public static bool IsCause(Exception error) => error is IOException or UnauthorizedAccessException;

    /// <summary>Names the cause and the cure.</summary>
    /// <param name="path">The file or folder.</param>
    /// <param name="error">What the system said.</param>
    /// <param name="outcome">A sentence on what became of the earlier files.</param>
    public static GprException Describe(string path, Exception error, string outcome)
    {
        // Windows' two codes for a full disk, then ENOSPC and Linux's EDQUOT; then a write-protected card, and EROFS.
        var (kind, cause, cure) = error switch
        {
            { HResult: unchecked((int)0x80070070) or unchecked((int)0x80070027) or 28 or 122 } =>
                (GprErrorKind.WriteError, "The disk is full.", "Free some space"),
            UnauthorizedAccessException or { HResult: unchecked((int)0x80070013) or 30 } =>
                (GprErrorKind.PermissionDenied, "It is read-only, or this account may not write there.",
                    "Allow writing or choose another folder"),
            _ when BusyFile.IsCause(error) =>
                (GprErrorKind.ResourceBusy, "Another program has it open.", "Close it in that program"),
            _ => (GprErrorKind.WriteError, Failure.Sentence(error), "Check the path"),
        };
        return new(Id, kind, path, $"This could not be written. {cause}", $"{cure}, and run again. {outcome}", error);
    }
}
