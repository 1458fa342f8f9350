using GprPS.Core.Signal;

namespace GprPS.Core.Formats;

/// <summary>One file of samples: on disk, or inside a project.</summary>
/// <param name="Path">The file on disk.</param>
/// <param name="Name">The file name that its profiles are named after.</param>
/// <param name="Member">Its path inside the project, if it is in one.</param>
/// <param name="Folders">Where its companions are looked up.</param>
internal sealed record RadarFile(string Path, string Name, string? Member, FolderListings Folders)
{
    /// <summary>The file itself, or, if it is a project, the files inside it: all, or those of some lines.</summary>
    public static IReadOnlyList<RadarFile> In(string path, FolderListings folders, IReadOnlyList<string>? lines = null)
    {
        var name = System.IO.Path.GetFileName(path);
        if (!FileNames.Exists(path))
        {
            throw Directory.Exists(path)
                ? new GprException(
                    "NotAFile",
                    GprErrorKind.InvalidArgument,
                    path,
                    "This is a folder.",
                    @"Name the files in it, as in Folder\*.DZT.")
                : new GprException(
                    "PathNotFound",
                    GprErrorKind.ObjectNotFound,
                    path,
                    "The file does not exist.",
                    "Check the spelling and the current location.");
        }

        if (!RadarNames.HasExtension(name, GpzProject.Extension))
        {
            return [new RadarFile(path, name, null, folders)];
        }

        var members = FormatFault.Guard(path, () => GpzProject.List(new DiskFile(path, folders)))
            .ToLookup(inner => RadarNames.SplitChannel(inner.Name).Line, StringComparer.OrdinalIgnoreCase);
        var names = members.Select(line => line.Key).ToList();
        return lines?.FirstOrDefault(line => !members.Contains(line)) is { } missing
            ? throw new GprException(
                "LineNotFound",
                GprErrorKind.ObjectNotFound,
                path,
                $"The project has no line {missing}.",
                $"Choose from {string.Join(", ", names)}.")
            : [.. (lines ?? names).SelectMany(line => members[line])
                .Select(inner => new RadarFile(path, inner.Name, inner.Member, folders))];
    }

    /// <summary>One profile for each channel.</summary>
    public IReadOnlyList<GprProfile> Read(StepContext context) =>
        Open(file => Read(file, FormatOf(file), context, "Import-GprProfile"));

    /// <summary>Reads it as a DZT, unless its extension says that it is something else.</summary>
    public IReadOnlyList<GprProfile> ReadDzt(StepContext context) => Open(file =>
        FormatOf(file, unknown: RadarFormat.Dzt) is var format && format == RadarFormat.Dzt
            ? Read(file, format, context, "Import-GprDzt")
            : throw FormatFault.Unsupported(
                file.Label, $"It is a {format.Name} file, not a GSSI DZT.", "Read it with Import-GprProfile."));

    private List<GprProfile> Read(InputFile file, RadarFormat format, StepContext context, string command)
    {
        if (format.Read is null)
        {
            return [NpzReader.Read(file)];
        }

        var log = new ReadLog(context);
        var recordings = format.Read(file, log);
        var profiles = new List<GprProfile>();
        foreach (var recording in recordings)
        {
            var name = recording.Header.Name ?? ChannelName.Of(Name, profiles.Count, recordings.Count);
            var profile = recording.ToProfile(name, Path);

            // Every channel keeps the file's warnings, but the user hears them once.
            var step = (profiles.Count == 0 ? context : context.Muted).Begin(command, profile);
            step.With("LiteralPath", Path).With("Channel", recordings.Count > 1 ? profile.Channel : null);
            if (Member is not null)
            {
                step.Note($"Line {Member} of the project.");
            }

            foreach (var warning in log.Warnings)
            {
                step.Warn(warning.Kind, warning.Text);
            }

            HeightCliff.WarnOf(step, profile);
            profiles.Add(step.Finish(AntennaFrequency.Checked(profile, context)));
        }

        return profiles;
    }

    public static RadarFormat FormatOf(InputFile file, RadarFormat? unknown = null)
    {
        if (RadarFormat.Of(file) is { } format)
        {
            return format;
        }

        if ((RefusedFormats.Find(file) ?? StrayFiles.Find(file)) is { } refusal)
        {
            throw refusal;
        }

        if (RadarFormat.OfCompanion(file.Name) is { } owner)
        {
            throw FormatFault.Unsupported(
                file.Label,
                "It is a header or log, and holds no samples.",
                owner.Layout is { } layout && RadarNames.HasExtension(file.Name, layout)
                    ? $"Read the {owner.Name} files beside it, which it then places."
                    : $"Read the {owner.Name} file of the same name, which brings it along.");
        }

        // The file is opened once more, so that one that is locked says so.
        if (unknown is null && RadarNames.HasExtension(file.Name, ".dat") && !Seg2File.HasSignature(file.ReadStart(2)))
        {
            throw FormatFault.Unsupported(
                file.Label,
                $"It is not SEG-2, and the parameter file {file.Stem}.PAR that a Reflexw file needs is missing.",
                "Copy that into the same folder, or export the line as SEG-Y.");
        }

        var extensions = string.Join(
            ", ", RadarFormat.All.GroupBy(known => known.Name, (_, rows) => rows.First().Extensions[0]));
        return unknown ?? throw FormatFault.Unsupported(
            file.Label,
            "Its extension is not that of a radar format that GprPS reads.",
            $"Export it as one of {extensions}.");
    }

    public T Open<T>(Func<InputFile, T> read) => FormatFault.Guard(Path, () =>
        Member is null
            ? read(new DiskFile(Path, Folders))
            : GpzProject.WithMember(new DiskFile(Path, Folders), Member, read));
}
