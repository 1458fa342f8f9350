namespace GprPS.Core.Velocity;

/// <summary>The local coherence and slope of a profile, as two profiles.</summary>
internal static class CoherenceSections
{
    public static GprProfile[] Of(GprProfile profile, StepContext context, double? window = null, double? width = null)
    {
        Step step = context.Begin("Get-GprCoherence", profile);
        double period = EchoBand.Period(step, profile);
        var analysis = new LocalCoherence(profile.Data, profile.Axis, step.RequireEvenSpacing(profile), period, window, width);
        var (coherence, slope) = analysis.Measure(context);
        Provenance provenance = step.With("Window", analysis.Window).With("Width", analysis.Width).Record(profile.Provenance);
        GprProfile Section(float[] values, string suffix, string quantity) =>
            profile.With(values, header: profile.Header with { Name = $"{profile.Name}.{suffix}", Quantity = quantity }, provenance: provenance);
        return [Section(coherence, "coherence", "Coherence"), Section(slope, "slope", "Slope (ns/m)")];
    }
}
