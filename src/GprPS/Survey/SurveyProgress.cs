using System.Diagnostics;

namespace GprPS.Commands;

/// <summary>The progress bar of a survey: lines done, and the time left.</summary>
internal sealed class SurveyProgress(Cmdlet cmdlet, string survey, int total)
{
    // Drawing the bar takes longer than checking an unchanged line does.
    private const int QuietMilliseconds = 250;

    private readonly Stopwatch clock = Stopwatch.StartNew();
    private long nextUpdate;
    private int done;

    public void Advance()
    {
        done++;
        Show();
    }

    public void Show()
    {
        if (clock.ElapsedMilliseconds >= nextUpdate && done < total)
        {
            nextUpdate = clock.ElapsedMilliseconds + QuietMilliseconds;
            ProgressRecord record = Record();
            record.PercentComplete = (int)(100L * done / total);
            record.SecondsRemaining = done == 0 ? -1 : (int)(clock.Elapsed.TotalSeconds * (total - done) / done);
            cmdlet.WriteProgress(record);
        }
    }

    public void Complete()
    {
        ProgressRecord record = Record();
        record.RecordType = ProgressRecordType.Completed;
        cmdlet.WriteProgress(record);
    }

    private ProgressRecord Record() =>
        new(GetHashCode() & int.MaxValue, $"Surveying {survey}", InvariantText.Of($"{done} of {total} lines"));
}
