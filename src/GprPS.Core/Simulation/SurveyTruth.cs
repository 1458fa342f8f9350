namespace GprPS.Core.Simulation;

/// <summary>The true answer for a synthetic survey, as stored in truth.json. Units are m, ns, m/ns and MHz.</summary>
internal sealed record SurveyTruth(string Kind, int Seed, double AntennaMHz, double WaveletCentre, IReadOnlyList<double> ReceiverDelays, IReadOnlyList<LineTruth> Lines)
{
    /// <summary>The version of the stored format.</summary>
    public int Version { get; } = 1;
}

/// <summary>What lies under one line, and where its antenna stood still.</summary>
internal sealed record LineTruth(
    string Name,
    double Length,
    double AntennaSeparation,
    IReadOnlyList<TargetTruth> Targets,
    IReadOnlyList<ReflectionTruth> Reflections,
    IReadOnlyList<StopTruth> Stops);

/// <summary>The top of a pipe or bar. Its time is two-way and vertical, from the centre of the emitted wavelet.</summary>
internal sealed record TargetTruth(double Position, double Depth, double Time, double RmsVelocity, double Radius);

/// <summary>A point on the floor of a layer, timed as a target is.</summary>
internal sealed record ReflectionTruth(double Position, double Depth, double Time, double RmsVelocity);

/// <summary>The first and last trace of a pause, counted from 0.</summary>
internal sealed record StopTruth(int FirstTrace, int LastTrace);
