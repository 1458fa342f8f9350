namespace GprPS.Core.Interpretation;

/// <summary>A peak or a trough of one column. A long line has millions, so each is packed into eight bytes.</summary>
internal readonly struct Lobe(double time, double level, double evidence, bool isPeak)
{
    private const float StepsPerNeper = 512;

    private readonly short level = (short)Math.Round(StepsPerNeper * level);

    // Its last bit says whether the lobe is a peak.
    private readonly short evidence = (short)((2 * (int)Math.Round(StepsPerNeper * evidence)) + (isPeak ? 1 : 0));

    /// <summary>In periods after the surface.</summary>
    public float Time { get; } = (float)time;

    /// <summary>ln(envelope over that of its surroundings).</summary>
    public float Level => level / StepsPerNeper;

    /// <summary>Above 0 where it is more likely a reflector than clutter, in nepers.</summary>
    public float Evidence => (evidence >> 1) / StepsPerNeper;

    /// <summary>False for a trough.</summary>
    public bool IsPeak => (evidence & 1) == 1;
}
