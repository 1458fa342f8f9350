using GprPS.Core.Formats;
using GprPS.Core.Velocity;
using GprPS.Survey.Lines;

namespace GprPS.Survey.State;

/// <summary>
/// The digest of a profile or a velocity model that is given to a recipe: that of the file it would be saved as.
/// </summary>
internal static class ObjectDigest
{
    public static string Of(object item)
    {
        using var stream = new MemoryStream();
        if (item is GprProfile profile)
        {
            NpzWriter.Write(stream, profile);
        }
        else
        {
            VelocityCsv.Write(stream, (GprVelocityModel)item);
        }

        return Digest.OfBytes(stream.ToArray());
    }
}
