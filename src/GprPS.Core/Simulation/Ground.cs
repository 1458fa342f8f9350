namespace GprPS.Core.Simulation;

/// <summary>One layer of the ground.</summary>
/// <param name="Velocity">m/ns, by position and depth.</param>
/// <param name="Floor">The depth of its lower boundary, by position; null for the last layer.</param>
internal sealed record Layer(Func<double, double, double> Velocity, Func<double, double>? Floor = null)
{
    public static Layer Uniform(double velocity, Func<double, double>? floor = null) => new((_, _) => velocity, floor);
}

/// <summary>A ray between the surface and a point below it.</summary>
/// <param name="Time">One-way time, ns.</param>
/// <param name="Sine">Of its angle from the vertical at the surface.</param>
internal readonly record struct Ray(double Time, double Sine);

/// <summary>Layers from the surface down, and the rays through them.</summary>
internal sealed class Ground(params Layer[] layers)
{
    // A velocity gradient is cut into this many slices; times then err by less than one part in 10,000.
    private const int GradientSlices = 12;

    public IReadOnlyList<Layer> Layers => layers;

    /// <summary>The ray from an antenna to a point, bent by Snell's law in the column halfway between them.</summary>
    public Ray Trace(double antenna, double position, double depth)
    {
        Span<Slice> column = stackalloc Slice[layers.Length * GradientSlices];
        column = column.Slice(0, Cut((antenna + position) / 2, depth, column));
        double fastest = 0;
        foreach (Slice slice in column)
        {
            fastest = Math.Max(fastest, slice.Velocity);
        }

        // The reach is concave in the tangent of the angle in the fastest slice, so Newton's method converges from 0.
        double distance = Math.Abs(position - antenna);
        double tangent = 0;
        while (true)
        {
            double reach = 0, growth = 0, time = 0;
            foreach (Slice slice in column)
            {
                double ratio = slice.Velocity / fastest;
                double root = Math.Sqrt(1 + (tangent * tangent * (1 - (ratio * ratio))));
                reach += slice.Thickness * ratio * tangent / root;
                growth += slice.Thickness * ratio / (root * root * root);
                time += slice.Thickness / (slice.Velocity * root);
            }

            if (distance - reach < 1e-7)
            {
                double secant = Math.Sqrt(1 + (tangent * tangent));
                return new Ray(time * secant, column[0].Velocity / fastest * tangent / secant);
            }

            tangent += (distance - reach) / growth;
        }
    }

    /// <summary>The two-way vertical time to a depth, and the RMS velocity above it.</summary>
    public (double Time, double RmsVelocity) Vertical(double position, double depth)
    {
        Span<Slice> column = stackalloc Slice[layers.Length * GradientSlices];
        double time = 0, squares = 0;
        foreach (Slice slice in column.Slice(0, Cut(position, depth, column)))
        {
            time += slice.Thickness / slice.Velocity;
            squares += slice.Thickness * slice.Velocity;
        }

        return (2 * time, Math.Sqrt(squares / time));
    }

    private int Cut(double position, double depth, Span<Slice> column)
    {
        int count = 0;
        double top = 0;
        foreach (Layer layer in layers)
        {
            double bottom = Math.Min(depth, layer.Floor?.Invoke(position) ?? depth);
            if (bottom <= top)
            {
                continue;
            }

            int slices = layer.Velocity(position, top) == layer.Velocity(position, bottom) ? 1 : GradientSlices;
            double thickness = (bottom - top) / slices;
            for (int i = 0; i < slices; i++)
            {
                column[count++] = new Slice(thickness, layer.Velocity(position, top + ((i + 0.5) * thickness)));
            }

            top = bottom;
        }

        return count;
    }

    private readonly record struct Slice(double Thickness, double Velocity);
}
