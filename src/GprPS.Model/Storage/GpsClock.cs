namespace GprPS;

/// <summary>When traces were recorded, by the line's GPS log.</summary>
/// <param name="Traces">The source indexes that have a fix: at least two, rising.</param>
/// <param name="Seconds">The time of each in UTC, from the midnight before the first.</param>
internal sealed record GpsClock(int[] Traces, double[] Seconds);
