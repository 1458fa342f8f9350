namespace GprPS.Core.Formats;

/// <summary>A Sensors &amp; Software project: a zip of DT1, HD and GPS files in subfolders.</summary>
internal static class GpzProject
{
    public const string Extension = ".gpz";

    /// <summary>
    /// The DT1 files inside, and then each header that lacks its DT1, so that reading reports it: the path of each, and a
    /// file name that no other one has.
    /// </summary>
    public static List<(string Member, string Name)> List(InputFile file)
    {
        using var package = ZipPackage.Open(file, FormatLimits.ProjectBytes);
        var members = package.Entries
            .Select(entry => new ZipMember(file, package, entry))
            .Where(member => !RadarNames.IsResourceFork(member.Name))
            .OrderBy(member => member.Path, StringComparer.Ordinal)
            .ToList();
        var lines = members.FindAll(member => RadarNames.HasExtension(member.Name, ".dt1"));
        if (lines.Count == 0)
        {
            throw FormatFault.Unsupported(
                file.Label, "This project holds no DT1 file.", "Export its lines as DT1 and HD with EKKO_Project.");
        }

        var recorded = new HashSet<string>(
            lines.SelectMany(line => new[] { RadarNames.Stem(line.Path), RadarNames.SplitChannel(line.Path).Line }),
            StringComparer.OrdinalIgnoreCase);
        var orphans = members.FindAll(member => IsHeader(member.Name) && !recorded.Contains(RadarNames.Stem(member.Path)));

        // A lone header never changes the names of the sound lines.
        return [.. Named(lines, lines), .. Named(orphans, [.. lines, .. orphans])];
    }

    public static bool IsHeader(string name) => RadarNames.HasExtension(name, ".hd");

    public static T WithMember<T>(InputFile file, string member, Func<InputFile, T> read)
    {
        using var package = ZipPackage.Open(file, FormatLimits.ProjectBytes);
        return read(
            new ZipMember(
                file, package, package.Find(member) ?? throw new InvalidDataException($"{member} is no longer in it")));
    }

    // Each line set starts again at line1.
    private static IEnumerable<(string Member, string Name)> Named(List<ZipMember> members, List<ZipMember> among)
    {
        var isAmbiguous = among.Select(member => member.Stem).Distinct(StringComparer.OrdinalIgnoreCase).Count() < among.Count;
        return members.Select(member => (member.EntryName, FileNames.Safe(isAmbiguous ? member.Path : member.Name)));
    }
}
