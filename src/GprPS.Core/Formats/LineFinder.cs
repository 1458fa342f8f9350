namespace GprPS.Core.Formats;

/// <summary>Sorts the files of a survey into lines, and tells radar files from companions and strangers.</summary>
internal static class LineFinder
{
    /// <summary>
    /// The lines among these files, in order of path. A file is opened only where its extension does not decide.
    /// </summary>
    /// <param name="paths">The files.</param>
    /// <param name="wasRadar">Whether a file was a line before. It stays one while it is locked or damaged.</param>
    public static IReadOnlyList<LineSource> Find(IEnumerable<string> paths, Func<string, bool>? wasRadar = null)
    {
        string[] sorted = [.. paths.OrderBy(path => path, StringComparer.Ordinal)];
        var folders = FolderListings.Of(sorted);
        var files = sorted.Select(path => new DiskFile(path, folders)).ToList();
        bool WasRecording(DiskFile file) => RadarFormat.Of(file.Name) is not null && RadarFormat.OfHeader(file.Name) is null
            && !IsStray(file) && wasRadar?.Invoke(file.SourcePath) == true;

        var isRecording = files.ToLookup(file => IsKnownRecording(file) || WasRecording(file));
        var lines = isRecording[true].Where(file => !IsSuperseded(file))
            .GroupBy(file => (Path.GetDirectoryName(file.SourcePath), (object?)RadarFormat.Of(file) ?? file.Name))
            .SelectMany(group => Lines(group, file => file.Name))
            .SelectMany(line => Sources(line.Name, line.Files));
        var strays = isRecording[false].Where(IsStray).Select(StraySource);
        return [.. lines.Concat(strays).OrderBy(line => line.Files[0], StringComparer.Ordinal)];
    }

    /// <summary>Whether a file stands for a line, even one that cannot be read.</summary>
    public static bool IsRadarFile(InputFile file) => IsKnownRecording(file) || IsStray(file);

    /// <summary>Whether a file holds samples, even in a format that is refused by name.</summary>
    public static bool IsKnownRecording(InputFile file)
    {
        try
        {
            return !RadarNames.IsResourceFork(file.Name) && (RadarFormat.Of(file) is { } format
                ? format.Recognise?.Invoke(file) ?? true
                : RadarNames.HasExtension(file.Name, GpzProject.Extension) || RefusedFormats.Find(file) is not null);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or InvalidDataException
            or GprException)
        {
            // Reading it will report the fault. But most tables in a survey folder are notes, often open in a spreadsheet.
            return RadarFormat.Of(file) is { Name: not ("CSV" or "XLSX") };
        }
    }

    /// <summary>Whether a path is a header, a log, or the resource fork that macOS leaves beside a file.</summary>
    public static bool IsByProduct(string path, FolderListings folders) =>
        new DiskFile(path, folders) is var file && FileNames.Exists(path)
        && (RadarNames.IsResourceFork(file.Name) || (RadarFormat.OfCompanion(file.Name) is not null && !IsRadarFile(file)));

    /// <summary>The headers and logs that reading this file would use.</summary>
    public static IEnumerable<InputFile> Companions(InputFile file)
    {
        var format = RadarFormat.Of(file);
        return (format?.Companions ?? [".hdr"]).Select(file.LineCompanion).OfType<InputFile>()
            .Concat(format?.Layout is { } layout ? file.ProjectFiles(layout) : []);
    }

    private static bool IsStray(InputFile file) => !RadarNames.IsResourceFork(file.Name) && StrayFiles.Includes(file);

    // Beside a recording it keeps its extension, so that the results of that line keep their name.
    private static LineSource StraySource(DiskFile file) => new(
        file.Namesakes().Any(IsKnownRecording) ? file.Name : file.Stem,
        [file.SourcePath],
        RadarFormat.OfHeader(file.Name) is null
            ? [.. StrayFiles.HeadersBeside(file).Select(header => header.SourcePath)]
            : []);

    // MALÅ writes the same traces twice, and the RD7 has more bits.
    private static bool IsSuperseded(InputFile file) =>
        RadarNames.HasExtension(file.Name, ".rd3") && file.Companion(".rd7") is not null;

    // Files are one line only when each is another channel of it: X.DT1 beside X-CH1.DT1 is a line of its own.
    private static IEnumerable<(string Name, List<T> Files)> Lines<T>(IEnumerable<T> files, Func<T, string> nameOf) =>
        files.Select(file => (File: file, Name: ChannelName.Of(nameOf(file), 0, 1)))
            .GroupBy(item => (item.Name.Line.ToUpperInvariant(), HasSuffix: item.Name.Line != item.Name.Name))
            .SelectMany(group => group.Select(item => item.Name.Channel).Distinct().Count() == group.Count()
                ? [group]
                : group.Select(item => new[] { item }.AsEnumerable()))
            .Select(
                line =>
                    (line.First().Name.Line,
                        line.OrderBy(item => item.Name.Channel).Select(item => item.File).ToList()));

    private static IEnumerable<LineSource> Sources(string name, List<DiskFile> files)
    {
        string[] paths = [.. files.Select(file => file.SourcePath)];
        if (RadarNames.HasExtension(files[0].Name, GpzProject.Extension))
        {
            try
            {
                var isHeader = FormatFault.Guard(paths[0], () => GpzProject.List(files[0]))
                    .ToLookup(member => GpzProject.IsHeader(member.Name));
                return Lines(isHeader[false], member => member.Name)
                    .Select(line => new LineSource(line.Name, paths, [], line.Files))
                    .Concat(isHeader[true].Select(lone => new LineSource(RadarNames.Stem(lone.Name), paths, [], [lone])));
            }
            catch (GprException)
            {
                // Reading the project gives the same error again, to the caller who reports it.
                return [new LineSource(name, paths, [])];
            }
        }

        return [new LineSource(name, paths, [.. files.SelectMany(Companions).Select(file => file.SourcePath).Distinct()])];
    }
}
