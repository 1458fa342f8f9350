using GprPS.Core.Signal;

namespace GprPS.Tests.Signal;

public class StraightLineTests
{
    [Fact]
    public void A_point_without_weight_does_not_move_the_line_even_far_from_the_origin()
    {
        var line = StraightLine.Fit([5e6, 5e6 + 1, 5e6 + 2, 5e6 + 3], [1, 3, 99, 7], [1, 2, 0, 1]);

        Assert.Equal(2, line.Slope, 1e-9);
        Assert.Equal(5, line.At(5e6 + 2), 1e-9);
    }

    [Fact]
    public void Damping_as_large_as_the_spread_halves_the_slope() =>
        Assert.Equal(1.5, StraightLine.Fit([-2, 2], [-6, 6], [1, 1], damping: 2).Slope, 1e-12);

    [Fact]
    public void Points_at_one_place_give_their_mean() =>
        Assert.Equal(2, StraightLine.Fit([4, 4], [1, 3], [1, 1]).At(9), 1e-12);
}
