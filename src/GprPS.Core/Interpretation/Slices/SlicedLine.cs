using GprPS.Core.Geometry;
using GprPS.Core.Signal;

namespace GprPS.Core.Interpretation;

/// <summary>
/// One line, reduced to the mean envelope of each trace in each slice, so that its samples need not be kept.
/// </summary>
internal sealed class SlicedLine
{
    private readonly float[] means;

    /// <summary>Slice k reaches from k to k + 1 times the thickness, counted downwards.</summary>
    public SlicedLine(GprProfile profile, int row, double thickness, StepContext context)
    {
        (Name, Subject, Row) = (profile.Line, profile.Subject, row);
        (IsSideBySide, IsInSwath) = (profile.Header.IsSideBySide, profile.Header.ArrayOffset is not null);
        (GpsGrade, IsMarkedOut) = (profile.Header.GpsGrade, profile.Header.PlaneSource == PlaneSource.MarkedOut);
        profile = BlankTraces.Mark(profile);
        (Table, HasLostEnds) = (profile.Table, Zigzag.HasLostEnds(profile));
        double down = profile.Domain == GprDomain.Elevation ? -1 : 1;
        int[] sliceOf = [.. profile.Axis.ToArray().Select(value => (int)Math.Floor((down * value / thickness) + 1e-6))];

        // What precedes time zero is not in the ground.
        FirstSlice = profile.Domain == GprDomain.Elevation ? sliceOf.Min() : Math.Max(0, sliceOf.Min());
        SliceCount = Math.Max(0, sliceOf.Max() - FirstSlice + 1);
        float[] envelope = profile.Header.Quantity is null
            ? Envelope.Of(profile.Data, profile.SampleCount, context)
            : profile.Data;
        means = new float[profile.TraceCount * SliceCount];
        context.ForTraces(profile.TraceCount, profile.SampleCount, (first, end) =>
        {
            for (int trace = first; trace < end; trace++)
            {
                Reduce(
                    envelope.Row(trace, profile.SampleCount),
                    LiveSamples(profile, trace),
                    sliceOf,
                    means.Row(trace, SliceCount));
            }
        });
    }

    /// <summary>A line that is only to be placed, and has no slices.</summary>
    public SlicedLine(string name, int row, LineCourse course)
    {
        (Name, Subject, Row, Table, means) = (name, name, row, course.Table, []);
        (IsSideBySide, IsInSwath, HasLostEnds) = (course.IsSideBySide, course.IsInSwath, course.HasLostEnds);
        (GpsGrade, IsMarkedOut) = (course.GpsGrade, course.IsMarkedOut);
    }

    public string Name { get; }

    public string Subject { get; }

    /// <summary>Its place among parallel lines, from 0. The channels of an array share the row of their swath.</summary>
    public int Row { get; }

    public bool IsSideBySide { get; }

    /// <summary>Whether it is a channel of an array, whose X and Y hold only within its swath.</summary>
    public bool IsInSwath { get; }

    public bool IsInSitePlane => !IsInSwath && Table is { X: { } x, Y: not null } && x.Any(double.IsFinite);

    /// <inheritdoc cref="LineCourse.IsMarkedOut"/>
    public bool IsMarkedOut { get; }

    /// <inheritdoc cref="ProfileHeader.GpsGrade"/>
    public GpsGrade? GpsGrade { get; }

    public TraceTable Table { get; }

    public bool HasLostEnds { get; }

    public int FirstSlice { get; }

    public int SliceCount { get; }

    /// <summary>The mean over a run of traces; NaN where none of them has data.</summary>
    public float Mean(int slice, int firstTrace, int traceCount)
    {
        int k = slice - FirstSlice, count = 0;
        double sum = 0;
        for (int trace = firstTrace; k >= 0 && k < SliceCount && trace < firstTrace + traceCount; trace++)
        {
            if (means[(trace * SliceCount) + k] is var value && !float.IsNaN(value))
            {
                sum += value;
                count++;
            }
        }

        return (float)(sum / count);
    }

    // Depth conversion leaves zeros above the ground and below the record. In time only a whole trace is empty.
    private static (int First, int End) LiveSamples(GprProfile profile, int trace)
    {
        ReadOnlySpan<float> samples = profile.Trace(trace);
        int first = 0, end = profile.IsBlank(trace) ? 0 : samples.Length;
        while (first < end && samples[first] == 0)
        {
            first++;
        }

        while (end > first && samples[end - 1] == 0)
        {
            end--;
        }

        return profile.Domain == GprDomain.Time && first < end ? (0, samples.Length) : (first, end);
    }

    private void Reduce(ReadOnlySpan<float> envelope, (int First, int End) live, int[] sliceOf, Span<float> result)
    {
        result.Fill(float.NaN);
        for (int start = live.First, end = start; start < live.End; start = end)
        {
            double sum = 0;
            for (; end < live.End && sliceOf[end] == sliceOf[start]; end++)
            {
                sum += Math.Abs(envelope[end]);
            }

            if (sliceOf[start] >= FirstSlice)
            {
                result[sliceOf[start] - FirstSlice] = (float)(sum / (end - start));
            }
        }
    }
}
