namespace GprPS.Core.Formats;

/// <summary>A file format, and the one table of them all.</summary>
/// <param name="Name">Its short name.</param>
/// <param name="Extensions">Those of the file that holds the samples.</param>
/// <param name="Companions">The extensions of the headers and logs beside that file.</param>
/// <param name="Describe">Reads the headers alone.</param>
/// <param name="Read">Reads every channel. Null for the project's own format, which holds finished profiles.</param>
/// <param name="Export">Plans the writing of a profile; null for a format that is only read.</param>
/// <param name="Recognise">For an extension that other kinds of file have too: whether a file holds radar data.</param>
internal sealed record RadarFormat(
    string Name,
    string[] Extensions,
    string[] Companions,
    Func<InputFile, ReadLog, IReadOnlyList<ChannelHeader>> Describe,
    Func<InputFile, ReadLog, IReadOnlyList<Recording>>? Read,
    Func<GprProfile, ExportPlan>? Export = null,
    Func<InputFile, bool>? Recognise = null)
{
    public static RadarFormat Dzt { get; } = new("DZT", [".dzt"], [".dzg", ".dzx"], DztReader.Describe, DztReader.Read, DztWriter.Plan);

    public static IReadOnlyList<RadarFormat> All { get; } =
    [
        Dzt,
        new("DT1", [".dt1"], [".hd", ".gps", ".gp2"], Dt1Reader.Describe, Dt1Reader.Read, Dt1Writer.Plan),
        new("RD3", [".rd3"], [".rad", ".cor", ".mrk"], MalaReader.Describe, MalaReader.Read),
        new("RD7", [".rd7"], [".rad", ".cor", ".mrk"], MalaReader.Describe, MalaReader.Read),
        new("IPRB", [".iprb"], [".iprh", ".cor", ".mrk"], ImpulseRadarReader.Describe, ImpulseRadarReader.Read),
        new("SEGY", [".sgy", ".segy", ".seg"], [], SegyReader.Describe, SegyReader.Read, SegyWriter.Plan),
        new("GPRMAX", [".out", ".h5", ".hdf5"], [], (file, _) => GprMaxReader.Describe(file), GprMaxReader.Read, Recognise: GprMaxReader.Recognise),
        new("CSV", [".csv"], [], CsvProfileReader.Describe, CsvProfileReader.Read, CsvProfileWriter.Plan,
            CsvProfileReader.Recognise),
        new("XLSX", [".xlsx"], [], CsvProfileReader.Describe, CsvProfileReader.Read, Recognise: CsvProfileReader.Recognise),
        new("NPZ", [".npz"], [], (file, _) => NpzReader.Describe(file), null, profile => new(stream => NpzWriter.Write(stream, profile)), NpzReader.Recognise),
    ];

    public static RadarFormat? Of(string fileName) => All.FirstOrDefault(format => Lists(format.Extensions, fileName));

    /// <summary>The format whose companion a file of this name would be.</summary>
    public static RadarFormat? OfCompanion(string fileName) => All.FirstOrDefault(format => Lists(format.Companions, fileName));

    private static bool Lists(string[] extensions, string fileName) => extensions.Contains(RadarNames.Extension(fileName), StringComparer.OrdinalIgnoreCase);
}
