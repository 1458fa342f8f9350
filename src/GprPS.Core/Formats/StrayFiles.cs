namespace GprPS.Core.Formats;

/// <summary>
/// Signs of a line that cannot be read: a file of an unknown kind beside a radar header, or a header without its samples.
/// Each counts as a radar file, so that its error is reported.
/// </summary>
internal static class StrayFiles
{
    // Pictures, documents, maps, scripts, archives, backups, and the notes and logs that radar software leaves.
    private static readonly HashSet<string> NeverSamples = new(
        (".png .jpg .jpeg .gif .bmp .tif .tiff .svg .webp .heic .emf .wmf .eps .ps .pcx .fig .mp4 .mov .avi .wav .mp3 .m4a "
        + ".txt .md .log .pdf .rtf .doc .docx .odt .xls .xlsx .xlsm .ods .ppt .pptx .htm .html .xml .json .ini .cfg .tsv "
        + ".kml .kmz .gpx .geojson .shp .shx .dbf .prj .cpg .gpkg .dxf .dwg .pos .nmea .xyz .ps1 .py .m .r .sh .bat "
        + ".cmd .lnk "
        + ".zip .7z .rar .gz .tar .md5 .sha256 .bak .old .orig .backup .tmp .part .partial .crdownload "
        + ".gfpraw .top .add .em .lbl .obm .tts .proj .time .ord .mlproj .geox .gec .pck .mar .gpt .msg .eml")
        .Split(' '),
        StringComparer.OrdinalIgnoreCase);

    public static bool Includes(InputFile file) => IsHeader(file) ? IsOrphan(file) : MayHoldSamples(file);

    public static IEnumerable<InputFile> HeadersBeside(InputFile file) =>
        file.Namesakes().Where(other => other.Stem.Equals(file.Stem, StringComparison.OrdinalIgnoreCase) && IsHeader(other));

    /// <summary>The error for such a file, or null for any other.</summary>
    public static GprException? Find(InputFile file)
    {
        if (!Includes(file))
        {
            return null;
        }

        return RadarFormat.OfHeader(file.Name) is { } owner
            ? FormatFault.MissingSamples(file, owner.Extensions[0])
            : FormatFault.Unsupported(
                file.Label,
                $"It lies beside the radar header {HeadersBeside(file).First().Name}, but is of a kind that GprPS "
                + $"does not read.",
                "If it is a recording, export it as SEG-Y with the instrument's software. "
                + "If not, move it to another folder.");
    }

    // Many programs keep their settings in a PAR, as text. Reflexw's is binary.
    private static bool IsHeader(InputFile file) =>
        RadarFormat.OfHeader(file.Name) is not null && RadarFormat.Of(file) is null
        && !(RadarNames.HasExtension(file.Name, ".par") && TextFile.IsText(file.Peek()));

    // A file of an unknown kind beside the header is reported in its place.
    private static bool IsOrphan(InputFile header) => !HasRecording(header) && !header.Namesakes().Any(MayHoldSamples);

    // A copy in another format will do, but not another processing step in the same one.
    private static bool HasRecording(InputFile header) => header.Namesakes().Where(LineFinder.IsKnownRecording).Any(other =>
        RadarFormat.Of(other) is not { } format
        || format.Name != RadarFormat.OfHeader(header.Name)?.Name
        || format == RadarFormat.OfHeader(header.Name));

    private static bool MayHoldSamples(InputFile file)
    {
        var extension = RadarNames.Extension(file.Name);
        if (NeverSamples.Contains(extension) || RadarFormat.OfCompanion(file.Name) is not null
            || RadarFormat.Of(file) is not null)
        {
            return false;
        }

        // X.rad~ and X.HD_old are backups. Where the header has its recording, text is one more note or log.
        var headers = HeadersBeside(file).ToList();
        return headers.Count > 0
            && !headers.Any(
                header => extension.StartsWith(RadarNames.Extension(header.Name), StringComparison.OrdinalIgnoreCase))
            && (!headers.All(HasRecording) || (file.Peek() is { Length: > 0 } start && !TextFile.IsText(start)));
    }
}
