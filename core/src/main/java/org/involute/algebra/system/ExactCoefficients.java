package org.involute.algebra.system;

import java.util.List;
import org.involute.run.Budget;
import org.jspecify.annotations.Nullable;

/** Coefficients over Q: slow, and needed only for the first few terms. */
record ExactCoefficients(Budget budget) implements Coefficients<SparsePolynomial> {
    @Override
    public SparsePolynomial of(SparsePolynomial polynomial) {
        return polynomial;
    }

    @Override
    public int words(SparsePolynomial a) {
        return 32 * a.terms().size();
    }

    @Override
    public boolean isZero(SparsePolynomial a) {
        return a.isZero();
    }

    @Override
    public SparsePolynomial dot(List<SparsePolynomial> left, List<SparsePolynomial> right) {
        SparsePolynomial sum = SparsePolynomial.ZERO;
        for (int i = 0; i < left.size(); i++) {
            budget.check();
            sum = sum.add(left.get(i).multiply(right.get(i)));
        }
        return sum;
    }

    @Override
    public @Nullable SparsePolynomial divide(SparsePolynomial a, SparsePolynomial b) {
        return a.tryDivide(b);
    }

    @Override
    public SparsePolynomial substitute(SparsePolynomial a, List<SparsePolynomial> arguments, int power) {
        return a.substitute(arguments).coefficient(power);
    }
}
