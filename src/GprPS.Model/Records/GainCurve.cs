namespace GprPS;

/// <summary>The factor by which a gain multiplied each sample of every trace.</summary>
internal sealed record GainCurve(float[] Factors)
{
    public bool Equals(GainCurve? other) => other is not null && Factors.SequenceEqual(other.Factors);

    public override int GetHashCode() => Factors.Length;
}
