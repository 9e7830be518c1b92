package org.involute.asymptotics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.involute.run.Budget;

/**
 * The singularities on which a family of approximants agrees. Those of one equation are among the zeros of Q_K, and at a
 * simple zero x the coefficients gain x^(-n) n^g with g = Q_(K-1)(x) / (x Q_K'(x)) - K. Spurious zeros differ from one
 * approximant to the next, so a zero counts only if half of the family has one close to it.
 */
final class Singularities {
    /** Close, as a share of the modulus. */
    private static final double AGREEMENT = 0.02;

    private static final double SAME_ZERO = 1e-9;
    private static final double LEAST_SPREAD = 1e-12;
    private static final double LEAST_EXPONENT_SPREAD = 1e-9;

    /** Zeros further out than this many times the nearest are not listed. */
    private static final double REACH = 4;

    private static final int MAX_LISTED = 8;

    private Singularities() {}

    /** A zero, with NaN for an exponent that it does not have. */
    private record Zero(Complex x, double g) {}

    /** The zero of each approximant that lies nearest to some point, and their median distance from it. */
    private record Cluster(Complex centre, double radius, List<Zero> members) {}

    /** Nearest first, in the variable of the sequence when the equations are for every {@code stride}-th term. */
    static List<Singularity> of(List<DifferentialEquation> family, int stride, Budget budget) {
        List<List<Zero>> zeros = new ArrayList<>();
        for (DifferentialEquation equation : family) {
            budget.check();
            zeros.add(zeros(equation));
        }
        zeros.removeIf(List::isEmpty);
        List<Cluster> candidates = new ArrayList<>();
        for (List<Zero> some : zeros) {
            budget.check();
            some.stream().filter(z -> z.x.im() >= 0).forEach(z -> candidates.add(cluster(z.x, zeros)));
        }
        candidates.removeIf(c -> c.radius > AGREEMENT * c.centre.abs());
        candidates.sort(Comparator.comparingDouble(c -> c.radius / c.centre.abs()));
        List<Cluster> accepted = new ArrayList<>();
        for (Cluster c : candidates) {
            double apart = 3 * c.radius + SAME_ZERO * c.centre.abs();
            if (accepted.stream().allMatch(other -> other.centre.minus(c.centre).abs() > apart)) {
                accepted.add(c);
            }
        }
        List<Singularity> found = accepted.stream()
                .map(c -> summary(c.members, stride))
                .sorted(Comparator.comparingDouble(Singularity::modulus))
                .toList();
        return found.stream()
                .filter(s -> s.modulus() <= REACH * found.get(0).modulus())
                .limit(MAX_LISTED)
                .toList();
    }

    private static List<Zero> zeros(DifferentialEquation equation) {
        int order = equation.order();
        Aberth leading = new Aberth(equation.polynomial(order));
        List<Complex> all = leading.zeros().stream()
                .filter(x -> x.abs() > 1e-100 && x.abs() < 1e100)
                .map(x -> Math.abs(x.im()) < SAME_ZERO * x.abs() ? new Complex(x.re(), 0) : x)
                .toList();
        List<Zero> zeros = new ArrayList<>();
        for (Complex x : all) {
            long multiplicity = all.stream()
                    .filter(y -> y.minus(x).abs() <= SAME_ZERO * x.abs())
                    .count();
            double g = order == 0
                    ? (double) (multiplicity - 1)
                    : multiplicity == 1
                            ? leading.residue(equation.polynomial(order - 1), x).re() - order
                            : Double.NaN;
            zeros.add(new Zero(x, g));
        }
        return zeros;
    }

    private static Cluster cluster(Complex centre, List<List<Zero>> zeros) {
        List<Zero> nearest = new ArrayList<>();
        for (List<Zero> some : zeros) {
            nearest.add(Collections.min(
                    some, Comparator.comparingDouble(z -> z.x.minus(centre).norm())));
        }
        return new Cluster(centre, median(nearest, z -> z.x.minus(centre).abs()), nearest);
    }

    private static Singularity summary(List<Zero> members, int stride) {
        Complex centre = new Complex(median(members, z -> z.x.re()), median(members, z -> z.x.im()));
        double scatter = median(members, z -> z.x.minus(centre).abs()) / centre.abs();
        double spread = Math.max(LEAST_SPREAD, SeriesModel.CALIBRATION * scatter);
        double[] g =
                members.stream().mapToDouble(Zero::g).filter(Double::isFinite).toArray();
        Estimate exponent = 2 * g.length > members.size()
                ? new Estimate(Numerics.median(g), SeriesModel.CALIBRATION * Numerics.spread(g, 0.5))
                        .atLeast(LEAST_EXPONENT_SPREAD)
                : null;
        double modulus = Math.pow(centre.abs(), 1.0 / stride);
        boolean real = Math.abs(centre.im()) <= scatter * centre.abs();
        double angle = Math.atan2(real ? 0 : Math.abs(centre.im()), centre.re()) / stride;
        double im = angle == Math.PI ? 0 : modulus * Math.sin(angle);
        return new Singularity(modulus * Math.cos(angle), im, modulus * spread / stride, exponent);
    }

    private static double median(List<Zero> zeros, ToDoubleFunction<Zero> value) {
        return Numerics.median(zeros.stream().mapToDouble(value).toArray());
    }
}
