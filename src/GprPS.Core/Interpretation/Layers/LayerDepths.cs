using System.Runtime.CompilerServices;
using GprPS.Core.Hyperbolas;
using GprPS.Core.Signal;

namespace GprPS.Core.Interpretation;

/// <summary>
/// Turns the times of a line's floors into depths and thicknesses with their ranges, from the top down.
/// </summary>
internal static class LayerDepths
{
    // Standard deviations to either end of a range that holds nine in ten.
    private const double RangeReach = 1.645;

    // The error of a floor's time in a gap, as a share of it.
    private const double GapError = 0.2;

    // The path depends on the mean velocity, and that on the depth. They settle to a part in 10,000 in three rounds.
    private const int Rounds = 3;

    /// <summary>The two-way vertical time of an echo from a depth, for straight rays.</summary>
    public static double VerticalTime(double time, double depth, double separation) =>
        time * depth / Math.Sqrt((depth * depth) + (separation * separation / 4) + 1e-18);

    /// <summary>The depth in m above which a floor cannot be parted from the direct wave.</summary>
    public static double BlindDepth(LayerEvidence line, double velocity) =>
        Math.Max(Below(default, line.BlindTime, velocity, line.Separation).Depth, velocity * line.Period / 4);

    /// <summary>The layers that a line shows.</summary>
    public static GprLayer[] Of(LayerSite site, int index, StepContext context)
    {
        LayerEvidence line = site.Lines[index];
        int deepest = Array.FindLastIndex(site.Layers, layer => layer.On(index).Count > 0);
        var layers = new List<GprLayer>();

        // The floor above, for each case of timing and last with its gaps misjudged, and the error of its velocities.
        var tops = new Floor[line.Traces.Count * (TimingCase.All.Count + 1)];
        float[] errors = new float[line.Traces.Count];
        LayerColumns? above = null;
        for (int k = 0; k <= deepest; k++)
        {
            var columns = new LayerColumns(line.Traces.Count);
            if (site.Layers[k].Lines.Count > 0)
            {
                var velocities = LayerVelocities.Of(site, index, k);
                var floor = new FloorTimes(
                    line, site.Layers[k].On(index), site.Layers[k].Time, k == 0 && velocities.Usual.IsOfIce);
                bool isModelled = floor.ModelDepths is not null && velocities.Usual.Source != GprVelocitySource.Core;
                var pass = new Pass(line, floor, velocities, isModelled, tops, errors, above, columns);
                float[] speeds = new float[line.Traces.Count];
                context.ForTraces(
                    line.Traces.Count, tops.Length / line.Traces.Count, (first, end) => pass.Run(first, end, speeds));
                if (site.Layers[k].On(index).Count > 0)
                {
                    layers.Add(new(line.Line, line.Channel, k + 1, line.Traces, columns)
                    {
                        Velocity = isModelled ? speeds.Average() : velocities.Usual.Value,
                        VelocitySource = isModelled ? GprVelocitySource.Given : velocities.Usual.Source,
                    });
                }
            }

            above = columns;
        }

        return [.. layers];
    }

    [MethodImpl(Kernel.Hot)]
    private static Floor Below(Floor top, double time, double velocity, double separation)
    {
        double depth = top.Depth + (velocity * Math.Max(time - top.Time, 0) / 2), vertical = Math.Max(time, top.Time);
        for (int round = 0; round < (top.Depth > 0 ? Rounds : 1) && vertical > 0; round++)
        {
            double path = depth * time / vertical;
            depth = Math.Max(top.Depth, Math.Sqrt(Math.Max(0, (path * path) - (separation * separation / 4))));
            vertical = top.Time + (2 * (depth - top.Depth) / velocity);
        }

        return new((float)depth, (float)vertical);
    }

    /// <summary>A depth in m, with its two-way vertical time in ns.</summary>
    private readonly record struct Floor(float Depth, float Time);

    private sealed record Pass(
        LayerEvidence Line, FloorTimes Times, LayerVelocities Velocities, bool IsModelled, Floor[] Tops, float[] Errors,
        LayerColumns? Above, LayerColumns Columns)
    {
        [MethodImpl(Kernel.Hot)]
        public void Run(int first, int end, float[] speeds)
        {
            (double Delay, double Separation)[] cases =
                [.. TimingCase.All.Select(timing => (timing.Delay(Line), timing.Separation(Line))),
                    (0, Line.Separation)];
            for (int trace = first; trace < end; trace++)
            {
                Span<Floor> tops = Tops.AsSpan(trace * cases.Length, cases.Length);
                var (between, error) = Velocities.At(Line.Traces.Positions![trace], Line.Wavelength);
                double time = Times.Times[trace], velocity = between.Of(Velocities.Values[0]);
                if (IsModelled)
                {
                    double modelled = Times.ModelDepths![trace];
                    double within =
                        2 * (modelled - tops[0].Depth) / (VerticalTime(time, modelled, Line.Separation) - tops[0].Time);
                    (velocity, error) =
                        (within is > 0 and < Physics.SpeedOfLight ? within : velocity, DepthModel.GivenVelocityError);
                }

                // The floor above may be a guess across a gap, or a reflector that crosses this one.
                bool isCrossed = time <= tops[0].Time;
                for (int k = cases.Length - 1; k >= 0 && isCrossed; k--)
                {
                    float share = (float)(time / 2 / tops[0].Time);
                    tops[k] = new(share * tops[k].Depth, share * tops[k].Time);
                }

                double depth = 0, thickness = 0, ofDepth = 0, ofThickness = 0;
                for (int k = 0; k < cases.Length; k++)
                {
                    bool isGapCase = k == cases.Length - 1;
                    double own = IsModelled || isGapCase ? velocity : between.Of(Velocities.Values[k]);
                    double late = isGapCase && !Times.IsSeen[trace] ? GapError * time : cases[k].Delay;
                    Floor floor = Below(tops[k], time + late, own, cases[k].Separation);
                    (depth, thickness) = k == 0 ? (floor.Depth, floor.Depth - tops[k].Depth) : (depth, thickness);
                    ofDepth += Square(floor.Depth - depth);
                    ofThickness += Square(floor.Depth - tops[k].Depth - thickness);
                    tops[k] = floor;
                }

                // An echo's own time weighs more where the rays are slanted. Velocities may all err one way.
                double timing = Square(Reading.TimingError * Line.Period * velocity / 2)
                    * (1 + Square(Line.Separation / 2 / Math.Max(depth, Line.Wavelength / 4)));
                (speeds[trace], Errors[trace]) = ((float)velocity, Errors[trace] + (float)(error * thickness));
                Write(
                    trace, depth, Math.Sqrt(ofDepth + timing + Square(Errors[trace])), isCrossed ? 0 : thickness,
                    Math.Sqrt(ofThickness + (Above is null ? timing : 2 * timing) + Square(error * thickness)),
                    velocity, error);
            }
        }

        private static double Square(double value) => value * value;

        // Even about the value where it is sure, and never below 0 where it is not.
        private static (float, float) Range(double value, double error) =>
            ((float)(value * Math.Exp(-RangeReach * error / value)), (float)(value + (RangeReach * error)));

        [MethodImpl(Kernel.Hot)]
        private void Write(
            int trace, double depth, double ofDepth, double thickness, double ofThickness, double velocity,
                double error)
        {
            if (Times.IsThin[trace] || (Times.IsSeen[trace] && depth <= 0))
            {
                float limit =
                    (float)(BlindDepth(Line, velocity * (1 + (RangeReach * error))) + (velocity * Line.Period / 8));
                limit = Times.IsSeen[trace] ? Math.Max(limit, (float)(depth + (RangeReach * ofDepth))) : limit;
                (Columns.MinimumDepths[trace], Columns.MaximumDepths[trace]) = (0, limit);
                (Columns.MinimumThicknesses[trace], Columns.MaximumThicknesses[trace]) = (0, limit);
            }
            else if (Times.IsSeen[trace])
            {
                (Columns.Times[trace], Columns.Depths[trace]) =
                    ((float)(Times.Times[trace] + Line.Surface), (float)depth);
                (Columns.MinimumDepths[trace], Columns.MaximumDepths[trace]) = Range(depth, ofDepth);
                if (thickness > 0 && Above?.IsTraced(trace) != false)
                {
                    Columns.Thicknesses[trace] = (float)thickness;
                    (Columns.MinimumThicknesses[trace], Columns.MaximumThicknesses[trace]) =
                        Range(thickness, ofThickness);
                }
            }
        }
    }
}
