using GprPS.Core.Formats;
using GprPS.Core.Geometry;
using GprPS.Core.Processing;
using GprPS.Core.Velocity;

namespace GprPS.Tests.Formats;

public class StepRecordTests : FormatTests
{
    private static readonly StepFacts Everything = new()
    {
        Cut = (-0.25, 7),
        SelectsTraces = true,
        Reverses = true,
        DeclaredSpacing = 1.0 / 3,
        MarkSpacing = 2,
        RemovesStops = true,
        StackedTraces = 5,
        RemovesBackground = true,
        Gains = true,
        GainCurve = new([1, 1f / 3, 1e7f]),
        SeparatesDiffractions = true,
        PicksVelocity = true,
        Migrates = true,
        GivesTimeZero = true,
        DirectWave = (4.5, 50),
    };

    [Fact]
    public void Every_fact_and_notice_comes_back_from_an_npz()
    {
        Assert.All(typeof(StepFacts).GetProperties().Where(fact => !fact.GetMethod.IsStatic), fact =>
            Assert.NotEqual(fact.GetValue(StepFacts.None), fact.GetValue(Everything)));
        var sent = new Provenance(
            [new("A -Path 'x # y'", "Said # twice.", Everything), new("Add-GprGain", null, StepFacts.None)],
            [new(NoticeKinds.UnknownDepth, "Deep."), new(NoticeKinds.NoEffect, "Idle.")]);
        using var stream = new MemoryStream();
        NpzWriter.Write(stream, Profiles.From((_, _) => 0).With(provenance: sent));

        Provenance back = Files.Read(Files.Add("a.npz", stream.ToArray())).Provenance;

        Assert.Equal(sent.Steps, back.Steps);
        Assert.Equal(sent.Notices, back.Notices);
    }

    [Fact]
    public void The_words_of_a_step_are_not_its_facts()
    {
        var steps = new Provenance([new("Set-GprGeometry -Reverse", null, StepFacts.None)], []);
        var messages = new Messages();
        GprVelocityModel model = VelocityModels.FromValues(
            [0.1, 0.13], [0.3, 0.4], null, null, default, null, StepContext.Silent)
            .With(new Provenance([new("", null, new StepFacts { PicksVelocity = true })], []));
        GprProfile line = Profiles.From((_, _) => 0).With(provenance: steps);

        PickedGeometry.Check(messages.Context.Begin("A", line), line, model);
        Assert.Empty(messages.Kinds);
        PickedGeometry.Check(
            messages.Context.Begin("A", line), LineGeometry.Apply(line, StepContext.Silent, reverse: true), model);
        Assert.Equal([NoticeKinds.UncertainVelocity], messages.Kinds);
    }

    [Fact]
    public void The_history_of_release_1_gives_the_facts_that_the_steps_record_today()
    {
        GprProfile line = Window.Apply(
            Profiles.From((_, time) => Profiles.Ricker(time - 10)), StepContext.Silent, position: [0.7, 0.2]);
        line = Gain.Curve(
            LineGeometry.Apply(line, StepContext.Silent, spacing: 0.06, reverse: true), StepContext.Silent, power: 1);
        string[] history =
            ["Select-GprWindow -Position 0.7,0.2", "Set-GprGeometry -Spacing 0.06 -Reverse", "Add-GprGain -Power 1"];

        // Release 1 did not store the curve of a gain.
        Assert.Equal(
            line.Provenance.Facts.Select(facts => facts with { GainCurve = null }),
            history.Select(entry => Release1History.Parse(entry).Facts));
        Assert.True(Release1History.Parse("Remove-GprBackground -Count 51").Facts.RemovesBackground);
        Assert.Equal(
            new StepFacts { MarkSpacing = 2 },
            Release1History.Parse("Set-GprTraceSpacing -MarkSpacing 2 -Spacing 0.1 # 9 traces.").Facts);
        Assert.True(Release1History.Parse("ConvertTo-GprProfile # 3 of 16 traces, from index 2 to 4.").Facts.SelectsTraces);
    }

    [Theory]
    [InlineData("Set-GprGeometry -Topography 'it''s # 1 -Reverse .csv' # Heights from 1 to 2 m.", "Heights from 1 to 2 m.")]
    [InlineData("Select-GprWindow -Time 0,5 # Not -Position 1,2 # it's time.", "Not -Position 1,2 # it's time.")]
    [InlineData("Select-GprWindow -Position 1,x", null)]
    [InlineData("", null)]
    public void A_users_text_in_that_history_is_no_fact_and_stays_as_it_was(string entry, string? remark)
    {
        StepRecord step = Release1History.Parse(entry);

        Assert.Equal((entry, remark, StepFacts.None), (step.ToString(), step.Remark, step.Facts));
    }
}
