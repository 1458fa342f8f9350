using System.Globalization;
using System.Text;
using GprPS.Survey.Lines;
using GprPS.Survey.State;

namespace GprPS.Survey.Site;

/// <summary>
/// The files that the site stage and the report last wrote, so that they are neither redone nor left behind.
/// </summary>
/// <param name="Signature">Says what they were made from; <see cref="Unsigned"/> if they must be made again.</param>
/// <param name="Files">Each, with its length.</param>
internal sealed record SiteManifest(string Signature, IReadOnlyList<OutputFile> Files)
{
    public const string Unsigned = "GprPS report 1";

    private const string FileName = "report.txt";

    public static string Sign(IEnumerable<string> sources) => $"{Unsigned} {Digest.Of(sources)}";

    public static SiteManifest Read(OutputFolder output)
    {
        var rows = Encoding.UTF8.GetString(output.ReadState(FileName) ?? []).Split('\n');
        var files = new List<OutputFile>();
        foreach (var fields in rows.Skip(1).Select(row => row.Split('\t')))
        {
            if (fields is [var path, var size]
                && long.TryParse(size, NumberStyles.None, CultureInfo.InvariantCulture, out var length))
            {
                files.Add(new OutputFile(path, length));
            }
        }

        return new(rows[0], files);
    }

    public void Write(OutputFolder output) => output.Write(StateNames.Folder + FileName, stream =>
    {
        using var writer = new StreamWriter(stream);
        writer.Write(
            string.Join(
                "\n", Files.Select(file => InvariantText.Of($"{file.Path}\t{file.Length}")).Prepend(Signature)));
    });
}
