package org.involute.algebra.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.involute.algebra.field.Algebraic;
import org.involute.algebra.field.Dependence;
import org.involute.algebra.field.Fraction;
import org.involute.algebra.poly.PrimeField;
import org.involute.algebra.solve.ModularLaurent.Element;
import org.involute.algebra.system.Block;
import org.involute.algebra.system.Monomial;
import org.involute.algebra.system.SeriesSolution;
import org.involute.run.Budget;

/**
 * Guesses a series E with catalytic variables as a rational function of them. Its values at random points give a linear
 * relation among the m and the m E, for monomials m by rising degree. The relation's coefficients are series in x
 * alone, which the {@link Recogniser} takes from there.
 */
final class RationalShape implements Recogniser.Source {
    private static final int FIRST_MONOMIALS = 3;
    private static final int MAX_MONOMIALS = 48;
    private static final int EXTRA_POINTS = 2;

    private final SeriesSolution solution;
    private final int gate;
    private final List<Monomial> monomials = new ArrayList<>(List.of(Monomial.ONE));
    private final Budget budget;

    private RationalShape(SeriesSolution solution, int gate, int variables, Budget budget) {
        this.solution = solution;
        this.gate = gate;
        this.budget = budget;
        for (int i = 0; monomials.size() < MAX_MONOMIALS; i++) {
            for (int variable = Math.max(1, monomials.get(i).width() - 1); variables >> variable != 0; variable++) {
                if ((variables >> variable & 1) != 0) {
                    monomials.add(monomials.get(i).times(Monomial.power(variable, 1), 1));
                }
            }
        }
    }

    static Recogniser.Request request(
            SeriesSolution solution,
            int gate,
            int variables,
            Functions functions,
            Consumer<Fraction> receiver,
            Budget budget) {
        RationalShape shape = new RationalShape(solution, gate, variables, budget);
        return new Recogniser.Request(
                solution.circuit().label(gate).text(),
                shape,
                relation -> receiver.accept(shape.assemble(relation, functions)));
    }

    @Override
    public List<long[]> series(PrimeField prime, int order) {
        List<Block> terms = solution.blocks(gate, order, prime);
        ModularLaurent field = new ModularLaurent(prime, order, budget);
        for (int count = FIRST_MONOMIALS; count <= Math.min(MAX_MONOMIALS, order / FIRST_MONOMIALS); count *= 2) {
            List<Element> relation = relation(terms, count, field);
            if (!relation.isEmpty()) {
                return normalised(relation, field);
            }
        }
        return List.of();
    }

    /** The coefficients of m0, m0 E, m1, m1 E, ... in the first relation; none if so many monomials have none. */
    private List<Element> relation(List<Block> terms, int count, ModularLaurent field) {
        PrimeField prime = field.prime();
        SplittableRandom random = new SplittableRandom(count);
        List<long[]> points = new ArrayList<>();
        List<Element> values = new ArrayList<>();
        while (points.size() < 2 * count + EXTRA_POINTS) {
            budget.check();
            long[] point = random.longs(solution.catalyticVariables(), 2, prime.prime())
                    .toArray();
            points.add(point);
            values.add(new Element(
                    0,
                    terms.stream()
                            .mapToLong(term -> term.evaluate(point, prime))
                            .toArray()));
        }
        Dependence<Element> dependence = new Dependence<>(field);
        for (int column = 0; column < 2 * count; column++) {
            Monomial monomial = monomials.get(column / 2);
            List<Element> vector = new ArrayList<>();
            for (int i = 0; i < points.size(); i++) {
                long value = 1;
                for (int variable = 1; variable < monomial.width(); variable++) {
                    value = prime.multiply(value, prime.pow(points.get(i)[variable - 1], monomial.get(variable)));
                }
                vector.add(
                        column % 2 == 0 ? field.constant(value) : field.multiply(field.constant(value), values.get(i)));
            }
            List<Element> relation = dependence.add(vector);
            if (relation != null) {
                return relation;
            }
        }
        return List.of();
    }

    /** With the denominator's constant term as 1, which makes them all power series. */
    private static List<long[]> normalised(List<Element> relation, ModularLaurent field) {
        List<long[]> series = new ArrayList<>();
        if (relation.size() < 2 || field.isZero(relation.get(1))) {
            return series;
        }
        Element scale = field.inverse(relation.get(1));
        for (Element coefficient : relation) {
            Element scaled = field.multiply(coefficient, scale);
            if (scaled.valuation < 0) {
                return List.of();
            }
            long[] terms = new long[Math.min(field.order(), scaled.precision())];
            for (int n = scaled.valuation; n < terms.length; n++) {
                terms[n] = scaled.terms[n - scaled.valuation];
            }
            series.add(terms);
        }
        return series;
    }

    private Fraction assemble(List<Algebraic> relation, Functions functions) {
        Fraction[] sides = {Fraction.ZERO, Fraction.ZERO};
        for (int i = 0; i < relation.size(); i++) {
            sides[i % 2] = functions
                    .field()
                    .add(sides[i % 2], functions.term(Fraction.of(relation.get(i)), monomials.get(i / 2)));
        }
        return functions.field().negate(functions.field().divide(sides[0], sides[1]));
    }
}
