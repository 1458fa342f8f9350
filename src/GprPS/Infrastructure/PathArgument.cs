namespace GprPS.Commands;

/// <summary>A value that may or may not be meant as a path.</summary>
internal static class PathArgument
{
    /// <summary>The full path of the file that it names; null if it is no path, or there is no such file.</summary>
    public static string? ExistingFile(object? value, Func<string, string> resolvePath)
    {
        try
        {
            string? text = (value as FileInfo)?.FullName ?? value as string;
            return text is { Length: > 0 } && resolvePath(text) is var path && File.Exists(path) ? path : null;
        }
        catch (Exception error) when (error is GprException or ArgumentException or NotSupportedException)
        {
            return null;
        }
    }
}
