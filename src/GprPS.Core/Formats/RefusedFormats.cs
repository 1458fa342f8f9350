namespace GprPS.Core.Formats;

/// <summary>Formats that are not read, but recognised, so that the error can name the export to ask for.</summary>
internal static class RefusedFormats
{
    private static readonly (string Name, string[] Extensions, Func<InputFile, bool> Matches, string Cure)[] All =
    [
        ("a 3D-Radar (Kontur) recording", [".3dra", ".vol"], _ => true, "Export its channels as SEG-Y with Examiner"),
        ("a Geotech OKO recording", [".gpr", ".gpr2"], file => file.ReadStart(4) is [0x98, 0xBA, 0xDC, 0xFE],
            "Export it as SEG-Y with GeoScan32"),
        ("a GPRPy project or a Geotech OKO recording", [".gpr", ".gpr2"], _ => true,
            "Read the field file that it was made from, or export it as SEG-Y or DT1"),
        ("a Transient Technologies recording", [".sgpr"], _ => true, "Export it as SEG-Y with Synchro or Planner"),
        ("an Utsi GroundVue recording", [".dat"], file => file.Companion(".hdr")?.ReadStart(2) is [0x0F, 0x20],
            "Export it as SEG-Y with the GroundVue software or Reflexw"),
    ];

    /// <summary>The error for a file of another maker, or null for any other file.</summary>
    public static GprException? Find(InputFile file)
    {
        var extension = RadarNames.Extension(file.Name);
        return All.Where(
            format => format.Extensions.Contains(extension, StringComparer.OrdinalIgnoreCase) && format.Matches(file))
            .Select(
                format => FormatFault.Unsupported(
                    file.Label, $"It is {format.Name}, a format that GprPS does not read.", $"{format.Cure}."))
            .FirstOrDefault();
    }
}
