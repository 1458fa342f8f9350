using GprPS.Core.Signal;
using GprPS.Survey.State;

namespace GprPS.Tests.Survey;

public class TrackTests
{
    [Fact]
    public void A_track_keeps_its_ends_its_corner_and_its_turning_point()
    {
        // 10 m east, 10 m north, and 5 m back the same way.
        var plane = new LocalPlane(46.5, 179.9999);
        var places = Enumerable.Range(0, 251).Select(i => plane.ToDegrees(Math.Min(i, 100) / 10.0, Math.Max(0, 100 - Math.Abs(i - 200)) / 10.0)).ToList();
        var profile = Profiles.From((_, _) => 0, traces: places.Count, samples: 1);
        var table = profile.Table with { Latitudes = [.. places.Select(p => p.Latitude)], Longitudes = [.. places.Select(p => p.Longitude)] };

        var track = Track.Of(profile.With(table: table)).Select(point => plane.ToMetres(point.Latitude, point.Longitude));

        Assert.Equal([(0, 0), (10, 0), (10, 10), (10, 5)], track.Select(p => ((int)Math.Round(p.East), (int)Math.Round(p.North))));
    }
}
