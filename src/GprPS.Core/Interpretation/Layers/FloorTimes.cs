using GprPS.Core.Signal;

namespace GprPS.Core.Interpretation;

/// <summary>A layer's floor at every trace of a line. The layers below need a time for it even in its gaps.</summary>
internal sealed class FloorTimes
{
    // In periods. An echo that is lost this near the blind zone has most likely gone into it, and one this near
    // it may be missed while its multiple is seen.
    private const double BlindMargin = 0.4, ParentMargin = 0.25;

    // A gap no longer than this is that of a step.
    private const int StepTraces = 3, StepWavelengths = 2;

    /// <param name="line">The line.</param>
    /// <param name="horizons">Where several have a time, the first counts.</param>
    /// <param name="elsewhere">The floor's time on the site, for a line that does not show it.</param>
    /// <param name="isIce">Whether it is the floor of ice that no core measured.</param>
    public FloorTimes(LayerEvidence line, IReadOnlyList<TracedHorizon> horizons, double elsewhere, bool isIce)
    {
        int count = line.Traces.Count;
        (Times, IsSeen, IsThin) = (new float[count], new bool[count], new bool[count]);
        Array.Fill(Times, (float)elsewhere);
        ModelDepths = horizons is [{ ModelDepths: not null }, ..] ? new float[count] : null;
        foreach (TracedHorizon horizon in horizons.Reverse())
        {
            // Too weak for water, it may be the multiple of an echo in the direct wave, and read twice too thick.
            double earliest = isIce && horizon.Strength < TracedHorizon.LeastIceStrength
                ? 2 * (line.BlindTime + (ParentMargin * line.Period))
                : line.BlindTime;
            for (int k = 0; k < horizon.Times.Length; k++)
            {
                if (!float.IsNaN(horizon.Times[k]))
                {
                    (Times[horizon.First + k], IsSeen[horizon.First + k]) = (horizon.Times[k], true);
                    ModelDepths?[horizon.First + k] = horizon.ModelDepths![k];
                    IsThin[horizon.First + k] = horizon.Times[k] < earliest;
                }
            }
        }

        foreach (var (first, end) in horizons.Count == 0 ? [] : Runs.Of(Array.ConvertAll(IsSeen, seen => !seen)))
        {
            int left = first > 0 ? first - 1 : end, right = end < count ? end : first - 1;
            bool isThin = IsThin[left] || IsThin[right]
                || (end - first > Math.Max(StepTraces, StepWavelengths * line.Wavelength / line.Along.Interval)
                    && Math.Min(Times[left], Times[right]) < line.BlindTime + (BlindMargin * line.Period));
            for (int trace = first; trace < end; trace++)
            {
                float share = (float)(trace - first + 1) / (end - first + 1);
                Times[trace] = Times[left] + (share * (Times[right] - Times[left]));
                ModelDepths?[trace] = ModelDepths[left] + (share * (ModelDepths[right] - ModelDepths[left]));
                IsThin[trace] = isThin && line.Traces.Blanks?[trace] != true;
            }
        }
    }

    /// <summary>In ns after the surface.</summary>
    public float[] Times { get; }

    /// <summary>In m, where a velocity model was given.</summary>
    public float[]? ModelDepths { get; }

    /// <summary>Where its echo was traced.</summary>
    public bool[] IsSeen { get; }

    /// <summary>Where its echo lies in the direct wave, or was lost next to it.</summary>
    public bool[] IsThin { get; }
}
