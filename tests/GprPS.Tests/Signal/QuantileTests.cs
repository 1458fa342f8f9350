using GprPS.Core.Signal;

namespace GprPS.Tests.Signal;

public class QuantileTests
{
    [Fact]
    public void The_weighted_median_has_no_more_than_half_the_weight_on_either_side()
    {
        Assert.Equal(5, Quantile.WeightedMedian([(9, 1), (1, 1), (5, 1)]));
        Assert.Equal(9, Quantile.WeightedMedian([(9, 3), (1, 1), (5, 1)]));
        Assert.Equal(1, Quantile.WeightedMedian([(9, 1), (5, 1), (1, 3)]));
    }
}
