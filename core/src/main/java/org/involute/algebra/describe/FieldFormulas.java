package org.involute.algebra.describe;

import java.util.ArrayList;
import java.util.List;
import org.involute.algebra.field.Algebraic;
import org.involute.algebra.field.Tower;
import org.involute.algebra.formula.Formula;
import org.involute.algebra.formula.Formulas;
import org.involute.algebra.poly.Factorization;
import org.involute.algebra.poly.IntPolynomial;
import org.involute.run.Budget;

/** Writes elements of a tower as formulas over one denominator. Square roots are written out; other generators are t1, t2, ... */
public record FieldFormulas(Tower tower, Budget budget) {
    /** Whether the element needs no generator but square roots. */
    boolean isRadical(Algebraic a) {
        boolean[] used = tower.generatorsOf(a);
        for (int level = 1; level < used.length; level++) {
            if (used[level] && !tower.isSquareRoot(level)) {
                return false;
            }
        }
        return true;
    }

    /** With nothing factored. */
    public Formula plain(Algebraic a) {
        return formula(a, false);
    }

    /** With the denominator and the coefficients of the roots factored. */
    Formula tidy(Algebraic a) {
        return formula(a, true);
    }

    private Formula formula(Algebraic a, boolean factor) {
        Tower.Cleared cleared = tower.cleared(a);
        List<Formula> terms = new ArrayList<>();
        for (int i = 0; i < cleared.numerators().size(); i++) {
            IntPolynomial coefficient = cleared.numerators().get(i);
            if (i == 0) {
                boolean alone = a.level() == 0 && !cleared.denominator().isOne();
                terms.add(alone ? Formulas.collected(coefficient) : Formulas.rising(coefficient, Formulas.X));
            } else if (!coefficient.isZero()) {
                List<Formula> factors = new ArrayList<>(List.of(polynomial(coefficient, factor)));
                for (int level = 1; level <= a.level(); level++) {
                    int power = i % tower.degree(level) / tower.degree(level - 1);
                    factors.add(power == 0 ? Formulas.ONE : Formulas.power(generator(level), power));
                }
                terms.add(Formulas.product(factors));
            }
        }
        return Formulas.quotient(Formulas.sum(terms), polynomial(cleared.denominator(), factor));
    }

    private Formula polynomial(IntPolynomial polynomial, boolean factor) {
        return factor ? Formulas.factored(Factorization.of(polynomial, budget)) : Formulas.collected(polynomial);
    }

    public Formula generator(int level) {
        return tower.isSquareRoot(level)
                ? new Formula.Sqrt(plain(tower.negate(tower.modulus(level).get(0))))
                : new Formula.Symbol("t" + level);
    }
}
