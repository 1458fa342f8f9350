using GprPS.Core.Formats;

namespace GprPS.Commands;

/// <summary>A command that reads radar files into profiles.</summary>
public abstract class ImportCmdlet : ReaderCmdlet
{
    private readonly FolderListings folders = new();
    private string? otherChannel;
    private bool hasRead;

    private protected ImportCmdlet()
    {
    }

    // Bound from the pipeline in the default set too, it would settle the set, and a row of Get-GprInfo would become a -Path.

    /// <summary>
    /// The channels to return, counted from 1. Default: all. Of files named X-CH1, X-CH2 and so on, it picks those
    /// files.
    /// </summary>
    [Parameter(ParameterSetName = PathSet)]
    [Parameter(ParameterSetName = nameof(LiteralPath), ValueFromPipelineByPropertyName = true)]
    [ValidateRange(1, 999)]
    [ValidateNotNullOrEmpty]
    public int[]? Channel { get; set; }

    /// <summary>The names of the lines to read from a GPZ project; null for all.</summary>
    private protected virtual string[]? ProjectLines => null;

    /// <inheritdoc/>
    protected sealed override void EndProcessing()
    {
        if (!hasRead && otherChannel is { } path)
        {
            Guard(path, () => throw NoSuchChannel(path, "It holds another channel of its line, as do all the files given."));
        }
    }

    private protected abstract IReadOnlyList<GprProfile> Import(RadarFile file);

    private protected sealed override void Read(string path)
    {
        // Companions are looked up afresh for each item, since the command before may have just written them.
        var listings = MyInvocation.ExpectingInput ? new FolderListings() : folders;

        // A wildcard or a folder listing brings the headers and logs along with their radar files.
        if (!IsNamedSingly && LineFinder.IsByProduct(path, listings))
        {
            WriteVerbose($"{path}: Skipped: it holds no samples of its own.");
            return;
        }

        foreach (var file in RadarFile.In(path, listings, ProjectLines))
        {
            Guard(path, () => Write(path, Import(file)));
        }
    }

    private void Write(string path, IReadOnlyList<GprProfile> profiles)
    {
        var wanted = profiles.Where(profile => Channel?.Contains(profile.Channel) ?? true).ToList();
        var isOneOfSeveralFiles = profiles is [var only] && only.Name != only.Line;
        hasRead |= wanted.Count > 0;
        otherChannel = isOneOfSeveralFiles ? path : otherChannel;
        wanted.ForEach(WriteObject);
        if (!isOneOfSeveralFiles && wanted.Count < Channel?.Distinct().Count())
        {
            throw NoSuchChannel(
                path, profiles.Count == 1 ? "It has only one channel." : InvariantText.Of(
                    $"It has only channels 1 to {profiles.Count}."));
        }
    }

    private GprException NoSuchChannel(string path, string cause) =>
        new(
            "ChannelNotFound",
            GprErrorKind.ObjectNotFound,
            path,
            cause,
            $"Change -Channel {string.Join(",", Channel ?? [])}, or leave it out.");
}
