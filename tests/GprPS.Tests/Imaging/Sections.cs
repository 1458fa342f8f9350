using GprPS.Core.Imaging;
using GprPS.Core.Signal;
using GprPS.Core.Velocity;

namespace GprPS.Tests.Imaging;

/// <summary>Sections with a known answer, and measures of their images.</summary>
internal static class Sections
{
    /// <summary>
    /// A point whose echo is a Ricker wavelet along its exact travel times, 4 m of line with the point under the
    /// middle.
    /// </summary>
    public static GprProfile Point(double velocity, double verticalTime, double separation = 0, double delay = 0)
    {
        double Leg(double x) => Math.Sqrt(Math.Pow(verticalTime / 2, 2) + Math.Pow(x / velocity, 2));
        var section = Profiles.From(
            (i, t) =>
            {
                double x = (i - 100) * 0.02, travel = Leg(x - (separation / 2)) + Leg(x + (separation / 2));
                return Math.Pow(verticalTime / travel, 1.5) * Profiles.Ricker(t - delay - travel);
            },
            traces: 201,
            samples: 400,
            spacing: 0.02);
        return section.With(header: section.Header with { AntennaSeparation = separation, WaveletDelay = delay });
    }

    public static GprProfile Migrate(
        this GprProfile section,
        double velocity,
        GprMigrationMethod method = GprMigrationMethod.Kirchhoff,
        int? aperture = null) =>
        Migration.Apply(section, StepContext.Silent, VelocityModels.Constant(velocity), method, aperture);

    /// <summary>The position and the time or depth of the highest envelope.</summary>
    public static (double Position, double Level, double Height) Focus(this GprProfile image)
    {
        float[] envelope = Envelope.Of(image.Data, image.SampleCount, StepContext.Silent);
        int at = Peak.IndexOfMaximum(envelope), trace = at / image.SampleCount;
        return (image.Positions![trace],
            image.Axis[Peak.Refine(envelope.Row(trace, image.SampleCount), at % image.SampleCount)], envelope[at]);
    }

    public static double PeakLevel(this GprProfile image, int trace) =>
        image.Axis[Peak.Refine(image.Trace(trace), Peak.IndexOfMaximum(image.Trace(trace)))];

    /// <summary>The norm of the difference over the norm of the expected values.</summary>
    public static double Misfit(IEnumerable<float> expected, IEnumerable<float> actual) =>
        Math.Sqrt(expected.Zip(actual, (a, b) => Math.Pow(a - b, 2)).Sum() / expected.Sum(a => (double)a * a));

    public static GprVelocityModel Zones(double[] velocities, double[]? positions = null, double[]? times = null) =>
        VelocityModels.FromValues(velocities, positions, times, null, GprVelocityKind.Interval, null, StepContext.Silent);
}
