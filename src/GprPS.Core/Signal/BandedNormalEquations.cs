namespace GprPS.Core.Signal;

/// <summary>
/// Least squares in which each equation touches at most three neighbouring unknowns. Unknown −1 is fixed at 0.
/// </summary>
/// <remarks>MathNet has no banded solver, and its dense one takes a time that grows with the cube of the unknowns.</remarks>
internal sealed class BandedNormalEquations(int count)
{
    private const int Width = 3;
    private readonly double[] band = new double[(count + Width) * Width];
    private readonly double[] right = new double[count + Width];

    public double Diagonal(int row) => band[row * Width];

    public void Add(int first, ReadOnlySpan<double> coefficients, double value, double weight)
    {
        for (int a = Math.Max(0, -first); a < coefficients.Length; a++)
        {
            right[first + a] += weight * coefficients[a] * value;
            for (int b = a; b < coefficients.Length; b++)
            {
                band[((first + a) * Width) + b - a] += weight * coefficients[a] * coefficients[b];
            }
        }
    }

    public BandedNormalEquations Copy()
    {
        var copy = new BandedNormalEquations(count);
        band.CopyTo(copy.band, 0);
        right.CopyTo(copy.right, 0);
        return copy;
    }

    /// <summary>Gaussian elimination in place; the matrix is positive definite, so it needs no pivots.</summary>
    public double[] Solve()
    {
        for (int row = 0; row < count; row++)
        {
            for (int a = 1; a < Width; a++)
            {
                double factor = band[(row * Width) + a] / Diagonal(row);
                right[row + a] -= factor * right[row];
                for (int b = a; b < Width; b++)
                {
                    band[((row + a) * Width) + b - a] -= factor * band[(row * Width) + b];
                }
            }
        }

        for (int row = count - 1; row >= 0; row--)
        {
            right[row] =
                (right[row] - (band[(row * Width) + 1] * right[row + 1]) - (band[(row * Width) + 2] * right[row + 2]))
                    / Diagonal(row);
        }

        return [.. right.Take(count)];
    }
}
