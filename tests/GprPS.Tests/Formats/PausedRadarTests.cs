using GprPS.Core.Formats;
using GprPS.Core.Geometry;
using static GprPS.Tests.Formats.InstrumentFiles;

namespace GprPS.Tests.Formats;

/// <summary>
/// A walk north at 1 m/s, with 20 traces and one fix a second. A plan has a letter for each second: w walks, s stands
/// with the radar on, p stands with it paused, and a walks on after the radar's file has ended.
/// </summary>
public sealed class PausedRadarTests : FormatTests
{
    private const int Rate = 20;
    private const double MetresPerMinute = 1852.7;

    [SkippableFact]
    public void The_paused_line_keeps_its_traces_and_its_length()
    {
        var answer = TestData.Json("faults/answers.json").GetProperty("paused");
        GprProfile line = StaticRemoval.Apply(Files.Read(TestData.PathOf("faults/paused.DZT")), Files.Messages.Context);
        Assert.Equal(answer.GetProperty("traces").GetInt32(), line.TraceCount);
        Assert.Equal(answer.GetProperty("length").GetDouble(), line.Positions[^1], 0.02);
        Assert.Contains("paused at trace 100", Assert.Single(Warnings));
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

    [Fact]
    public void A_stop_that_may_be_a_pause_is_reported()
    {
        Read("wwwwwpppppwwwwwssssswwwww", ".DZT", 0, hasFeatures: false, out _);
        Assert.Contains(Warnings, warning => warning.Contains("do not show whether the radar was paused"));
    }

    private static void AssertPlaced(GprProfile line, double[] places) =>
        Assert.All(line.Traces, trace =>
            Assert.Equal(places[trace.Index], (trace.Latitude.Value - 46.5) * 60 * MetresPerMinute, 0.25));

    private GprProfile Read(string plan, string extension, double jitter, bool hasFeatures, out double[] places)
    {
        var random = new Random(3);
        double Walked(int second) => plan.Take(second).Count(letter => letter is 'w' or 'a');
        double[] along = places =
        [
            .. Enumerable.Range(0, plan.Length).Where(second => plan[second] is 'w' or 's')
                .SelectMany(second => Enumerable.Range(0, Rate)
                    .Select(k => Walked(second) + (plan[second] == 'w' ? (double)k / Rate : 0))),
        ];
        double Echo(int trace, double time) =>
            hasFeatures ? Profiles.Ricker(time - 12 - (4 * Math.Sin(1.7 * along[trace]))) : 0;
        GprProfile traces = Profiles.From(
            (i, t) => Math.Round(8000 * (Profiles.Ricker(t - 3) + Echo(i, t) + (0.01 * random.Gaussian()))),
                along.Length, 128, 0.2, null);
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
            new ProfileExport(traces.With(header: traces.Header with { TracesPerSecond = Rate }), path)
                .Write(StepContext.Silent);
        }

        string Row(int second)
        {
            double minutes = 30 + ((Walked(second) + (jitter * random.Gaussian())) / MetresPerMinute);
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
}
