namespace GprPS.Core.Velocity;

/// <summary>The knots under one position: linear between them, the edge value beyond, and a jump where one repeats.</summary>
internal sealed record VelocityColumn(double[] Knots, double[] Values, double[] Confidences)
{
    /// <summary>The column of one of the model's own positions.</summary>
    public static VelocityColumn Of(GprVelocityModel model, int index) => Of(model, new Bracket(index, index, 0));

    public static VelocityColumn At(GprVelocityModel model, double position) =>
        Of(model, Bracket.Find(model.PositionKnots, position));

    public static VelocityColumn Of(GprVelocityModel model, Bracket along)
    {
        int count = model.TimeKnots.Length;
        double[] values = new double[count], confidences = new double[count];
        for (int i = 0, left = along.Lower * count, right = along.Upper * count; i < count; i++)
        {
            values[i] = along.Blend(model.Values[left + i], model.Values[right + i]);
            confidences[i] = along.Blend(model.Confidences[left + i], model.Confidences[right + i]);
        }

        return new(model.TimeKnots, values, confidences);
    }

    /// <summary>
    /// Where one of a list of knots falls among others. The first of a repeated pair lies before their jump.
    /// </summary>
    public static Bracket Locate(double[] among, double[] knots, int index)
    {
        int first = index + 1 < knots.Length && knots[index + 1] == knots[index] ? Array.IndexOf(among, knots[index]) : -1;
        return first < 0 ? Bracket.Find(among, knots[index]) : new(first, first, 0);
    }

    /// <summary>All knots of all lists, in order, with each jump twice.</summary>
    public static double[] Union(IEnumerable<double[]> lists)
    {
        var isJump = new Dictionary<double, bool>();
        foreach (double[] knots in lists.Distinct())
        {
            for (int i = 0; i < knots.Length; i++)
            {
                isJump[knots[i]] = (i > 0 && knots[i - 1] == knots[i])
                    || (isJump.TryGetValue(knots[i], out bool known) && known);
            }
        }

        return [.. isJump.OrderBy(knot => knot.Key).SelectMany(knot => Enumerable.Repeat(knot.Key, knot.Value ? 2 : 1))];
    }

    public double ValueAt(double knot) => Bracket.Find(Knots, knot).Of(Values);

    public VelocityColumn On(double[] knots)
    {
        if (knots.AsSpan().SequenceEqual(Knots))
        {
            return this;
        }

        double[] values = new double[knots.Length], confidences = new double[knots.Length];
        for (int i = 0; i < knots.Length; i++)
        {
            Bracket place = Locate(Knots, knots, i);
            (values[i], confidences[i]) = (place.Of(Values), place.Of(Confidences));
        }

        return new(knots, values, confidences);
    }

    /// <summary>The same column with more knots on each ramp, for a conversion that bends it.</summary>
    public VelocityColumn Refined()
    {
        const double ChangePerKnot = 0.02;
        List<double> knots = [Knots[0]];
        for (int i = 1; i < Knots.Length; i++)
        {
            int parts = Knots[i] == Knots[i - 1]
                ? 1
                : (int)Math.Ceiling(Math.Abs(Math.Log(Values[i] / Values[i - 1])) / ChangePerKnot);
            for (int part = 1; part < parts; part++)
            {
                knots.Add(Knots[i - 1] + ((Knots[i] - Knots[i - 1]) * part / parts));
            }

            knots.Add(Knots[i]);
        }

        return On([.. knots]);
    }
}
