using System.Text;
using GprPS.Core.Formats;
using GprPS.Survey.Lines;

namespace GprPS.Survey.State;

/// <summary>Keeps the tables and drawings that a person edited in place, before the survey writes them again.</summary>
internal sealed class EditedFiles(OutputFolder output, CancellationToken cancellation)
{
    /// <summary>Whether people open a file of this name to change it.</summary>
    public static bool IsEditable(string path) => Path.GetExtension(path) is ".csv" or ".dxf" or ".geojson";

    /// <summary>Whether a file is there, and is not as <see cref="Publish"/> left it.</summary>
    /// <param name="path">Below the output folder.</param>
    /// <param name="isIntact">Whether it has the length that was listed. Release 1 kept no more than that.</param>
    public bool IsEdited(string path, bool isIntact) =>
        IsEditable(path) && new FileInfo(output.FullPath(path)) is { Exists: true, Length: > 0 }
        && (output.ReadState(NoteOf(path)) is { } note
            ? !Encoding.ASCII.GetString(note).Split(' ').Contains(DigestOf(output.FullPath(path)))
            : !isIntact);

    /// <summary>Whether a staged file differs from the one in its place.</summary>
    public bool WouldChange(StagedFile staged) =>
        !output.IsIntact(staged.File) || DigestOf(staged.TemporaryPath) != DigestOf(output.FullPath(staged.File.Path));

    /// <summary>A staged file, after the note of its digest if it is editable. They move in as one.</summary>
    public IEnumerable<StagedFile> WithNote(StagedFile staged) =>
        IsEditable(staged.File.Path) ? [StageNote(staged.File.Path, DigestOf(staged.TemporaryPath)), staged] : [staged];

    /// <summary>Moves a file into place by itself, and notes its digest.</summary>
    public OutputFile Publish(StagedFile staged)
    {
        string path = staged.File.Path;
        if (!IsEditable(path))
        {
            return output.Publish(staged);
        }

        // A run that is killed in between leaves either file, and neither must look edited.
        string digest = DigestOf(staged.TemporaryPath), full = output.FullPath(path);
        output.Publish(StageNote(path, File.Exists(full) ? $"{digest} {DigestOf(full)}" : digest));
        OutputFile file = output.Publish(staged);
        output.Publish(StageNote(path, digest));
        return file;
    }

    /// <summary>Copies an edited file to a name of its own, and says so.</summary>
    public Notice Keep(string path)
    {
        string cure = path.EndsWith("targets.csv", StringComparison.Ordinal)
            ? "Import-GprTarget reads it. For changes that last, give them to -Correction."
            : "Save your own changes under another name.";
        return new(
            NoticeKinds.Adapted,
            $"{path} was edited, and is kept as {Copy(path, "edited")}. The survey does not use it. {cure}");
    }

    /// <summary>The same for a file that the survey is not known to have written.</summary>
    public Notice KeepStranger(string path) => new(
        NoticeKinds.Adapted,
        $"{path} was there before, and no run is known to have written it. It is kept as {Copy(path, "earlier")}.");

    /// <summary>Copies a file within the output folder, though another program has it open.</summary>
    public void CopyTo(string path, string copy) => output.Write(copy, stream =>
    {
        using var file = new FileStream(output.FullPath(path), FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        file.CopyTo(stream);
    });

    // A copy that was made earlier serves.
    private string Copy(string path, string label)
    {
        if (output.GivenFiles.Any(given => FileIdentity.AreSame(given, output.FullPath(path))))
        {
            // With a copy kept aside, the next run would take the survey's own file for the user's.
            throw new GprException(
                WriteFault.Id,
                GprErrorKind.ResourceExists,
                output.FullPath(path),
                "You gave this file to the survey, which has a result of the same name, so it is left as it is.",
                "Give your file another name or folder, and run again.");
        }

        string digest = DigestOf(output.FullPath(path)), extension = Path.GetExtension(path);
        string stem = $"{path[..^extension.Length]}.{label}", kept = stem + extension;
        for (int count = 2; File.Exists(output.FullPath(kept)) && DigestOf(output.FullPath(kept)) != digest; count++)
        {
            kept = InvariantText.Of($"{stem}-{count}{extension}");
        }

        if (!File.Exists(output.FullPath(kept)))
        {
            CopyTo(path, kept);
        }

        return kept;
    }

    private static string NoteOf(string path) => $"written/{SurveyLine.IdOf(path)}.txt";

    private StagedFile StageNote(string path, string digests) => output.Stage(
        StateNames.Folder + NoteOf(path), stream => stream.Write(Encoding.ASCII.GetBytes(digests), 0, digests.Length));

    private string DigestOf(string fullPath) =>
        OutputFolder.Guard(fullPath, () => Digest.OfFile(fullPath, cancellation));
}
