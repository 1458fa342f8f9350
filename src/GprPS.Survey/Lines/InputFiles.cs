using GprPS.Core.Formats;

namespace GprPS.Survey.Lines;

/// <summary>The radar files and companions of a line, with their sizes and dates at one moment.</summary>
internal sealed class InputFiles
{
    private readonly IReadOnlyList<string> paths;
    private readonly (long Length, DateTime Written)[] states;
    private readonly DateTime seen = DateTime.UtcNow;

    public InputFiles(LineSource source)
    {
        paths = [.. source.Files, .. source.Companions];
        states = [.. paths.Select(StateOf)];
    }

    /// <summary>The name and the digest of each file.</summary>
    public IReadOnlyList<InputHash> Hash(CancellationToken cancellation) =>
        [.. paths.Select(path => new InputHash(Path.GetFileName(path), Digest.OfFile(path, cancellation)))];

    /// <summary>Whether the files have stood still for a time. Waits for the rest of that time if they are newer.</summary>
    public bool HaveSettled(TimeSpan settleTime, CancellationToken cancellation)
    {
        // A date in the future, from an instrument's wrong clock, counts from when the file was first seen.
        var quietSince = states.Max(state => state.Written < seen ? state.Written : seen);
        var remaining = settleTime - (DateTime.UtcNow - quietSince);
        if (remaining > TimeSpan.Zero)
        {
            cancellation.WaitHandle.WaitOne(remaining);
        }

        cancellation.ThrowIfCancellationRequested();
        return paths.Select(StateOf).SequenceEqual(states);
    }

    /// <summary>
    /// A digest of the names, sizes, dates and part of the content, which is quick however large the files are.
    /// </summary>
    public string Stamp() => Digest.Of(paths.Select((path, index) =>
        FormattableString.Invariant(
            $"{Path.GetFileName(path)} {states[index].Length} {states[index].Written.Ticks} {Digest.OfSample(path)}")));

    private static (long Length, DateTime Written) StateOf(string path)
    {
        var file = new FileInfo(FileNames.Openable(path));
#if NET
        if (file.Exists && file.Attributes.HasFlag(FileAttributes.ReparsePoint))
        {
            file = file.ResolveLinkTarget(returnFinalTarget: true) as FileInfo ?? file;
        }
#endif
        return file.Exists ? (file.Length, file.LastWriteTimeUtc) : default;
    }
}

/// <summary>The SHA-256 digest of one input file.</summary>
/// <param name="File">The file's name.</param>
/// <param name="Sha256">Its digest.</param>
internal sealed record InputHash(string File, string Sha256);
