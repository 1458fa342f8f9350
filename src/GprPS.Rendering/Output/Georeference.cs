using System.Globalization;
using System.Text;
using GprPS.Core.Signal;

namespace GprPS.Rendering;

/// <summary>Where a sheet's pixels lie on the Earth, for a GIS. It covers the whole image, margins included.</summary>
/// <param name="plot">A plot of metres east and north.</param>
/// <param name="plane">The origin of those metres.</param>
internal sealed class Georeference(Plot plot, LocalPlane plane)
{
    // A world file names no coordinate system. GDAL, QGIS and ArcGIS look for it in this companion.
    private const string CoordinateSystem = """
        <PAMDataset>
          <SRS dataAxisToSRSAxisMapping="2,1">GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563]],PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433],AUTHORITY["EPSG","4326"]]</SRS>
        </PAMDataset>

        """;

    /// <summary>The files that belong beside an image. Vector formats have none.</summary>
    public (string Path, byte[] Content)[] CompanionsOf(string imagePath, GprImageFormat format) => format is GprImageFormat.Svg or GprImageFormat.Pdf ? [] :
    [
        (Path.ChangeExtension(imagePath, format == GprImageFormat.Png ? ".pgw" : ".jgw"), Encoding.ASCII.GetBytes(WorldFile())),
        (imagePath + ".aux.xml", Encoding.ASCII.GetBytes(CoordinateSystem)),
    ];

    // Degrees for each pixel across, two rotations, degrees for each pixel down, and the middle of the top left pixel.
    private string WorldFile()
    {
        Box area = plot.Area;
        (double latitude, double longitude) = plane.ToDegrees(plot.Across.At((0.5 - area.Left) / area.Width), plot.Down.At((0.5 - area.Top) / area.Height));
        double[] terms =
        [
            plot.Across.Length / area.Width / plane.MetresPerDegreeEast, 0, 0, -plot.Down.Length / area.Height / plane.MetresPerDegreeNorth, longitude, latitude,
        ];
        return string.Concat(terms.Select(term => term.ToString("0.####################", CultureInfo.InvariantCulture) + "\n"));
    }
}
