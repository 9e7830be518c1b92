package org.involute.algebra.poly;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.involute.run.Budget;
import org.jspecify.annotations.Nullable;

/**
 * A nonzero integer polynomial as a constant times powers of primitive factors, each with its lowest term positive.
 *
 * <p>Zassenhaus's algorithm: factor modulo a prime, lift past Mignotte's bound, and try products of the lifted factors.
 * The last step is exponential at worst, so it watches the budget, and cyclotomic factors, which are its bad case and
 * are common in generating functions, are divided out first.
 */
public record Factorization(BigInteger constant, List<Factor> factors) {
    /** The largest order of a root of unity that is looked for directly. */
    private static final int CYCLOTOMIC_ORDERS = 420;

    /** With more modular factors than this, other primes are tried for a shorter list. */
    private static final int FEW_FACTORS = 10;

    private static final int PRIMES_TRIED = 4;

    /** One factor and its exponent. */
    public record Factor(IntPolynomial base, int exponent) {}

    /** Into irreducible factors, by rising degree. */
    public static Factorization of(IntPolynomial polynomial, Budget budget) {
        Factorization coarse = squarefree(polynomial, budget);
        List<Factor> factors = new ArrayList<>();
        for (Factor part : coarse.factors) {
            for (IntPolynomial base : irreducibles(part.base, budget)) {
                factors.add(new Factor(base, part.exponent));
            }
        }
        factors.sort(Comparator.comparingInt((Factor factor) -> factor.base.degree())
                .thenComparing(factor -> factor.base.get(0))
                .thenComparing(factor -> factor.base.leading().abs())
                .thenComparing(factor -> factor.base.toString()));
        return new Factorization(coarse.constant, List.copyOf(factors));
    }

    /** Into a power of x and coprime squarefree factors, by Yun's algorithm. */
    public static Factorization squarefree(IntPolynomial polynomial, Budget budget) {
        List<Factor> factors = new ArrayList<>();
        if (polynomial.valuation() > 0) {
            factors.add(new Factor(IntPolynomial.X, polynomial.valuation()));
        }
        IntPolynomial primitive = polynomial.shift(-polynomial.valuation()).primitive();
        Gcd step = Gcd.of(primitive, primitive.derivative());
        for (int exponent = 1; step.first().degree() > 0; exponent++) {
            budget.check();
            step = Gcd.of(step.first(), step.second().subtract(step.first().derivative()));
            if (step.divisor().degree() > 0) {
                factors.add(new Factor(step.divisor(), exponent));
            }
        }
        return new Factorization(polynomial.trailing().divide(primitive.trailing()), List.copyOf(factors));
    }

    public boolean isIrreducible() {
        return factors.size() == 1 && factors.get(0).exponent == 1;
    }

    private static List<IntPolynomial> irreducibles(IntPolynomial squarefree, Budget budget) {
        List<IntPolynomial> found = new ArrayList<>();
        IntPolynomial rest = squarefree;
        for (int order = 1; order <= Math.min(CYCLOTOMIC_ORDERS, 6 * rest.degree()) && rest.degree() > 1; order++) {
            budget.check();
            // The roots of unity of smaller orders are gone, so this gcd is the cyclotomic polynomial or 1.
            Gcd common = Gcd.of(rest, IntPolynomial.ONE.subtract(IntPolynomial.ONE.shift(order)));
            if (common.divisor().degree() > 0) {
                found.add(common.divisor());
                rest = common.first();
            }
        }
        if (rest.degree() == 1) {
            found.add(rest);
        } else if (rest.degree() > 1) {
            zassenhaus(rest, found, budget);
        }
        return found;
    }

    private static void zassenhaus(IntPolynomial polynomial, List<IntPolynomial> found, Budget budget) {
        PrimeField best = PrimeField.FIRST;
        List<long[]> images = List.of();
        int tried = 0;
        for (PrimeField field = best;
                tried == 0 || (tried < PRIMES_TRIED && images.size() > FEW_FACTORS);
                field = field.next()) {
            long[] image = field.reduce(polynomial);
            if (image.length == polynomial.degree() + 1
                    && field.gcd(image, field.reduce(polynomial.derivative())).length == 1) {
                List<long[]> factors = ModularFactors.of(field.monic(image), field, budget);
                if (tried++ == 0 || factors.size() < images.size()) {
                    best = field;
                    images = factors;
                }
            }
        }
        IntPolynomial rest = polynomial;
        if (images.size() > 1) {
            Lift lift = new Lift(polynomial, images, best, budget);
            for (int size = 1; 2 * size <= lift.factors.size(); ) {
                IntPolynomial factor = lift.recombine(rest, new int[size], 0, rest.leading());
                if (factor == null) {
                    size++;
                } else {
                    found.add(factor);
                    rest = rest.divide(factor);
                }
            }
        }
        found.add(rest);
    }

    /** The monic modular factors after linear Hensel lifting, less those that have been used. */
    private static final class Lift {
        private final List<IntPolynomial> factors = new ArrayList<>();
        private final Budget budget;
        private BigInteger modulus;

        Lift(IntPolynomial polynomial, List<long[]> images, PrimeField field, Budget budget) {
            this.budget = budget;
            List<long[]> inverses = new ArrayList<>();
            for (long[] image : images) {
                factors.add(IntPolynomial.of(image));
                inverses.add(field.inverseModulo(field.divide(field.reduce(polynomial), image)[0], image));
            }
            int bits = polynomial.degree()
                    + polynomial.bitLength()
                    + polynomial.leading().bitLength()
                    + Integer.SIZE;
            modulus = field.modulus();
            while (modulus.bitLength() < bits) {
                BigInteger next = modulus.multiply(field.modulus());
                IntPolynomial product = IntPolynomial.constant(polynomial.leading());
                for (IntPolynomial factor : factors) {
                    budget.check();
                    product = reduce(product.multiply(factor), next);
                }
                long[] error = field.reduce(polynomial.subtract(product).divide(modulus));
                for (int i = 0; i < factors.size(); i++) {
                    long[] correction = field.remainder(field.product(error, inverses.get(i)), images.get(i));
                    factors.set(
                            i, factors.get(i).add(IntPolynomial.of(correction).multiply(modulus)));
                }
                modulus = next;
            }
        }

        private static IntPolynomial reduce(IntPolynomial polynomial, BigInteger modulus) {
            return IntPolynomial.of(polynomial.coefficients().stream()
                    .map(c -> ChineseRemainder.symmetric(c, modulus))
                    .toList());
        }

        /** Completes the choice of factors to one whose product divides the polynomial, and removes those factors. */
        @Nullable
        IntPolynomial recombine(IntPolynomial polynomial, int[] chosen, int count, BigInteger constant) {
            budget.check();
            if (count < chosen.length) {
                for (int i = count == 0 ? 0 : chosen[count - 1] + 1; i < factors.size(); i++) {
                    chosen[count] = i;
                    BigInteger next = ChineseRemainder.symmetric(
                            constant.multiply(factors.get(i).get(0)), modulus);
                    IntPolynomial factor = recombine(polynomial, chosen, count + 1, next);
                    if (factor != null) {
                        return factor;
                    }
                }
                return null;
            }
            if (constant.signum() == 0
                    || polynomial
                                    .get(0)
                                    .multiply(polynomial.leading())
                                    .remainder(constant)
                                    .signum()
                            != 0) {
                return null;
            }
            IntPolynomial product = IntPolynomial.constant(polynomial.leading());
            for (int index : chosen) {
                product = reduce(product.multiply(factors.get(index)), modulus);
            }
            if (polynomial.tryDivide(product.primitive()) == null) {
                return null;
            }
            for (int i = chosen.length - 1; i >= 0; i--) {
                factors.remove(chosen[i]);
            }
            return product.primitive();
        }
    }
}
