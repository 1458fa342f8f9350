using GprPS.Core.Formats;
using GprPS.Core.Geometry;
using static GprPS.Tests.Formats.InstrumentFiles;

namespace GprPS.Tests.Formats;

/// <summary>
/// A walk north at 1 m/s, with 20 traces and one fix a second. A plan has a letter for each second: w walks, s stands
/// with the radar on, p stands with it paused, a walks on after the radar's file has ended, and f walks while the GPS
/// is frozen.
/// </summary>
public sealed class PausedRadarTests : FormatTests
{
    private const int Rate = 20;
    private const double MetresPerMinute = 1852.7;

    private static readonly Dictionary<string, Recorder> Troubles = new()
    {
        ["noise"] = new(Noise: 0.4),
        ["faint ground"] = new(Echo: 0.025),
        ["sway"] = new(Sway: 0.02),
    };

    public static TheoryData<string, string> HardStops =>
        WithEachTrouble("wwwwwsssssswwwwwwwpppppp", "wwwwwsssssswwwwwwwaaaaaa", "ssssswwwwwwwwwwaaaaa");

    public static TheoryData<string, string> HardPauses =>
        WithEachTrouble("wwwwwpppppwwwwwwwaaaaa", "wwwwwsssppppppssswwwwww", "wwwwwpppppwwwwwwwssssss");

    [SkippableFact]
    public void The_paused_line_keeps_its_traces_and_its_length()
    {
        var answer = TestData.Json("faults/answers.json").GetProperty("paused");
        GprProfile line = StaticRemoval.Apply(Files.Read(TestData.PathOf("faults/paused.DZT")), Files.Messages.Context);
        Assert.Equal(answer.GetProperty("traces").GetInt32(), line.TraceCount);
        Assert.Equal(answer.GetProperty("length").GetDouble(), line.Positions[^1], 0.02);
        Assert.Contains("paused at trace 100", Assert.Single(Warnings));
        Assert.Contains("places after trace 100 by up to 5.0 m", Warnings[0]);
    }

    [Theory]
    [InlineData("wwwwwpppppwwwww", ".DZT", 0, true)]
    [InlineData("wwwwwpppppwwwww", ".DZT", 0, false)]
    [InlineData("wwwwwpppppwwwww", ".DT1", 0, true)]
    [InlineData("wwwwwpppppwwwww", ".rd3", 0, true)]
    [InlineData("wwwwwppppwwwwwwppppppppwwwwwwpppwwww", ".DZT", 0, true)]
    [InlineData("wwwwwppppwwwwwwppppppppwwwwwwpppwwww", ".DZT", 0.02, true)]
    [InlineData("wwwwwppppwwwwwwppppppppwwwwwwpppwwww", ".DZT", 0.02, false)]
    [InlineData("wwwwwssssswwwwwpppppwwwww", ".DZT", 0.02, true)]
    [InlineData("wwwwwpppppwwwwwssssswwwww", ".DZT", 0.02, true)]
    [InlineData("wwwwwsssppppppsswwwwww", ".DZT", 0.02, true)]
    [InlineData("ppppwwwwwwwwww", ".DZT", 0, true)]
    [InlineData("wwwwwpppppwwwwwpppp", ".DZT", 0, true)]
    [InlineData("wwwwwpppppwwwwwwwaaaaa", ".DZT", 0, true)]
    public void Every_trace_lies_where_it_was_recorded(string plan, string extension, double jitter, bool hasFeatures)
    {
        GprProfile line = Read(plan, extension, jitter, hasFeatures, out double[] places);
        AssertPlaced(line, places);
        Assert.Contains(Warnings, warning => warning.Contains("seems to have been paused"));

        GprProfile moving = StaticRemoval.Apply(line, StepContext.Silent);
        int walked = plan.Count(second => second == 'w');
        Assert.InRange(moving.TraceCount, (Rate * walked) - 4, (Rate * walked) + 4);
        Assert.Equal(walked, moving.Positions[^1], 0.25);
    }

    [Theory]
    [InlineData("wwwwwssssswwwwwaaaaa")]
    [InlineData("wwwwwssssswwwwwaa")]
    [InlineData("wwwwwwwwwwppppp")]
    public void A_log_that_only_outlasts_the_radar_has_no_pause(string plan)
    {
        AssertPlaced(Read(plan, ".DZT", 0.02, hasFeatures: true, out double[] places), places);
        Assert.Contains("goes on for", Assert.Single(Warnings));
    }

    [Theory]
    [MemberData(nameof(HardStops))]
    public void A_recorded_stop_is_no_pause_however_long_the_log_goes_on(string plan, string trouble)
    {
        GprProfile line = Read(plan, ".DZT", 0.02, hasFeatures: true, out double[] places, Troubles[trouble]);
        AssertPlaced(line, places);
        Assert.Contains("goes on for", Assert.Single(Warnings));
        Assert.Equal(plan.Count(second => second == 'w'), StaticRemoval.Apply(line, StepContext.Silent).Positions[^1], 0.25);
    }

    [Theory]
    [MemberData(nameof(HardPauses))]
    public void Stacked_traces_show_a_pause_that_the_length_of_the_log_does_not(string plan, string trouble)
    {
        Recorder milder = Troubles[trouble] with { Noise = Troubles[trouble].Noise / 2 };
        GprProfile line = Read(plan, ".DZT", 0.02, hasFeatures: true, out double[] places, milder);
        AssertPlaced(line, places);
        Assert.Null(line.Header.UndecidedStop);
    }

    [Theory]
    [MemberData(nameof(HardPauses))]
    public void A_pause_that_is_hard_to_see_costs_no_ground(string plan, string trouble)
    {
        GprProfile line = Read(plan, ".DZT", 0.02, hasFeatures: true, out double[] places, Troubles[trouble]);
        double[] kept = [.. StaticRemoval.Apply(line, StepContext.Silent).Table.SourceIndexes.Select(trace => places[trace])];
        Assert.InRange(kept.Zip(kept.Skip(1), (one, next) => next - one).Max(), 0, 0.25);
        Assert.Equal(places[^1], kept[^1], 0.25);
    }

    [Fact]
    public void A_pause_that_only_the_log_shows_is_said_to_rest_on_it()
    {
        Read("wwwwwpppppwwwww", ".DZT", 0, hasFeatures: false, out _);
        Assert.Contains("Only the log's length shows this", Assert.Single(Warnings));
    }

    [Fact]
    public void A_log_that_stands_after_the_radar_has_ended_proves_no_pause() =>
        AssertPlaced(Read("wwwwwssssswwwwwwwppppp", ".DZT", 0.02, hasFeatures: false, out double[] places), places);

    [Theory]
    [InlineData("wwwwwpppppwwwwwssssswwwww", GprStaticMethod.Speed)]
    [InlineData("wwwwwpppppwwwwwwwaaaaa", GprStaticMethod.Speed)]
    [InlineData("wwwwwpppppwwwwwwwaaaaa", GprStaticMethod.Slope)]
    [InlineData("wwwwwssspppppssswwwww", GprStaticMethod.Speed)]
    public void A_stop_that_may_be_a_pause_is_flagged_and_costs_no_trace(string plan, GprStaticMethod method)
    {
        GprProfile line = Read(plan, ".DZT", 0, hasFeatures: false, out double[] places);
        Assert.Contains(Warnings, warning => warning.Contains("do not show whether the radar was paused"));
        Assert.Contains(line.Provenance.Notices, notice => notice.Kind == NoticeKinds.GpsGaps);

        GprProfile stored = Stored(line, ".npz");
        Warnings.Clear();
        Assert.Equal(places.Length, StaticRemoval.Apply(stored, Files.Messages.Context, method).TraceCount);
        Assert.Contains("were kept", Assert.Single(Warnings));
    }

    [Theory]
    [InlineData("wwwwwpppppwwwww", true)]
    [InlineData("wwwwwpppppwwwww", false)]
    [InlineData("wwwwwpppppwwwwwwwaaaaa", false)]
    public void A_wheel_shows_a_pause(string plan, bool hasFeatures)
    {
        AssertPlaced(Read(plan, ".DZT", 0.02, hasFeatures, out double[] places, new(HasWheel: true)), places);
        Assert.Contains(Warnings, warning => warning.Contains("seems to have been paused"));
    }

    [Theory]
    [InlineData("wwwwwfffffwwwwwaaaaa", false)]
    [InlineData("wwwwwssssswwwwwaaaaa", true)]
    public void A_frozen_receiver_or_a_step_that_no_wheel_measured_is_no_pause(string plan, bool hasFeatures)
    {
        GprProfile line = Read(plan, ".DZT", 0, hasFeatures, out double[] places, new(HasWheel: true));
        Assert.Equal(places[^1], (line.Traces[^1].Latitude.Value - 46.5) * 60 * MetresPerMinute, 0.25);
        Assert.DoesNotContain(Warnings, warning => warning.Contains("paused"));
    }

    private static TheoryData<string, string> WithEachTrouble(params string[] plans)
    {
        var data = new TheoryData<string, string>();
        Array.ForEach(plans, plan => Troubles.Keys.ToList().ForEach(trouble => data.Add(plan, trouble)));
        return data;
    }

    private static void AssertPlaced(GprProfile line, double[] places) =>
        Assert.All(line.Traces, trace =>
            Assert.Equal(places[trace.Index], (trace.Latitude.Value - 46.5) * 60 * MetresPerMinute, 0.25));

    private GprProfile Read(
        string plan, string extension, double jitter, bool hasFeatures, out double[] places, Recorder recorder = null)
    {
        recorder ??= new();
        var random = new Random(3);
        double Walked(int second) => plan.Take(second).Count(letter => letter is 'w' or 'a' or 'f');
        double[] along = places =
        [
            .. Enumerable.Range(0, plan.Length).Where(second => plan[second] is 'w' or 's' or 'f')
                .SelectMany(second => Enumerable.Range(0, Rate)
                    .Select(k => Walked(second) + (plan[second] != 's' ? (double)k / Rate : 0))),
        ];
        double Place(int trace) => along[trace] + (recorder.Sway * Math.Sin(2.5 * trace / Rate));
        double Echo(int trace, double time) =>
            hasFeatures ? recorder.Echo * Profiles.Ricker(time - 12 - (4 * Math.Sin(1.7 * Place(trace)))) : 0;
        GprProfile traces = Profiles.From(
            (i, t) => Math.Round(8000 * (Profiles.Ricker(t - 3) + Echo(i, t) + (recorder.Noise * random.Gaussian()))),
                along.Length, 128, 0.2, recorder.HasWheel ? 1.0 / Rate : null);
        string path = Path.Combine(Files.Root, "a" + extension);
        if (extension == ".rd3")
        {
            Files.Add("a.rd3", [.. traces.Data.SelectMany(sample => BitConverter.GetBytes((short)sample))]);
            Files.Add(
                "a.rad",
                "SAMPLES:128\nFREQUENCY:5000\nTIME FLAG:1\nDISTANCE FLAG:0\nTIME INTERVAL:0.05\nANTENNAS:400\n");
        }
        else
        {
            var header = traces.Header with { TracesPerSecond = recorder.HasWheel ? null : Rate };
            new ProfileExport(traces.With(header: header), path).Write(StepContext.Silent);
        }

        string Row(int second)
        {
            int seen = second < plan.Length && plan[second] == 'f' ? plan.IndexOf('f') : second;
            double minutes = 30 + ((Walked(seen) + (jitter * random.Gaussian())) / MetresPerMinute);
            return extension switch
            {
                ".DZT" => $"$GSSIS,{Rate * second},-1\r\n{Gga(minutes, $"1200{second:00}")}",
                ".DT1" => $"Trace #{(Rate * second) + 1} at position 0\r\n{Gga(minutes, $"1200{second:00}")}",
                _ => FormattableString.Invariant(
                    $"{(Rate * second) + 1}\t2024-06-11\t12:00:{second:00}\t{46 + (minutes / 60):F9}\tN\t6.6\tW\t400\tM\t1\n"),
            };
        }

        string log = extension == ".DZT" ? "a.DZG" : extension == ".DT1" ? "a.GPS" : "a.cor";
        Files.Add(log, string.Concat(Enumerable.Range(0, plan.Length + 1).Select(Row)));
        return Files.Read(path);
    }

    /// <summary>The echo and the noise as shares of the direct wave, and the sway of the handle in m.</summary>
    private sealed record Recorder(double Echo = 1, double Noise = 0.01, double Sway = 0, bool HasWheel = false);
}
