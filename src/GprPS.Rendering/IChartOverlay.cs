namespace GprPS.Rendering;

/// <summary>An overlay that also has a chart, which stands below the radargram on the same positions.</summary>
internal interface IChartOverlay : IOverlay
{
    /// <summary>The chart's upright axis; null when it has nothing of this profile.</summary>
    Axis? ChartAxis(GprProfile profile, GprUnit unit);

    void DrawChart(Plot chart, GprProfile profile, bool isByTrace);
}
