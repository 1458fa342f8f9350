using GprPS.Core.Interpretation;
using GprPS.Survey.Report;

namespace GprPS.Survey.Results;

/// <summary>The report's opening sentence on how deep the signal of the searched lines reaches.</summary>
internal sealed class ReachSummary(SearchedLine[] lines) : IReportSection
{
    public void Write(ReportContext context, Document document)
    {
        SearchedLine[] known =
            [.. lines.Where(line => Reach(line)?.Depth is not null).OrderBy(line => Reach(line)!.Depth)];
        string unknown = known.Length == lines.Length ? "" : InvariantText.Of(
            $"On {lines.Length - known.Length} of {Text.Count(lines.Length, "line")} it is unknown how deep the signal "
            + $"reaches, so there finding no target proves nothing at any depth.");
        document.Findings.Add($"{(known.Length > 0 ? Range(context, known) : "")}{unknown}");
    }

    private static Text Range(ReportContext context, SearchedLine[] known)
    {
        var (least, most) = (Reach(known[0])!.Depth!.Value, Reach(known[^1])!.Depth!.Value);
        LengthUnit down = context.Down([most]);
        bool isEven = down.Number(least, LengthUnit.Centimetre) == down.Number(most, LengthUnit.Centimetre);
        int assumed = known.Count(line => Reach(line)!.Source == ReachVelocity.Assumed);
        string velocity = assumed == 0 ? "" : InvariantText.Of(
            $"For {assumed} of these depths the velocity is assumed, so as to err on the shallow side. ");
        return $"{Phrase.Strong($"The signal reaches about {down.Span(least, most, LengthUnit.Centimetre)} deep")}"
            + $"{(isEven ? "" : Text.Of($", least on {LineText.Link(known[0].Record)}"))}. "
            + $"Below that, finding no target proves nothing. {velocity}";
    }

    private static SignalReach? Reach(SearchedLine line) => line.Record.Result?.Reach;
}
