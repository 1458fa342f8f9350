namespace GprPS.Core.Formats;

/// <summary>Lists radar files by their headers alone, so that the time taken does not depend on their size.</summary>
internal static class Inventory
{
    /// <summary>The radar files in a folder, and its subfolders, each in order of name.</summary>
    public static (List<string> Files, List<string> Subfolders) List(string folder, FolderListings folders) =>
    (
        [.. Directory.GetFiles(folder).OrderBy(path => path, StringComparer.OrdinalIgnoreCase)
            .Where(path => LineFinder.IsRadarFile(new DiskFile(path, folders)))],
        [.. new DirectoryInfo(folder).GetDirectories()
            .Where(inner => !Subfolders.IsHidden(inner) && !Subfolders.IsLink(inner)).Select(inner => inner.FullName)
            .OrderBy(path => path, StringComparer.OrdinalIgnoreCase)]
    );

    /// <summary>One row for each channel.</summary>
    public static IReadOnlyList<GprFileInfo> Describe(RadarFile source, StepContext context) =>
        source.Open<IReadOnlyList<GprFileInfo>>(file =>
    {
        var (format, log) = (RadarFile.FormatOf(file), new ReadLog(context));
        var headers = format.Describe(file, log);
        var hasGpsLog = format.Companions.Intersect([".dzg", ".gps", ".gp2", ".cor"])
            .Any(extension => file.LineCompanion(extension) is not null);
        return [.. headers.Select((header, index) =>
        {
            var name = header.Name ?? ChannelName.Of(source.Name, index, headers.Count);
            var (traces, samples) =
                (header.TraceCount > 0 ? header.TraceCount : (int?)null,
                    header.SampleCount > 0 ? header.SampleCount : (int?)null);
            double? spacing = header.TraceSpacing is { } step ? Math.Abs(step) : null;
            return new GprFileInfo(name.Name, name.Line, source.Path, format.Name)
            {
                Channel = name.Channel,
                ChannelCount = headers.Count,
                TraceCount = traces,
                SampleCount = samples,
                Domain = header.Domain,
                SampleInterval = header.SampleInterval,
                TimeWindow = header.Domain == GprDomain.Time ? samples * header.SampleInterval : null,
                TraceSpacing = spacing,
                LineLength = (traces - 1) * spacing,
                TracesPerSecond = spacing is null ? header.TracesPerSecond : null,
                AntennaName = header.AntennaName,
                AntennaMHz = header.AntennaMHz,
                AntennaSeparation = header.AntennaSeparation,
                Permittivity = header.Permittivity,
                Recorded = header.Recorded,
                IsSounding = header.IsSounding,
                HasGpsLog = hasGpsLog,
                FileSize = file.Length,
                Warning = log.Warnings.Count > 0 ? string.Join(" ", log.Warnings) : null,
            };
        })];
    });
}
