using GprPS.Core.Interpretation;

namespace GprPS.Rendering;

/// <summary>
/// The targets and layers that a user asks to have drawn. It says when they do not fit the radargrams.
/// </summary>
internal sealed class GivenMarks(GprTarget[] targets, GprLayer[] layers)
{
    private bool hasTargets = targets.Length == 0, hasLayers = layers.Length == 0;

    public IReadOnlyList<IOverlay> Overlays { get; } = [new LayerOverlay(layers), new TargetOverlay(targets)];

    public void Check(object item, StepContext context)
    {
        if (item is not GprProfile profile)
        {
            return;
        }

        bool isTargeted = targets.Any(target => target.Line == profile.Line && target.Channel == profile.Channel);
        GprLayer? layer = Array.Find(layers, layer => layer.Line == profile.Line && layer.Channel == profile.Channel);
        (hasTargets, hasLayers) = (hasTargets || isTargeted, hasLayers || layer is not null);
        if ((isTargeted || layer is not null) && DepthScale.LacksTimeZero(profile))
        {
            context.Warn(
                NoticeKinds.UnsuitedInput,
                profile.Subject,
                "Its time zero has not been set, so marks that were found after setting it are drawn too high. "
                + "Draw the line that was searched.");
        }

        if (layer is not null && profile.Table.Positions is { } positions
            && IsWalkedBack(profile.Table, positions) != IsWalkedBack(layer.Table, layer.Table.Positions!))
        {
            context.Warn(
                NoticeKinds.UnsuitedInput,
                profile.Subject,
                "It runs the other way than when its layers were traced, so they are drawn mirrored. "
                + "Draw the line that was traced.");
        }
    }

    public void WarnIfUnused(StepContext context)
    {
        foreach (string name in new[] { hasTargets ? null : "-Target", hasLayers ? null : "-Layer" }.OfType<string>())
        {
            context.Warn(
                NoticeKinds.NoEffect, null, $"{name} marks nothing: no radargram was drawn of its lines and channels.");
        }
    }

    private static bool IsWalkedBack(TraceTable table, double[] positions) =>
        table.SourceIndexes[^1] < table.SourceIndexes[0] != positions[^1] < positions[0];
}
