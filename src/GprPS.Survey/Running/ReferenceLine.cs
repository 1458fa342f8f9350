using GprPS.Core.Formats;
using GprPS.Survey.Lines;

namespace GprPS.Survey.Running;

/// <summary>A line that a recipe parameter names, such as an air shot.</summary>
/// <param name="Channels">Its channels, or null while its files are locked or still being copied.</param>
/// <param name="Fingerprint">A digest of its files.</param>
internal sealed record ReferenceLine(IReadOnlyList<GprProfile>? Channels, string Fingerprint)
{
    /// <summary>
    /// Reads the line of the survey that has this name or path, else the one that this file belongs to. Null if there
    /// is neither.
    /// </summary>
    public static ReferenceLine? Find(
        SurveyCatalog catalog, string name, string? file, TimeSpan settleTime, StepContext context)
    {
        var lines = catalog.Named(name);
        if (lines.Count > 1)
        {
            var choices = string.Join(", ", lines.Select(line => line.Folder + line.Name));
            throw new GprException(
                "AmbiguousLine",
                GprErrorKind.InvalidArgument,
                name,
                "Several lines of the survey have this name.",
                $"Give one of: {choices}.");
        }

        var source = lines.Count == 1 ? lines[0].Source
            : file is null ? null
            : LineFinder.Find(Directory.GetFiles(Path.GetDirectoryName(file)!))
                .FirstOrDefault(found => found.Files.Any(path => FileIdentity.AreSame(path, file)));
        return source is null ? null : Read(source, settleTime, context);
    }

    private static ReferenceLine Read(LineSource source, TimeSpan settleTime, StepContext context)
    {
        var files = new InputFiles(source);
        try
        {
            if (files.HaveSettled(settleTime, context.Cancellation))
            {
                var fingerprint = Digest.Of(files.Hash(context.Cancellation).Select(input => $"{input.File} {input.Sha256}"));
                return new ReferenceLine(source.Read(context), fingerprint);
            }
        }
        catch (Exception error) when (LineProcessor.IsLocked(error))
        {
            // Not ready, like a line that is still being copied.
        }

        return new ReferenceLine(null, "");
    }
}
