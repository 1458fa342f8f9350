namespace GprPS.Core.Interpretation;

/// <summary>A target that may be a bar of a mat, at its place in the plan, in m.</summary>
internal sealed record Bar(GprTarget Target, double X, double Y);

/// <summary>One line of a grid, as the search for mats needs it.</summary>
/// <param name="Title">How messages name it.</param>
/// <param name="Instrument">Echoes compare only within one.</param>
/// <param name="DirectWave">Its strength in the unit of the targets' amplitudes; null if it was not measured.</param>
/// <param name="Targets">In any order.</param>
internal sealed record MatLine(string Title, Instrument? Instrument, double? DirectWave, IReadOnlyList<Bar> Targets)
{
    /// <summary>With what the search for these targets knew of their line.</summary>
    public static MatLine Of(string title, Bar[] targets)
    {
        TargetEvidence? search = targets.Select(bar => TargetSource.Of(bar.Target)).OfType<TargetSource>()
            .FirstOrDefault()?.Search;
        return new(title, search?.Instrument, search?.Echoes.DirectWave, targets);
    }
}
