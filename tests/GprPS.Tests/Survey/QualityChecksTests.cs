using GprPS.Survey.Running;
using GprPS.Survey.State;

namespace GprPS.Tests.Survey;

public class QualityChecksTests
{
    [Fact]
    public void A_sound_line_has_no_flag_even_when_its_traces_are_all_alike() =>
        Assert.Empty(Flags([Profiles.From((_, time) => Math.Round(9000 * Profiles.Ricker(time - 10)))]));

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void Clipping_is_found_at_either_rail_with_its_time(int sign)
    {
        var profile = Profiles.From(
            (trace, time) => sign * Math.Min(1000, (trace < 4 ? 1500 : 900) * Profiles.Ricker(time - 10)));

        var flag = Assert.Single(Flags([profile]));

        Assert.Equal(["Clipping"], Topics.Flags([flag]));
        Assert.Matches(@"^4 of 16 traces .* between 10 and 10\.2 ns", flag.Text);
    }

    [Fact]
    public void One_sample_at_full_scale_is_clipping()
    {
        var profile = Profiles.From((_, time) => 32767 * Profiles.Ricker(time - 10));

        var flags = Flags([profile.With(header: profile.Header with { FullScale = 32768 })]);

        Assert.Equal(NoticeKinds.SlightClipping, Assert.Single(flags).Kind);
    }

    [Fact]
    public void Dead_traces_are_constant_or_only_noise_and_are_placed_on_their_channel()
    {
        var random = new Random(1);
        var sound = Profiles.From((_, time) => 9000 * Profiles.Ricker(time - 10), samples: 109);
        var faulty = Profiles.From(
            (trace, time) => trace switch
            {
                4 => 2060,
                6 => 2060 + random.Gaussian(),
                _ => 2060
                + (9000 * Profiles.Ricker(time - 10))
            }, samples: 103);

        var flag = Assert.Single(Flags([sound, faulty.With(header: faulty.Header with { Channel = 2 })]));

        Assert.Equal("Channel 2: No signal in 2 of 16 traces, between 0.2 and 0.3 m.", flag.Text);
    }

    // A sine that is cut at this share of its peak is flat for acos(share) / pi periods: 0.2, 0.33 and 0.47.
    [Theory]
    [InlineData(0.8, "Note")]
    [InlineData(0.5, "Note")]
    [InlineData(0.1, "Check")]
    public void Clipping_needs_a_check_once_its_flat_tops_can_move_a_depth(double share, string severity)
    {
        var profile = Profiles.From(
            (_, time) => Math.Max(-share, Math.Min(share, Math.Sin(2 * Math.PI * 0.4 * time))), interval: 0.02);

        Assert.Equal(severity, Assert.Single(Flags([profile])).Severity.ToString());
    }

    // At 400 MHz a wavelength is 0.25 m, which is 12.5 of these traces.
    [Theory]
    [InlineData(100, 3, "Note")]
    [InlineData(100, 10, "Check")]
    [InlineData(0, 20, "Note")]
    [InlineData(280, 20, "Note")]
    [InlineData(0, 40, "Check")]
    [InlineData(260, 40, "Check")]
    [InlineData(0, 300, "Check")]
    public void Dead_traces_need_a_check_where_they_can_hide_a_target(int first, int count, string severity)
    {
        var profile = Profiles.From(
            (trace, time) => trace >= first && trace < first + count ? 0 : Profiles.Ricker(time - 3), 300, 64,
            spacing: 0.02);

        Notice notice = Assert.Single(Flags([profile]));

        Assert.Equal(severity, notice.Severity.ToString());
        Assert.Equal(["Dead traces"], Topics.Flags([notice]));
    }

    [Fact]
    public void Every_kind_has_one_topic_which_says_what_it_does_to_a_result()
    {
        NoticeKind[] kinds =
            [.. typeof(NoticeKinds).GetProperties().Select(property => (NoticeKind)property.GetValue(null))];

        Assert.NotEmpty(kinds);
        Assert.All(kinds, kind =>
        {
            Topic topic = Assert.Single(Topics.All, topic => topic.Kinds.Contains(kind));
            Assert.NotEmpty(kind.Severity == NoticeSeverity.Check ? topic.Effect : topic.Harmless);
        });
    }

    [Theory]
    [InlineData("A velocity of 0.1 m/ns is assumed.", "Assumed velocity")]
    [InlineData("The antenna separation is assumed to be 0, which raises each velocity.", "Assumed antenna separation")]
    [InlineData("The depth is unknown.", "Unknown depth")]
    [InlineData("Time zero is uncertain.", "Uncertain time zero")]
    [InlineData("The GPS log has a gap from trace 90 to 300.", "GPS gaps")]
    [InlineData("The last trace is incomplete.", null)]
    public void A_scripts_own_warnings_raise_the_flag_that_they_speak_of(string warning, string? title) =>
        Assert.Equal(title, Topics.Flags([ScriptWarning.ToNotice(warning)]).SingleOrDefault());

    [Fact]
    public void A_notice_raises_the_flag_of_its_kind_whatever_its_words() => Assert.Equal(
        ["Unknown depth"],
        Topics.Flags([new(NoticeKinds.NoVelocity, "Check time zero."), new(NoticeKinds.UnknownDepth, "")]));

    private static Notice[] Flags(GprProfile[] channels) => [.. QualityChecks.Check(channels)];
}
