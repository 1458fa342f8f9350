using GprPS.Core.Hyperbolas;
using GprPS.Core.Simulation;
using static GprPS.Tests.Interpretation.Echoes;

namespace GprPS.Tests.Hyperbolas;

public class DetectorTests
{
    private static readonly StepContext Silent = StepContext.Silent;

    [Fact]
    public void The_marks_do_not_depend_on_the_tiles()
    {
        var pipes = Enumerable.Range(0, 20).Select(k => Pipe(1 + (1.13 * k), 0.4 + (k % 4 * 0.3)));
        var line = new EchoLine(Line(Sum([.. pipes, Layer(12, 0.3)]), noise: 0.1, traces: 600), Spacing);

        List<Mark> whole = Detector.Find(line, new(2.4, 0), Silent, tileWidth: 1024);

        Assert.Equal(20, whole.Count(mark => mark.Confidence >= Mark.Likely));
        Assert.Equal(whole, Detector.Find(line, new(2.4, 0), Silent, tileWidth: 32));
        Assert.Equal(whole, Detector.Find(line, new(2.4, 0), Silent, tileWidth: 224));
    }

#if NET
    // The last lies on the seam between two bands of rows.
    [Theory]
    [InlineData(0.1, 5)]
    [InlineData(0.168, 12)]
    [InlineData(0.1, 11.3)]
    public void A_pipe_far_below_the_first_periods_is_found(double velocity, double depth)
    {
        var (pipe, random) = (Pipe(8, depth, velocity), new Random(1));
        GprProfile profile = Profiles.From(
            (trace, time) => pipe(trace * Spacing, time) + (0.1 * random.Gaussian()), 400, 1400, 0.2, Spacing);

        Mark mark = Assert.Single(Likely(profile));

        Assert.Equal(8, mark.Position, 0.1);
        Assert.Equal(2 * depth / velocity, mark.Time, 1.0);
    }
#endif

    [Theory]
    [InlineData(1e9)]
    [InlineData(3e37)]
    public void A_spike_hides_no_pipe(double height)
    {
        GprProfile profile = Line(Pipe(4, 0.5), noise: 0.02);
        profile.Data[(60 * profile.SampleCount) + 170] = (float)height;

        Assert.Contains(Likely(profile), mark => Math.Abs(mark.Position - 4) < 0.05);
    }

    // A wavelength is 0.25 m. The gaps of such a mat look like hyperbolas once its level part is gone.
    [Theory]
    [InlineData(0.3)]
    [InlineData(0.45)]
    public void The_bars_of_a_dense_mat_are_marked_and_not_its_gaps(double pitch)
    {
        double[] bars = [.. Enumerable.Range(0, (int)(6.5 / pitch)).Select(k => 0.8 + (k * pitch))];

        Mark[] marks =
            Likely(Line(Sum([.. bars.Select(x => Pipe(x, 0.18)), (_, t) => 3 * Profiles.Ricker(t - 0.5)]), 0.03));

        Assert.Equal(bars.Length, marks.Length);
        Assert.All(marks.Zip(bars, (mark, bar) => mark.Position - bar), miss => Assert.Equal(0, miss, 0.04));
    }

    // The dominant period of a Ricker wavelet, 2.5 ns here, lies a little under that of its peak frequency.
    [Theory]
    [InlineData(1.3, 0)]
    [InlineData(2.5, 0)]
    [InlineData(3.8, 0)]
    [InlineData(2.5, 0.15)]
    public void The_period_is_that_of_the_echoes_whatever_the_antenna_or_the_gain(double nominal, double gain)
    {
        var pipes = Sum(Pipe(2, 1.2, 0.07), Pipe(6, 0.9));
        var line = new EchoLine(Line((x, time) => pipes(x, time) * Math.Exp(gain * (time - 20)), noise: 0.02), Spacing);

        Assert.InRange(EchoScale.Of(line, new(nominal, 0)).Period, 2.2, 2.5);
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(Mark.LikelyScore, 0.5)]
    [InlineData(1, 1)]
    public void The_default_limit_is_a_confidence_of_one_half(double score, double confidence) =>
        Assert.Equal(confidence, new Mark(0, 0, score, 0.1).Confidence, 1e-12);

#if NET
    // The seeds are none that the training uses. So this fails when the scenes or the input change without new weights.
    [Fact]
    public void The_shipped_weights_belong_to_the_training_scenes()
    {
        int clear = 0, found = 0, wrong = 0;
        foreach (TrainingScene scene in Enumerable.Range(1, 100).Select(TrainingScene.Make))
        {
            List<Mark> marks = scene.Marks(Network.Shipped).FindAll(mark => mark.Confidence >= Mark.Likely);
            clear += scene.Labels.Count(label => label.IsClear);
            found += scene.Labels.Count(label => label.IsClear && marks.Exists(label.Matches));
            wrong += marks.Count(mark => !scene.Labels.Exists(label => label.Matches(mark)));
        }

        // Barely trained weights find under half, with two false marks for five found.
        Assert.InRange(found, 0.7 * clear, clear);
        Assert.InRange(wrong, 0, 0.3 * found);
        Assert.InRange(clear, 200, 600);
    }
#endif

    [Fact]
    public void A_seed_gives_one_scene() => Assert.Equal(TrainingScene.Make(7).Labels, TrainingScene.Make(7).Labels);

    private static Mark[] Likely(GprProfile profile)
    {
        var line = new EchoLine(profile, Spacing);
        return [.. Detector.Find(line, EchoScale.Of(line, new(2.5, 0)), Silent)
            .Where(mark => mark.Confidence >= Mark.Likely)];
    }
}
