package org.involute.algebra.field;

import java.util.List;
import org.involute.algebra.poly.Rational;

/** A power series as an element of a field. It shares the field's budget, and like the field belongs to one thread. */
public record AlgebraicSeries(SeriesField field, Algebraic value) {
    /** So many coefficients, from the constant term. */
    public List<Rational> terms(int count) {
        return List.of(field.expand(value, count));
    }
}
