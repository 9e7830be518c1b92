package org.involute.algebra;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import org.involute.algebra.poly.Rational;
import org.involute.algebra.solve.SystemSolver;
import org.involute.algebra.system.EquationSystem;
import org.involute.algebra.system.SeriesSolution;
import org.involute.run.Budget;

/** Systems in tests, written with semicolons between the equations. */
public final class Systems {
    private Systems() {}

    public static Solution solve(String system) {
        return SystemSolver.solve(EquationSystem.parse(system, "test"), Budget.unlimited());
    }

    public static SeriesSolution series(String system) {
        return new SeriesSolution(EquationSystem.parse(system, "test"), Budget.unlimited());
    }

    public static List<Rational> rationals(long... values) {
        return Arrays.stream(values).mapToObj(Rational::of).toList();
    }

    /** a(n) / (mu^n n^g), from the solution's recurrence. */
    public static double amplitudeAt(Solution solution, int n) {
        MathContext context = MathContext.DECIMAL128;
        BigDecimal term =
                solution.recurrence().terms(n + 1, Budget.unlimited()).get(n).toDecimal(context);
        return term.divide(solution.growthRate().approximation().pow(n, context), context)
                        .doubleValue()
                / Math.pow(n, solution.asymptoticForm().exponent().doubleValue());
    }
}
