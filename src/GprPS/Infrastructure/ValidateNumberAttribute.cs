using System.Globalization;

namespace GprPS.Commands;

/// <summary>Like ValidateRange, but refuses NaN and infinity, and can leave out the lower bound.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class ValidateNumberAttribute : ValidateEnumeratedArgumentsAttribute
{
    public double Above { get; set; } = double.NegativeInfinity;

    public double Minimum { get; set; } = double.NegativeInfinity;

    public double Maximum { get; set; } = double.PositiveInfinity;

    protected override void ValidateElement(object element)
    {
        double value = LanguagePrimitives.ConvertTo<double>(element);
        FormattableString? rule = null;
        if (!double.IsFinite(value))
        {
            rule = $"a finite number";
        }
        else if (value <= Above)
        {
            rule = $"above {Above}";
        }
        else if (value < Minimum)
        {
            rule = $"at least {Minimum}";
        }
        else if (value > Maximum)
        {
            rule = $"at most {Maximum}";
        }

        if (rule is not null)
        {
            throw new ValidationMetadataException(string.Format(CultureInfo.InvariantCulture, "The value must be {0}, not {1}.", FormattableString.Invariant(rule), value));
        }
    }
}
