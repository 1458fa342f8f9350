using GprPS.Core.Signal;
using GprPS.Core.Velocity;

namespace GprPS.Core.Imaging;

/// <summary>
/// Kirchhoff time migration before the stack: each offset is migrated as a section of its own, and the images are
/// averaged.
/// </summary>
internal static class PrestackMigration
{
    // Offsets that agree to the millimetre make one section.
    private const int OffsetDecimals = 3;

    /// <summary>The gathers are those of one line. Without a model, velocities are picked from them.</summary>
    public static GprProfile Apply(
        IReadOnlyList<GprGather> line, StepContext context, GprVelocityModel? velocity = null, int? traces = null)
    {
        GprGather[] gathers = [.. line.OrderBy(gather => gather.Position)];
        GprProfile first = gathers[0].Section;
        Step step = Migration.Begin(context, first.Line);
        Array.ForEach(gathers, step.RequireMoveout);
        if (gathers[^1].Position == gathers[0].Position)
        {
            throw step.Fail(
                "SingleGather",
                GprErrorKind.InvalidOperation,
                "Migration needs gathers along a line, and these lie at one position.",
                "Use Invoke-GprCmpStack for a single gather.");
        }

        GprVelocityModel model = LineInputs.Velocity(
            step, first, velocity ?? StackingVelocity.Picked(gathers, context)), rms = VelocityKinds.ToRms(model);
        step.With("Method", GprMigrationMethod.Kirchhoff);

        // The image has the geometry of the stack, and its stretch mute.
        GprProfile frame = CmpStack.Of(gathers, rms, context.Muted).With(provenance: first.Provenance);
        var aperture = SummationAperture.Choose(step, frame, rms, traces);
        double[] offsets = [.. gathers.SelectMany(gather => gather.Offsets)
            .Select(offset => Math.Round(offset, OffsetDecimals)).Distinct().OrderBy(offset => offset)];
        step.Note($"Before the stack: {gathers.Length} gathers, {offsets.Length} offsets.");

        float[] sums = new float[frame.Data.Length], folds = new float[sums.Length];
        for (int i = 0; i < offsets.Length; i++)
        {
            // Velocities from semblance fit the hyperbola on the gathers' own axis, so no wavelet delay is taken off.
            GprProfile section = frame.With(CommonOffset(gathers, offsets[i], out bool[] isPresent));
            float[] image = new KirchhoffSum(section, rms, aperture, offsets[i], waveletDelay: 0).Run(context.Muted);
            AddUnstretched(section.With(image), isPresent, rms, offsets[i], sums, folds);
            context.Progress((i + 1.0) / offsets.Length);
        }

        for (int i = 0; i < sums.Length; i++)
        {
            sums[i] /= Math.Max(folds[i], 1);
        }

        return Migration.Finish(step, frame, sums, model);
    }

    /// <summary>The mean of each gather's traces of one offset; zeros where it has none.</summary>
    private static float[] CommonOffset(GprGather[] gathers, double offset, out bool[] isPresent)
    {
        int samples = gathers[0].SampleCount;
        float[] data = new float[gathers.Length * samples];
        isPresent = new bool[gathers.Length];
        for (int i = 0; i < gathers.Length; i++)
        {
            GprGather gather = gathers[i];
            int[] matches = [.. Enumerable.Range(0, gather.Fold)
                .Where(trace => Math.Round(gather.Offsets[trace], OffsetDecimals) == offset)];
            isPresent[i] = matches.Length > 0;
            foreach (int trace in matches)
            {
                Kernel.AddScaled(data.Row(i, samples), gather.Section.Trace(trace), 1f / matches.Length);
            }
        }

        return data;
    }

    private static void AddUnstretched(
        GprProfile image, bool[] isPresent, GprVelocityModel rms, double offset, float[] sums, float[] folds)
    {
        float[] velocities = new float[image.SampleCount];
        foreach (int trace in Enumerable.Range(0, image.TraceCount).Where(trace => isPresent[trace]))
        {
            VelocityGrid.Column(rms, image.Table.Positions![trace], image.Axis, velocities);
            for (int i = 0, at = trace * velocities.Length; i < velocities.Length; i++, at++)
            {
                double vertical = image.Axis[i], across = offset / velocities[i],
                    time = Math.Sqrt((vertical * vertical) + (across * across));
                if (time <= (1 + NormalMoveout.DefaultStretch) * vertical && time <= image.Axis.Last)
                {
                    sums[at] += image.Data[at];
                    folds[at]++;
                }
            }
        }
    }
}
