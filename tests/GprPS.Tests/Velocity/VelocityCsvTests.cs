using GprPS.Core.Velocity;

namespace GprPS.Tests.Velocity;

public sealed class VelocityCsvTests : IDisposable
{
    private readonly ScratchFolder folder = new();
    private readonly Messages messages = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(GprDomain.Time, 1.4)]
    [InlineData(GprDomain.Depth, null)]
    public void AModelWithJumpsBothWaysComesBack(GprDomain domain, double? delay)
    {
        double[] values = [.. Enumerable.Range(0, 9).Select(i => 0.06 + (i / 70.0))],
            confidences = [.. Enumerable.Range(0, 9).Select(i => i / 8.0)];
        var model = new GprVelocityModel(
            "=Süd, 1", GprVelocityKind.Interval, [0, 2, 2], [1, 1, 5], values, confidences, Provenance.Empty, delay,
            domain);
        using (var stream = File.Create(folder["v.csv"]))
        {
            VelocityCsv.Write(stream, model);
        }

        var back = Assert.Single(VelocityCsv.Read(folder["v.csv"], messages.Context));
        Assert.Equal((model.Line, model.Kind, delay, domain), (back.Line, back.Kind, back.WaveletDelay, back.Domain));
        Assert.Equal(model.TimeKnots, back.TimeKnots);
        Assert.All(values, (value, i) => Assert.Equal(value, back.Values[i], 1e-9));
        Assert.Equal(confidences, back.Confidences);
        Assert.Equal(model.GetVelocity(2, 3), back.GetVelocity(2, 3), 1e-9);
        Assert.Empty(messages.Warnings);
    }

    [Fact]
    public void ATypedTableMayBeRaggedUnsortedAndInOtherUnits()
    {
        var models = Read(
            "Site 12\nline;position (ft);time (ns);velocity "
            + "(cm/ns);kind\nA;10;20;10,0;rms\nA;0;10;12,5;\nB;0;5;9;interval\nA;10;10;12;\n");
        Assert.Equal(["A", "B"], models.Select(model => model.Line));
        Assert.Equal(0.11, models[0].GetVelocity(3.048, 15), 12);
        Assert.Equal(0.125, models[0].GetVelocity(0, 99), 12);
        Assert.Equal(GprVelocityKind.Interval, models[1].Kind);
    }

    [Fact]
    public void WithoutTimesARepeatedPositionIsAJump()
    {
        var model = Read("Position,Velocity\n4,0.10\n4,0.13\n")[0];
        Assert.Equal((0.10, 0.13), (model.GetVelocity(3.99, 0), model.GetVelocity(4.01, 0)));
    }

    [Fact]
    public void ARowDoesNotLeaveItsLineUnnoticed()
    {
        var models = Read("Line,Position,Velocity\nRoad 1,0,0.1\nroad\u00A01,5,0.12\n,9,0.13\n");
        Assert.Equal([0, 5], models[0].Positions);
        Assert.Contains("from line 4", Assert.Single(messages.Warnings));
    }

    [Fact]
    public void PicksWithoutAKindAreRmsWithAWarning()
    {
        Assert.Equal(GprVelocityKind.Rms, Read("Time,Velocity\n10,0.12\n20,0.1\n")[0].Kind);
        Assert.Contains("no Kind", Assert.Single(messages.Warnings));
    }

    [Theory]
    [InlineData("X,Time,Velocity,Kind\n0,10,0.1,Rms\n5,20,0.12,Rms\n", "X")]
    [InlineData("Position,t0,Velocity\n0,10,0.1\n0,20,0.12\n", "t0")]
    [InlineData("Profile,Position,Time,Velocity\nA,0,10,0.1\nB,0,10,0.12\n", "Profile")]
    [InlineData("Chainage,TWT,Velocity,Kind,Error\n0,10,0.1,Rms,1\n0,20,0.12,Rms,2\n", null)]
    [InlineData("Position,Velocity,Note\n0,0.1,sand\n5,0.12,clay\n", null)]
    public void AColumnThatMayPlaceTheVelocitiesIsNotPassedOverInSilence(string text, string? column)
    {
        Read(text);
        Assert.Equal(
            column,
            messages.Warnings.SingleOrDefault()?.Split(["The column ", " is not used"], StringSplitOptions.None)[1]);
    }

    [Theory]
    [InlineData("Line,Velocity\nS\uFFFDd,0.1\n", "damaged character")]
    [InlineData("Time,Velocity\n10,12\n", "line 2: A velocity of 12")]
    [InlineData("Time,Velocity\n10,fast\n", "not a number")]
    [InlineData("Time,Speed\n10,0.1\n", "no column named Velocity")]
    [InlineData("Time,Velocity\n", "no rows")]
    [InlineData("Velocity\n0.1\n0.12\n", "one place")]
    [InlineData("Time,Velocity\n10,0.1\n,0.12\n", "every row or in none")]
    [InlineData("Time,Velocity,Kind\n10,0.1,Rms\n20,0.1,Interval\n", "mix")]
    [InlineData("Depth,Velocity,Kind\n1,0.1,Rms\n", "against depth")]
    [InlineData("Time,Velocity (mph)\n10,0.1\n", "unit")]
    [InlineData("Time,Velocity,Confidence\n10,0.1,80\n", "Confidence of 80")]
    [InlineData("Time,Velocity,Version\n10,0.1,2\n", "Update GprPS")]
    [InlineData("Station,Velocity\n0+00,0.1\n1+50,0.12\n", "feet or in metres")]
    public void ABadTableNamesItsFault(string text, string says)
    {
        string message = Assert.Throws<GprException>(() => Read(text)).Message;
        Assert.Contains("v.csv", message);
        Assert.Contains(says, message);
    }

    [Fact]
    public void StationsAndNamesAreReadAsPeopleTypeThem()
    {
        GprVelocityModel model = Assert.Single(Read(
            "Line,Station,Velocity,WaveletDelay (ps)\n"
            + "Su\u0308d.,0+000,0.1,400\nS\u00FCd,0+950,0.11\nS\u00FCd,1+250.5,0.12\n\uFF33\u00FCd,2+000,0.1"));
        Assert.Equal(("S\u00FCd", 0.4), (model.Line, model.WaveletDelay));
        Assert.Equal([0, 950, 1250.5, 2000], model.PositionKnots);
    }

    private IReadOnlyList<GprVelocityModel> Read(string text)
    {
        File.WriteAllText(folder["v.csv"], text);
        return VelocityCsv.Read(folder["v.csv"], messages.Context);
    }
}
