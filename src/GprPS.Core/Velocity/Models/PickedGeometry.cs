namespace GprPS.Core.Velocity;

/// <summary>Tells from the steps behind each whether a model's positions are still those of a profile.</summary>
internal static class PickedGeometry
{
    // A model that changes by less along the line serves either way round.
    private const double LeastLateralChange = 0.01;

    public static void Check(Step step, GprProfile profile, GprVelocityModel model)
    {
        Moves picked = Moves.Of(model.Provenance), present = Moves.Of(profile.Provenance);
        if (picked.Matches(present) || !VariesAlongLine(model))
        {
            return;
        }

        // Only these hand the steps of the line on to a model.
        if (model.Provenance.Facts.Any(facts => facts.PicksVelocity || facts.Migrates))
        {
            step.Warn(
                NoticeKinds.UncertainVelocity,
                $"The velocities change along the line and were measured with its positions {picked}, but this "
                + $"profile has them {present}. "
                + $"They may land in the wrong places: set the geometry first, then measure the velocities again.");
        }
        else
        {
            step.Note($"The model's positions are taken to be those of the line {present}.");
        }
    }

    private static bool VariesAlongLine(GprVelocityModel model) => model.Values
        .Where((value, i) => Math.Abs((value / model.Values[i % model.TimeKnots.Length]) - 1) > LeastLateralChange).Any();

    /// <summary>What has moved the traces since they were recorded. Lengths are in m.</summary>
    private sealed record Moves((double From, double To)[] Cuts, double? Spacing, double? MarkSpacing, bool IsReversed)
    {
        // Files of release 1 hold these values to seven digits.
        private const double SameValue = 1e-6;

        private IEnumerable<double> Values =>
            Cuts.SelectMany(cut => new[] { cut.From, cut.To }).Concat([Spacing ?? 0, MarkSpacing ?? 0]);

        public static Moves Of(Provenance provenance)
        {
            StepFacts[] steps = [.. provenance.Facts];
            StepFacts? spaced = steps.LastOrDefault(facts => (facts.DeclaredSpacing ?? facts.MarkSpacing) is not null);

            // A cut moves no trace, but it moves the ends from which a later reversal or spacing counts.
            int lastMove = Array.FindLastIndex(
                steps, facts => facts.Reverses || (facts.DeclaredSpacing ?? facts.MarkSpacing) is not null);
            return new(
                [.. steps.Take(lastMove).Select(facts => facts.Cut).OfType<(double, double)>()],
                spaced?.DeclaredSpacing,
                spaced?.MarkSpacing,
                steps.Count(facts => facts.Reverses) % 2 == 1);
        }

        public bool Matches(Moves other) => IsReversed == other.IsReversed && Cuts.Length == other.Cuts.Length
            && Values.Zip(other.Values, (own, others) => Math.Abs(own - others) <= SameValue * Math.Abs(own))
                .All(isSame => isSame);

        public override string ToString()
        {
            string?[] moves =
            [
                .. Cuts.Select(cut => InvariantText.Of($"cut to {cut.From:G7},{cut.To:G7} m")),
                Spacing is null ? null : InvariantText.Of($"respaced to {Spacing:G7} m"),
                MarkSpacing is null ? null : InvariantText.Of($"placed by marks {MarkSpacing:G7} m apart"),
                IsReversed ? "reversed" : null,
            ];
            return moves.All(move => move is null) ? "as recorded" : string.Join(" and ", moves.OfType<string>());
        }
    }
}
