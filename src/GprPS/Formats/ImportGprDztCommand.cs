using GprPS.Core.Formats;

namespace GprPS.Commands;

/// <summary>Reads GSSI DZT files: one profile for each channel.</summary>
/// <remarks>
/// <para>Reads 8, 16 and 32 bits, with the operator's marks. A DZG file of the same name gives each trace its coordinates, and
/// a timed line its distances. A DZX file adds marks and the permittivity.</para>
/// <para>Samples are the file's own numbers less the unsigned offset. The first two of each trace, which hold a counter and
/// the mark, are replaced by the third. <c>Import-GprProfile</c> reads DZT too, and every other format.</para>
/// </remarks>
/// <example>
/// <code>Import-GprDzt .\Site12\*.DZT</code>
/// <para>Reads every line of a survey.</para>
/// </example>
/// <example>
/// <code>Get-ChildItem .\Site12 -Filter *.DZT | Import-GprDzt -Channel 1</code>
/// <para>Reads the first channel of each file.</para>
/// </example>
[Cmdlet(VerbsData.Import, "GprDzt", DefaultParameterSetName = PathSet)]
[OutputType(typeof(GprProfile))]
public sealed class ImportGprDztCommand : ImportCmdlet
{
    private protected override IReadOnlyList<GprProfile> Import(RadarFile file) => file.ReadDzt(Context);
}
