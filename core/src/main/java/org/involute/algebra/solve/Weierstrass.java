package org.involute.algebra.solve;

import java.util.ArrayList;
import java.util.List;
import org.involute.algebra.poly.PrimeField;
import org.involute.run.Budget;

/**
 * Weierstrass preparation and division modulo a prime, for series in x whose terms are polynomials in y. A series is
 * the list of its terms. A small polynomial is one that is monic in y; its roots stay finite as x goes to 0.
 */
record Weierstrass(PrimeField field, Budget budget) {
    /**
     * The small polynomial V with series = x^v c(y) V U, where U is a unit and c is free of x. Its roots are the small
     * roots of the series, less those that are constant. It has v terms fewer.
     */
    List<long[]> smallFactor(List<long[]> series) {
        long[] content = series.stream().reduce(new long[0], field::gcd);
        List<long[]> terms = series.stream()
                .dropWhile(term -> term.length == 0)
                .map(term -> field.divide(term, content)[0])
                .toList();
        return terms.isEmpty() ? terms : prepare(terms);
    }

    /** The small polynomial that is a unit times a series whose first term is not zero. */
    List<long[]> prepare(List<long[]> terms) {
        long scale = field.inverse(terms.get(0)[terms.get(0).length - 1]);
        List<long[]> factor = new ArrayList<>(List.of(field.monic(terms.get(0))));
        List<long[]> unit = new ArrayList<>(List.of(new long[] {1}));
        for (int n = 1; n < terms.size(); n++) {
            long[][] step = field.divide(less(field.scale(terms.get(n), scale), factor, unit, n), factor.get(0));
            unit.add(step[0]);
            factor.add(step[1]);
        }
        return factor;
    }

    /** The remainder of a series by a small polynomial. */
    List<long[]> remainder(List<long[]> series, List<long[]> modulus) {
        List<long[]> quotient = new ArrayList<>();
        List<long[]> remainder = new ArrayList<>();
        for (int n = 0; n < Math.min(series.size(), modulus.size()); n++) {
            long[][] step = field.divide(less(series.get(n), modulus, quotient, n), modulus.get(0));
            quotient.add(step[0]);
            remainder.add(step[1]);
        }
        return remainder;
    }

    /** A polynomial less what is known so far of term n of a product. */
    private long[] less(long[] term, List<long[]> a, List<long[]> b, int n) {
        return field.combine(term, convolution(a, b, n), field.negate(1));
    }

    /** Term n of a product, as far as the factors' terms are given. */
    long[] convolution(List<long[]> a, List<long[]> b, int n) {
        budget.check();
        long[] sum = {};
        for (int i = Math.max(0, n - b.size() + 1); i <= Math.min(n, a.size() - 1); i++) {
            if (a.get(i).length > 0 && b.get(n - i).length > 0) {
                sum = field.combine(sum, field.product(a.get(i), b.get(n - i)), 1);
            }
        }
        return sum;
    }

    /** The series in x that are the coefficients of y^0, y^1, ... */
    static List<long[]> columns(List<long[]> terms, int count) {
        List<long[]> columns = new ArrayList<>();
        for (int j = 0; j < count; j++) {
            int power = j;
            columns.add(terms.stream()
                    .mapToLong(term -> power < term.length ? term[power] : 0)
                    .toArray());
        }
        return columns;
    }

    /** The inverse of {@link #columns}. */
    static List<long[]> rows(List<long[]> columns) {
        return columns(columns, columns.get(0).length).stream()
                .map(PrimeField::trim)
                .toList();
    }
}
