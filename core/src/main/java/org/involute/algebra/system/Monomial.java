package org.involute.algebra.system;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A product of powers of the variables, ordered lexicographically. Variable 0 is x, and the others are catalytic. */
public record Monomial(List<Integer> exponents) implements Comparable<Monomial> {
    public static final Monomial ONE = new Monomial(List.of());

    public Monomial {
        int length = exponents.size();
        while (length > 0 && exponents.get(length - 1) == 0) {
            length--;
        }
        exponents = List.copyOf(exponents.subList(0, length));
    }

    public static Monomial power(int variable, int exponent) {
        List<Integer> exponents = new ArrayList<>(Collections.nCopies(variable, 0));
        exponents.add(exponent);
        return new Monomial(exponents);
    }

    public int get(int variable) {
        return variable < exponents.size() ? exponents.get(variable) : 0;
    }

    /** One more than the last variable that occurs. */
    public int width() {
        return exponents.size();
    }

    /** This times a power of another; the result may have negative exponents. */
    public Monomial times(Monomial other, int power) {
        List<Integer> sum = new ArrayList<>();
        for (int i = 0; i < Math.max(width(), other.width()); i++) {
            sum.add(Math.addExact(get(i), Math.multiplyExact(power, other.get(i))));
        }
        return new Monomial(sum);
    }

    /** The set of catalytic variables that occur, with bit i for variable i. */
    public int variables() {
        int mask = 0;
        for (int i = 1; i < width(); i++) {
            mask |= get(i) == 0 ? 0 : 1 << i;
        }
        return mask;
    }

    @Override
    public int compareTo(Monomial other) {
        for (int i = 0; i < Math.max(width(), other.width()); i++) {
            if (get(i) != other.get(i)) {
                return Integer.compare(get(i), other.get(i));
            }
        }
        return 0;
    }
}
