using System.Text;
using GprPS.Core.Formats;

namespace GprPS.Tests.Formats;

public class RoundedNumberTests
{
    [Theory]
    [InlineData(0, 4, "0")]
    [InlineData(-0.00004, 4, "0")]
    [InlineData(-0.0005, 4, "-0.0005")]
    [InlineData(100, 4, "100")]
    [InlineData(9.99996, 4, "10")]
    [InlineData(12.3, 0, "12")]
    [InlineData(-179.9999999994, 9, "-179.999999999")]
    [InlineData(5712345.06784, 4, "5712345.0678")]
    [InlineData(2e10, 4, "20000000000")]
    [InlineData(double.NaN, 4, "")]
    public void A_number_has_at_most_its_decimals(double value, int decimals, string expected)
    {
        var text = new StringBuilder();
        NumberText.AppendRounded(text, value, decimals);

        Assert.Equal(expected, text.ToString());
    }
}
