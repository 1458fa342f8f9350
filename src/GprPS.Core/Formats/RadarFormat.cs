namespace GprPS.Core.Formats;

/// <summary>A file format, and the one table of them all. Only files of one row can be channels of one line.</summary>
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
    public static RadarFormat Dzt { get; } = new(
        "DZT", [".dzt"], [".dzg", ".dzx"], DztReader.Describe, DztReader.Read, DztWriter.Plan);

    public static IReadOnlyList<RadarFormat> All { get; } =
    [
        Dzt,
        new("DT1", [".dt1"], [".hd", ".gps", ".gp2"], Dt1Reader.Describe, Dt1Reader.Read, Dt1Writer.Plan)
        {
            Header = ".hd",
            Layout = GfpFile.Extension,
        },
        new("RD3", [".rd3"], [".rad", ".cor", ".mrk"], MalaReader.Describe, MalaReader.Read) { Header = ".rad" },
        new("RD7", [".rd7"], [".rad", ".cor", ".mrk"], MalaReader.Describe, MalaReader.Read) { Header = ".rad" },
        new("IPRB", [".iprb"], [".iprh", ".cor", ".mrk"], ImpulseRadarReader.Describe, ImpulseRadarReader.Read)
        {
            Header = ".iprh",
        },
        new("IDS", [".dt"], [".hdr_dt"], IdsReader.Describe, IdsReader.Read) { Header = ".hdr_dt" },
        new("SEG2", [".sg2", ".seg2", ".dat"], [".gps"], Seg2Reader.Describe, Seg2Reader.Read) { Claims = Seg2Reader.Claims },
        new("SEG2", RadarNames.ChannelExtensions, [".gps"], Seg2Reader.Describe, Seg2Reader.Read)
        {
            Claims = UsRadarFiles.Claims,
        },
        .. ReflexwReader.Pairs.Select(pair =>
            new RadarFormat("REFLEXW", [pair.Samples], [pair.Parameters], ReflexwReader.Describe, ReflexwReader.Read)
            {
                Header = pair.Parameters,
                Claims = ReflexwReader.Claims,
            }),
        new("SEGY", [".sgy", ".segy", ".seg"], [], SegyReader.Describe, SegyReader.Read, SegyWriter.Plan),
        new(
            "GPRMAX", [".out", ".h5", ".hdf5"], [], (file, _) => GprMaxReader.Describe(file), GprMaxReader.Read,
            Recognise: GprMaxReader.Recognise),
        new("CSV", [".csv"], [], CsvProfileReader.Describe, CsvProfileReader.Read, CsvProfileWriter.Plan,
            CsvProfileReader.Recognise),
        new("XLSX", [".xlsx"], [], CsvProfileReader.Describe, CsvProfileReader.Read, Recognise: CsvProfileReader.Recognise),
        new(
            "NPZ", [".npz"], [], (file, _) => NpzReader.Describe(file), null,
            profile => new(stream => NpzWriter.Write(stream, profile)), NpzReader.Recognise),
    ];

    private static ILookup<string, RadarFormat> ByExtension { get; } = Index(format => format.Extensions);

    private static ILookup<string, RadarFormat> ByCompanion { get; } =
        Index(format => format.Layout is { } layout ? [.. format.Companions, layout] : format.Companions);

    /// <summary>The extension of the companion that is its header, and so shows that a line was recorded.</summary>
    public string? Header { get; init; }

    /// <summary>The extension of a file, of any name, that places several of its lines.</summary>
    public string? Layout { get; init; }

    /// <summary>For an extension that another format has too: whether a file is in this one. It never throws.</summary>
    public Func<InputFile, bool>? Claims { get; init; }

    /// <summary>The first format that has this name's extension.</summary>
    public static RadarFormat? Of(string fileName) => ByExtension[RadarNames.Extension(fileName)].FirstOrDefault();

    /// <summary>The format to read a file in. It is opened only where formats share its extension.</summary>
    public static RadarFormat? Of(InputFile file) =>
        ByExtension[RadarNames.Extension(file.Name)].FirstOrDefault(format => format.Claims?.Invoke(file) ?? true);

    /// <summary>The format whose companion a file of this name would be.</summary>
    public static RadarFormat? OfCompanion(string fileName) => ByCompanion[RadarNames.Extension(fileName)].FirstOrDefault();

    /// <summary>The format whose header a file of this name would be.</summary>
    public static RadarFormat? OfHeader(string fileName) =>
        OfCompanion(fileName) is { Header: { } header } format && RadarNames.HasExtension(fileName, header) ? format : null;

    private static ILookup<string, RadarFormat> Index(Func<RadarFormat, string[]> extensions) =>
        All.SelectMany(extensions, (format, extension) => (format, extension))
            .ToLookup(entry => entry.extension, entry => entry.format, StringComparer.OrdinalIgnoreCase);
}
