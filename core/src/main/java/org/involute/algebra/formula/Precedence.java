package org.involute.algebra.formula;

/** How tightly a formula binds, which decides where parentheses go. */
final class Precedence {
    static final int SUM = 1;
    static final int PRODUCT = 2;
    static final int POWER = 3;
    static final int ATOM = 4;

    private Precedence() {}

    static int of(Formula formula) {
        if (formula instanceof Formula.Sum
                || formula instanceof Formula.Negation
                || formula instanceof Formula.Equation) {
            return SUM;
        }
        if (formula instanceof Formula.Product || formula instanceof Formula.Quotient) {
            return PRODUCT;
        }
        return formula instanceof Formula.Power ? POWER : ATOM;
    }

    /** Whether a typeset factor needs a dot before it, because it starts with a digit. */
    static boolean needsDot(Formula factor) {
        return factor instanceof Formula.Natural
                || factor instanceof Formula.Decimal
                || factor instanceof Formula.Quotient
                || (factor instanceof Formula.Power power && of(power.base()) == ATOM && needsDot(power.base()))
                || (factor instanceof Formula.Product product
                        && needsDot(product.factors().get(0)));
    }

    /** Where the digits at the end of a name start. */
    static int subscript(String name) {
        int start = name.length();
        while (start > 1 && Character.isDigit(name.charAt(start - 1))) {
            start--;
        }
        return start;
    }
}
