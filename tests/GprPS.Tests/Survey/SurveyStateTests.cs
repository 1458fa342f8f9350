using GprPS.Core.Formats;
using GprPS.Survey.Lines;
using GprPS.Survey.State;

namespace GprPS.Tests.Survey;

public class SurveyStateTests
{
    [Fact]
    public void A_line_whose_saving_broke_off_keeps_every_earlier_file_and_is_current_for_their_recipe()
    {
        using var survey = new TestSurvey();
        survey.Add("A", 20);
        survey.Run("old");
        string data = Path.Combine(survey.Output, "A.npz"), figure = Path.Combine(survey.Output, "A.png");
        var earlier = FileIdentity.Of(data);

        // A folder in the figure's place stops the saving after the new data file is already in place.
        File.Move(figure, figure + ".kept");
        Directory.CreateDirectory(figure);
        Assert.Contains("Earlier results are kept.", survey.Run("new")[0].Message, StringComparison.Ordinal);
        Directory.Delete(figure);
        File.Move(figure + ".kept", figure);

        Assert.Equal(earlier, FileIdentity.Of(data));
        Assert.Equal(GprSurveyStatus.Unchanged, survey.Run("old")[0].Status);
    }

    [Fact]
    public void A_record_of_another_format_is_not_trusted()
    {
        using var survey = new TestSurvey();
        survey.Add("A", 20);
        survey.Run();
        Assert.Equal(GprSurveyStatus.Unchanged, survey.Run()[0].Status);

        string record = Directory.GetFiles(Path.Combine(survey.Output, ".gprps", "lines")).Single();
        File.WriteAllText(record, File.ReadAllText(record).Replace("\"formatVersion\":2", "\"formatVersion\":3"));

        Assert.Equal(GprSurveyStatus.Processed, survey.Run()[0].Status);
    }

    /// <summary>
    /// Version 1.0.0 wrote this state, for the Targets recipe. It must never be replaced, and every later version must
    /// open it.
    /// </summary>
    [Fact]
    public void The_state_of_format_1_still_opens_and_its_outputs_are_replaced()
    {
        using var survey = new TestSurvey();
        survey.Add("A", 20);
        string committed = Path.Combine(TestData.RepositoryRoot, "tests", "GprPS.Tests", "Survey", "Files", "state-1"),
            state = Path.Combine(survey.Output, ".gprps");
        Directory.CreateDirectory(Path.Combine(state, "lines"));
        foreach (string file in Directory.GetFiles(committed, "*", SearchOption.AllDirectories))
        {
            File.Copy(file, state + file.Substring(committed.Length));
        }

        using (var output = new OutputFolder(survey.Output))
        {
            LineResult result = output.ReadRecord(survey.Find().Lines[0]).Result;
            Assert.Equal(("1.0.0", "Targets", "0.008"), (result.ModuleVersion, result.Recipe, result.Parameters["Radius"]));
            Assert.Equal((new LineFacts(1, 321, 321, 256, 8, 900), 7), (result.Facts, result.Counts["targets"]));
            Assert.Equal("Assumed antenna separation", Assert.Single(result.Flags));
            Assert.Equal(52.1, result.Track[0].Latitude, 1e-6);
        }

        // Only the old state tells that these two are the product's own, and that the third is not.
        string[] tables =
            [.. new[] { "A.targets.csv", "targets.csv", "mine.csv" }.Select(name => Path.Combine(survey.Output, name))];
        Array.ForEach(tables, table => File.WriteAllText(table, ""));
        Assert.Equal(GprSurveyStatus.Processed, survey.Run()[0].Status);
        Assert.Equal([false, false, true], tables.Select(File.Exists));
    }

    [Fact]
    public void A_run_removes_the_work_files_of_a_dead_run_and_not_of_a_live_one()
    {
        using var scratch = new ScratchFolder();
        using var live = new Workspace(scratch.Root);
        string staged = live.NewPath(), dead = Path.GetDirectoryName(staged) + "x";
        File.WriteAllText(staged, "");
        Directory.CreateDirectory(dead);
        File.WriteAllText(dead + ".lock", "");

        new Workspace(scratch.Root).Dispose();

        Assert.True(File.Exists(staged));
        Assert.False(Directory.Exists(dead));
    }

    [Fact]
    public void Names_sort_as_people_count() => Assert.Equal(
        ["a", "B", "L02", "L2", "L2a", "L10", "L99999999999999999999"],
        new[] { "L10", "L2a", "L99999999999999999999", "B", "L2", "a", "L02" }.OrderBy(name => name, NaturalOrder.Instance));

    [Fact]
    public void Shards_cover_each_line_once_and_evenly()
    {
        using var survey = new TestSurvey();
        foreach (int number in Enumerable.Range(0, 1000))
        {
            File.WriteAllText(Path.Combine(survey.Input, $"FILE____{number:000}.DZT"), "");
        }

        var lines = survey.Find().Lines;
        var shards = Enumerable.Range(1, 7).Select(number => lines.Where(new Shard(number, 7).Contains).ToList()).ToList();

        Assert.Equal(
            lines.Select(line => line.Key),
            shards.SelectMany(shard => shard).Select(line => line.Key).OrderBy(key => key, StringComparer.Ordinal));
        Assert.All(shards, shard => Assert.InRange(shard.Count, 125, 160));
    }
}
