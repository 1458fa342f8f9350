namespace GprPS.Core.Formats;

/// <summary>The errors that readers give.</summary>
internal static class FormatFault
{
    public static GprException Invalid(string file, InvariantText cause, InvariantText cure) =>
        Make("InvalidFile", GprErrorKind.InvalidData, file, cause, cure);

    public static GprException NoTraces(string file, InvariantText cause, InvariantText cure) =>
        Make("NoTraces", GprErrorKind.InvalidData, file, cause, cure);

    public static GprException TooLarge(string file, InvariantText cause, InvariantText cure) =>
        Make("FileTooLarge", GprErrorKind.LimitsExceeded, file, cause, cure);

    public static GprException Unsupported(string file, InvariantText cause, InvariantText cure) =>
        Make("UnsupportedFormat", GprErrorKind.NotImplemented, file, cause, cure);

    public static GprException MissingHeader(InputFile file, string extension) =>
        Make(
            "HeaderMissing",
            GprErrorKind.ObjectNotFound,
            file.Label,
            $"Its header file {file.Stem}{extension} is missing.",
            "Copy that from the instrument into the same folder.");

    public static GprException MissingSamples(InputFile header, string extension) => Make(
        "SamplesMissing",
        GprErrorKind.ObjectNotFound,
        header.Label,
        $"It is a radar header, and its file of samples, such as {header.Stem}{extension}, is missing.",
        "Copy that from the instrument into the same folder, or remove the header if the line is not wanted.");

    /// <summary>
    /// Runs a reader, and turns what the file system or a damaged zip throws into an error that names the file.
    /// </summary>
    public static T Guard<T>(string path, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is InvalidDataException or EndOfStreamException)
        {
            throw new GprException(
                "InvalidFile",
                GprErrorKind.InvalidData,
                path,
                $"It is damaged or cut short. {Failure.Sentence(error)}",
                "Copy it again.",
                error);
        }
        catch (IOException error) when (BusyFile.IsCause(error))
        {
            throw new GprException(
                "FileLocked",
                GprErrorKind.ResourceBusy,
                path,
                Failure.Sentence(error),
                "Try again when the other program or the copy has finished.",
                error);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw Failure.Describe(error, path);
        }
    }

    private static GprException Make(string id, GprErrorKind kind, string file, InvariantText cause, InvariantText cure) =>
        new(id, kind, file, cause.ToString(), cure.ToString());
}
