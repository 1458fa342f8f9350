namespace GprPS.Core.Formats;

/// <summary>A Sensors &amp; Software project: a zip of DT1, HD and GPS files in subfolders.</summary>
internal static class GpzProject
{
    public const string Extension = ".gpz";

    /// <summary>The DT1 files inside: the path of each, and a file name that no other one has.</summary>
    public static List<(string Member, string Name)> List(InputFile file)
    {
        using var package = ZipPackage.Open(file, FormatLimits.ProjectBytes);
        var members = package.Entries
            .Select(entry => new ZipMember(file, package, entry))
            .Where(member => RadarNames.HasExtension(member.Name, ".dt1") && !RadarNames.IsResourceFork(member.Name))
            .OrderBy(member => member.Path, StringComparer.Ordinal)
            .ToList();
        if (members.Count == 0)
        {
            throw FormatFault.Unsupported(
                file.Label, "This project holds no DT1 file.", "Export its lines as DT1 and HD with EKKO_Project.");
        }

        // Each line set starts again at line1.
        var isAmbiguous = members.Select(member => member.Name).Distinct(StringComparer.OrdinalIgnoreCase)
            .Count() < members.Count;
        return [.. members.Select(member => (member.EntryName, FileNames.Safe(isAmbiguous ? member.Path : member.Name)))];
    }

    public static T WithMember<T>(InputFile file, string member, Func<InputFile, T> read)
    {
        using var package = ZipPackage.Open(file, FormatLimits.ProjectBytes);
        return read(
            new ZipMember(
                file, package, package.Find(member) ?? throw new InvalidDataException($"{member} is no longer in it")));
    }
}
