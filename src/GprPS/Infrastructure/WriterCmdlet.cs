using System.Globalization;
using GprPS.Core.Formats;

namespace GprPS.Commands;

/// <summary>
/// A command that writes to -Path: one file when that has an extension, else a folder with a file for each object.
/// </summary>
public abstract class WriterCmdlet : PipelineCmdlet
{
    private readonly HashSet<string> written = new(StringComparer.OrdinalIgnoreCase);
    private string destination = "";
    private bool isFolder;

    private protected WriterCmdlet()
    {
    }

    /// <summary>
    /// A file, whose extension chooses the format; or, without an extension, a folder that gets a file for each object.
    /// Taken literally.
    /// </summary>
    [Parameter(Mandatory = true, Position = 0)]
    [Alias("LiteralPath")]
    public string Path { get; set; } = "";

    /// <summary>Replaces files that exist. The field file that an object was read from is never replaced.</summary>
    [Parameter]
    public SwitchParameter Force { get; set; }

    /// <summary>The extension of -Path in lower case, with its dot; null when -Path is a folder.</summary>
    private protected string? FileExtension => isFolder ? null : System.IO.Path.GetExtension(destination).ToLowerInvariant();

    private protected override void Prepare()
    {
        destination = ResolveLiteral(Path);
        isFolder = Path[^1] is '/' or '\\' || Directory.Exists(destination) || !System.IO.Path.HasExtension(destination);
        if (FileNames.IsWindows && FileNames.IsDevice(System.IO.Path.GetFileName(destination)))
        {
            throw new GprException(
                "ReservedName",
                GprErrorKind.InvalidArgument,
                Path,
                "Windows keeps this name for a device.",
                "Choose another name.");
        }
    }

    /// <summary>
    /// The extension to write: that of -Path, or for a folder that of -Format. Each format has a list, in the order of
    /// its enum.
    /// </summary>
    private protected string ChooseExtension(Enum? format, params string[][] extensions)
    {
        string[] chosen = extensions[Convert.ToInt32(format, CultureInfo.InvariantCulture)];
        string[] allowed = format is null ? [.. extensions.SelectMany(list => list)] : chosen;
        return FileExtension is null || allowed.Contains(
            FileExtension, StringComparer.OrdinalIgnoreCase) ? FileExtension ?? chosen[0] : throw new GprException(
            "UnknownExtension",
            GprErrorKind.InvalidArgument,
            destination,
            format is null
                ? $"{FileExtension} is not a format that this command writes."
                : $"{FileExtension} does not fit -Format {format}.",
            $"Use {string.Join(", ", allowed)}; or, for a folder, end the path with a slash.");
    }

    /// <summary>Writes one object to its own file, and returns that file to the pipeline.</summary>
    private protected void Save(IGprObject item, string extension, Action<Stream> write)
    {
        string path = PathFor(item, extension);
        if (MayWrite(path, item))
        {
            AtomicFile.Write(path, write);
            WriteFile(path);
        }
    }

    /// <summary>Chooses an object's file. Objects with one name get numbered files, so that none replaces another.</summary>
    private protected string PathFor(IGprObject item, string extension)
    {
        if (!isFolder)
        {
            return written.Count == 0 ? destination : throw new GprException(
                "OneFileManyObjects",
                GprErrorKind.InvalidArgument,
                item.Subject,
                $"{destination} is one file, and an earlier object has taken it.",
                "Give -Path a folder, without an extension.");
        }

        string stem = System.IO.Path.Combine(destination, FileNames.SafeStem(item.FileStem)), path = stem + extension;
        for (int copy = 2; written.Contains(path); copy++)
        {
            path = $"{stem}-{copy}{extension}";
        }

        return path;
    }

    /// <summary>The same for an object that fills several files. Their numbers sort as text.</summary>
    private protected string[] NumberedPathsFor(IGprObject item, string extension, int count)
    {
        string whole = PathFor(item, extension), ending = System.IO.Path.GetExtension(whole);
        written.Add(whole);
        string digits = new('0', Math.Max(2, count.ToString(CultureInfo.InvariantCulture).Length));
        return [.. Enumerable.Range(1, count).Select(number =>
            $"{whole[..^ending.Length]}-{number.ToString(digits, CultureInfo.InvariantCulture)}{ending}")];
    }

    /// <summary>
    /// Applies -Force and -WhatIf to a file and the companions that writing it would replace, and claims its name.
    /// </summary>
    private protected bool MayWrite(string path, IGprObject item, params string[] companions)
    {
        written.Add(path);
        string[] existing = Array.FindAll([path, .. companions], File.Exists);
        if (existing.Length > 0 && item is GprProfile profile
            && FieldFiles.FirstAmong(existing, profile) is { } fieldFile)
        {
            throw new GprException(
                "FieldFile",
                GprErrorKind.PermissionDenied,
                fieldFile,
                "This is the field file that the profile was read from.",
                "Write to another name or folder.");
        }

        if (!Force && existing.Length > 0)
        {
            throw new GprException(
                "FileExists",
                GprErrorKind.ResourceExists,
                existing[0],
                "The file exists.",
                "Add -Force to replace it, or choose another path.");
        }

        return ShouldProcess(path, "Write file");
    }

    private protected void WriteFile(string path) => WriteObject(FileItem(path));

    /// <summary>A file as Get-Item would return it, so that it binds to -LiteralPath.</summary>
    internal static PSObject FileItem(string path)
    {
        var file = PSObject.AsPSObject(new FileInfo(path));
        file.Properties.Add(new PSNoteProperty("PSPath", $@"Microsoft.PowerShell.Core\FileSystem::{path}"));
        return file;
    }
}
