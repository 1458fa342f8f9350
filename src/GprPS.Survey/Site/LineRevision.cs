using GprPS.Survey.Lines;
using GprPS.Survey.State;

namespace GprPS.Survey.Site;

/// <summary>Writes outputs of one line again where the site stage knows better, if they would change.</summary>
internal sealed class LineRevision(SiteContext site, OutputFolder output, LineRecord line)
{
    private readonly List<RevisedFile> earlier = RevisedFiles.Read(output, line.Key);
    private readonly List<RevisedFile> files = [];

    /// <summary>Makes one output show what it should.</summary>
    /// <param name="file">As the line's record has it.</param>
    /// <param name="original">A digest of what the line stage made it show.</param>
    /// <param name="wanted">The same of what it should show.</param>
    /// <param name="write">Writes it with that.</param>
    public void Revise(OutputFile file, string original, string wanted, Action<Stream> write)
    {
        string content =
            Digest.Of([line.Result!.Fingerprint, .. line.Result.Inputs.Select(input => input.Sha256), wanted]);
        string Hash() => Digest.OfFile(output.FullPath(file.Path), site.Cancellation);
        RevisedFile? revised = earlier.Find(item => item.File.Path == file.Path);
        try
        {
            revised = revised is not null && output.IsIntact(revised.File) && Hash() == revised.Sha256 ? revised : null;
            if (revised is null ? wanted != original || !output.IsIntact(file) : revised.Content != content)
            {
                revised = new(
                    site.Replace(file.Path, write, [file, .. earlier.Select(item => item.File)]), Hash(), content);
            }
        }
        catch (Exception error) when (error is GprException or IOException or UnauthorizedAccessException)
        {
            // It still shows other depths than the survey's table, so this is an error, and the next run tries again.
            site.Failures.Add(Failure.Describe(error, output.FullPath(file.Path)));
        }

        if (revised is not null)
        {
            files.Add(revised);
        }
    }

    /// <summary>Saves the list as a file of the site, so that the stage runs again once it is removed.</summary>
    public void Save()
    {
        if (files.Count > 0)
        {
            site.Save(RevisedFiles.PathOf(line.Key), stream => RevisedFiles.Write(stream, files));
        }
    }
}
