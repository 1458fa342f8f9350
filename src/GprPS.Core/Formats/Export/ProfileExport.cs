namespace GprPS.Core.Formats;

/// <summary>The files that one profile becomes, in the format that the path's extension names.</summary>
internal sealed class ProfileExport
{
    private readonly GprProfile profile;
    private readonly string path, formatName;
    private readonly ExportPlan plan;

    public ProfileExport(GprProfile profile, string path)
    {
        var format = RadarFormat.Of(Path.GetFileName(path));
        plan = format?.Export?.Invoke(profile)
            ?? throw new ArgumentException($"{path} names no format that can be written.", nameof(path));
        (this.profile, this.path, formatName) = (profile, path, format.Name);

        // A companion in another letter case would be found as well as ours, so it is the one to replace.
        var file = Directory.Exists(Path.GetDirectoryName(path)) ? new DiskFile(path, new FolderListings()) : null;
        var isUpperCase = char.IsUpper(Path.GetExtension(path)[1]);
        Companions = [.. plan.Companions.Select(companion =>
            (file?.Companion(companion.Extension)?.SourcePath ?? Path.ChangeExtension(path, isUpperCase ? companion.Extension.ToUpperInvariant() : companion.Extension), companion.Write))];
        StaleCompanions = [.. format.Companions.Except(plan.Companions.Select(companion => companion.Extension))
            .Select(extension => file?.Companion(extension)?.SourcePath).OfType<string>()];
    }

    public IReadOnlyList<(string Path, Action<Stream> Write)> Companions { get; }

    /// <summary>
    /// Left by an earlier file of this name. Kept, they would give the new one another line's coordinates or marks.
    /// </summary>
    public IReadOnlyList<string> StaleCompanions { get; }

    public void Write(StepContext context)
    {
        AtomicFile.WriteAll(
            [(path, stream => plan.Write(new StoppableStream(stream, context.Cancellation))), .. Companions],
            StaleCompanions);
        if (plan.Warning(profile, formatName) is { } warning)
        {
            context.Warn(NoticeKinds.LostOnExport, Path.GetFileName(path), warning);
        }
    }
}
