package org.involute.algebra.poly;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.involute.run.Budget;

/**
 * Factors a monic squarefree polynomial modulo a prime, by degree and then by Cantor and Zassenhaus's random splitting.
 * Powers by p go through the Frobenius matrix, so the whole takes O(d^3) operations.
 */
public final class ModularFactors {
    private static final long[] X = {0, 1};

    private final PrimeField field;
    private final Budget budget;

    /** Row i is x^(ip) modulo the polynomial. */
    private final long[][] frobenius;

    private final SplittableRandom random = new SplittableRandom(1);
    private final List<long[]> factors = new ArrayList<>();

    private ModularFactors(long[] polynomial, PrimeField field, Budget budget) {
        this.field = field;
        this.budget = budget;
        frobenius = new long[polynomial.length - 1][];
        frobenius[0] = new long[] {1};
        long[] step = power(X, field.prime(), polynomial);
        for (int i = 1; i < frobenius.length; i++) {
            frobenius[i] = product(frobenius[i - 1], step, polynomial);
        }
    }

    /** The irreducible factors, by rising degree. */
    public static List<long[]> of(long[] polynomial, PrimeField field, Budget budget) {
        ModularFactors state = new ModularFactors(polynomial, field, budget);
        long[] rest = polynomial;
        long[] power = X;
        for (int degree = 1; 2 * degree < rest.length; degree++) {
            power = state.frobenius(power, rest);
            long[] part = field.gcd(rest, field.combine(power, X, field.negate(1)));
            if (part.length > 1) {
                state.split(part, degree);
                rest = field.divide(rest, part)[0];
            }
        }
        if (rest.length > 1) {
            state.factors.add(rest);
        }
        return state.factors;
    }

    /** Splits a product of irreducibles of one degree by the quadratic character of a random element's trace. */
    private void split(long[] part, int degree) {
        while (part.length - 1 > degree) {
            long[] conjugate = PrimeField.trim(
                    random.longs(part.length - 1L, 0, field.prime()).toArray());
            long[] trace = conjugate;
            for (int i = 1; i < degree; i++) {
                conjugate = frobenius(conjugate, part);
                trace = field.combine(trace, conjugate, 1);
            }
            long[] half = field.gcd(part, field.combine(power(trace, field.prime() / 2, part), new long[] {1}, 1));
            if (half.length > 1 && half.length < part.length) {
                split(half, degree);
                split(field.divide(part, half)[0], degree);
                return;
            }
        }
        factors.add(part);
    }

    private long[] frobenius(long[] a, long[] modulus) {
        budget.check();
        long[] image = new long[frobenius.length];
        for (int i = 0; i < a.length; i++) {
            field.addMultiple(image, 0, frobenius[i], 0, frobenius[i].length, a[i]);
        }
        return field.remainder(PrimeField.trim(image), modulus);
    }

    private long[] product(long[] a, long[] b, long[] modulus) {
        budget.check();
        return field.remainder(field.product(a, b), modulus);
    }

    private long[] power(long[] base, long exponent, long[] modulus) {
        long[] result = {1};
        for (long bit = Long.highestOneBit(exponent); bit > 0; bit >>= 1) {
            result = product(result, result, modulus);
            if ((exponent & bit) != 0) {
                result = product(result, base, modulus);
            }
        }
        return result;
    }
}
