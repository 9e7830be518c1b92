package org.involute.algebra.system;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.involute.algebra.formula.Formula;
import org.involute.algebra.formula.Formulas;
import org.involute.algebra.poly.Rational;
import org.involute.run.BadInputException;
import org.jspecify.annotations.Nullable;

/** A small polynomial over Q in x and the catalytic variables. */
public record SparsePolynomial(NavigableMap<Monomial, Rational> terms) {
    public static final SparsePolynomial ZERO = of(Rational.ZERO);
    public static final SparsePolynomial ONE = of(Rational.ONE);

    private static final int MAX_BITS = 100_000;
    private static final int MAX_PRODUCTS = 250_000;

    public SparsePolynomial {
        terms = new TreeMap<>(terms);
        terms.values().removeIf(Rational::isZero);
        terms = Collections.unmodifiableNavigableMap(terms);
    }

    public static SparsePolynomial of(Rational constant) {
        return of(Monomial.ONE, constant);
    }

    public static SparsePolynomial of(Monomial monomial, Rational coefficient) {
        return new SparsePolynomial(new TreeMap<>(Map.of(monomial, coefficient)));
    }

    public static SparsePolynomial power(int variable, int exponent) {
        return of(Monomial.power(variable, exponent), Rational.ONE);
    }

    /** What results call a variable. */
    public static Formula variable(int variable) {
        return new Formula.Symbol(variable < 3 ? "xyz".substring(variable, variable + 1) : "z" + (variable - 1));
    }

    public boolean isZero() {
        return terms.isEmpty();
    }

    /** The first monomial, which has the lowest power of x; 1 for zero. */
    public Monomial lowest() {
        return isZero() ? Monomial.ONE : terms.firstKey();
    }

    public Rational lowestCoefficient() {
        return terms.getOrDefault(lowest(), Rational.ZERO);
    }

    /** The degree in x. */
    public int degree() {
        return isZero() ? 0 : terms.lastKey().get(0);
    }

    public boolean isConstant() {
        return isZero() || terms.lastKey().equals(Monomial.ONE);
    }

    /** Whether it has an inverse among the power series in x with polynomial coefficients. */
    public boolean isUnit() {
        SparsePolynomial start = coefficient(0);
        return !start.isZero() && start.isConstant();
    }

    public int variables() {
        return terms.keySet().stream().mapToInt(Monomial::variables).reduce(0, (a, b) -> a | b);
    }

    /** The coefficient of x^n. */
    public SparsePolynomial coefficient(int n) {
        TreeMap<Monomial, Rational> part = new TreeMap<>();
        Monomial power = Monomial.power(0, n);
        terms.subMap(power, Monomial.power(0, n + 1))
                .forEach((monomial, value) -> part.put(monomial.times(power, -1), value));
        return new SparsePolynomial(part);
    }

    public SparsePolynomial add(SparsePolynomial other) {
        TreeMap<Monomial, Rational> sum = new TreeMap<>(terms);
        other.terms.forEach((monomial, value) -> sum.merge(monomial, value, Rational::add));
        return new SparsePolynomial(sum);
    }

    public SparsePolynomial negate() {
        return scale(Rational.of(-1));
    }

    public SparsePolynomial scale(Rational factor) {
        return multiply(of(factor));
    }

    public SparsePolynomial multiply(SparsePolynomial other) {
        if ((long) terms.size() * other.terms.size() > MAX_PRODUCTS || bits() + other.bits() > MAX_BITS) {
            throw new BadInputException("the system's first coefficients are past the limit of " + MAX_BITS
                    + " bits or " + MAX_PRODUCTS + " terms");
        }
        TreeMap<Monomial, Rational> product = new TreeMap<>();
        terms.forEach((left, a) ->
                other.terms.forEach((right, b) -> product.merge(left.times(right, 1), a.multiply(b), Rational::add)));
        return new SparsePolynomial(product);
    }

    private int bits() {
        int bits = 0;
        for (Rational value : terms.values()) {
            bits = Math.max(
                    bits, value.numerator().bitLength() + value.denominator().bitLength());
        }
        return bits;
    }

    public SparsePolynomial pow(int exponent) {
        SparsePolynomial root = exponent < 2 ? ONE : pow(exponent / 2);
        return exponent % 2 == 0 ? root.multiply(root) : root.multiply(root).multiply(this);
    }

    /** The exact quotient, or null. */
    public @Nullable SparsePolynomial tryDivide(SparsePolynomial divisor) {
        Map.Entry<Monomial, Rational> top = divisor.terms.lastEntry();
        TreeMap<Monomial, Rational> quotient = new TreeMap<>();
        TreeMap<Monomial, Rational> rest = new TreeMap<>(terms);
        while (!rest.isEmpty()) {
            Monomial monomial = rest.lastKey().times(top.getKey(), -1);
            if (monomial.exponents().stream().anyMatch(exponent -> exponent < 0)) {
                return null;
            }
            Rational digit = rest.lastEntry().getValue().divide(top.getValue());
            quotient.put(monomial, digit);
            divisor.terms.forEach((term, value) -> rest.merge(
                    term.times(monomial, 1),
                    value.multiply(digit).negate(),
                    (a, b) -> a.add(b).isZero() ? null : a.add(b)));
        }
        return new SparsePolynomial(quotient);
    }

    /**
     * If this is a constant times a product of distinct factors y - m, each for another catalytic variable y and with a
     * monomial or 0 as m, those m by variable; otherwise nothing.
     */
    public Map<Integer, SparsePolynomial> simpleZeros() {
        Map<Integer, SparsePolynomial> zeros = new TreeMap<>();
        SparsePolynomial rest = this;
        int width = Integer.SIZE - Integer.numberOfLeadingZeros(variables());
        for (int variable = 1; variable < width; variable++) {
            SparsePolynomial quotient = rest.tryDivide(power(variable, 1));
            if (quotient != null) {
                zeros.put(variable, ZERO);
                rest = quotient;
            }
        }
        for (int variable = 1; variable < width && rest.terms.size() == 2; variable++) {
            Rational slope = rest.terms.get(Monomial.power(variable, 1));
            SparsePolynomial root = slope == null
                    ? this
                    : power(variable, 1).add(rest.scale(Rational.of(-1).divide(slope)));
            if (slope != null && (root.variables() >> variable & 1) == 0 && !zeros.containsKey(variable)) {
                zeros.put(variable, root);
                rest = ONE;
            }
        }
        return rest.isConstant() && degree() == 0 ? zeros : Map.of();
    }

    /** Puts a polynomial for each variable. */
    public SparsePolynomial substitute(List<SparsePolynomial> arguments) {
        TreeMap<Monomial, Rational> sum = new TreeMap<>();
        terms.forEach((monomial, value) -> {
            SparsePolynomial image = of(value);
            for (int i = 0; i < monomial.width(); i++) {
                image = image.multiply(arguments.get(i).pow(monomial.get(i)));
            }
            image.terms.forEach((term, coefficient) -> sum.merge(term, coefficient, Rational::add));
        });
        return new SparsePolynomial(sum);
    }

    public Formula formula() {
        List<Formula> parts = new ArrayList<>();
        terms.forEach((monomial, value) -> parts.add(Formulas.product(Formulas.number(value), formula(monomial))));
        return Formulas.sum(parts);
    }

    public static Formula formula(Monomial monomial) {
        List<Formula> factors = new ArrayList<>();
        for (int i = 0; i < monomial.width(); i++) {
            factors.add(Formulas.power(variable(i), monomial.get(i)));
        }
        return Formulas.product(factors);
    }
}
