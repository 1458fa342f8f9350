namespace GprPS.Rendering;

/// <summary>Finds the trace at a position, on a line whose positions may come in any order.</summary>
internal sealed class TraceFinder(double[] positions)
{
    private readonly Lazy<(double[] Positions, int[] Traces)> sorted = new(() =>
    {
        double[] places = [.. positions];
        int[] order = [.. Enumerable.Range(0, places.Length)];
        Array.Sort(places, order);
        return (places, order);
    });

    public Extent Along { get; } = Extent.Of(positions);

    public int Nearest(double position) => sorted.Value.Traces[Bracket.Find(sorted.Value.Positions, position).Nearest];
}
