package org.involute.algebra.system;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.involute.algebra.formula.Formula;
import org.involute.algebra.system.EquationSystem.Definition;

/** Which unknowns of a system use which, and whose equations still make sense with a value put for a catalytic variable. */
final class Dependencies {
    private static final int SHORT = 50;

    private final List<Definition> definitions;
    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<List<Formula.Call>> calls = new ArrayList<>();
    private final int[] component;
    private final boolean[] pointwise;
    private final boolean[] polynomial;

    Dependencies(EquationSystem system) {
        definitions = system.definitions();
        for (Definition definition : definitions) {
            numbers.put(definition.name(), numbers.size());
            calls.add(parts(definition.right()).stream()
                    .filter(Formula.Call.class::isInstance)
                    .map(Formula.Call.class::cast)
                    .toList());
        }
        component = new int[definitions.size()];
        pointwise = new boolean[definitions.size()];
        polynomial = new boolean[definitions.size()];
        for (int i = 0; i < polynomial.length; i++) {
            List<Formula> parts = parts(definitions.get(i).right());
            polynomial[i] = parts.size() <= SHORT
                    && parts.stream()
                            .noneMatch(part -> part instanceof Formula.Call
                                    || part instanceof Formula.Sqrt
                                    || part instanceof Formula.Quotient
                                    || (part instanceof Formula.Power power
                                            && power.exponent() instanceof Formula.Negation));
        }
        List<Integer> all = IntStream.range(0, definitions.size()).boxed().toList();
        for (List<Integer> members : Components.of(all, i -> callees(i, call -> true))) {
            members.forEach(member -> component[member] = members.get(0));
        }
        for (List<Integer> members : Components.of(all, this::catalyticCallees)) {
            members.forEach(member -> pointwise[member] = true);
            boolean tame = members.stream()
                    .allMatch(member ->
                            isTame(member) && catalyticCallees(member).stream().allMatch(callee -> pointwise[callee]));
            members.forEach(member -> pointwise[member] = tame);
        }
    }

    private int number(String name) {
        return Objects.requireNonNull(numbers.get(name));
    }

    Definition definition(String name) {
        return definitions.get(number(name));
    }

    /** Whether each of two unknowns depends on the other. */
    boolean areMutual(String a, String b) {
        return component[number(a)] == component[number(b)];
    }

    /** Whether any arguments can be put into this unknown's equation and those it leads to, giving finitely many. */
    boolean isPointwise(String name) {
        return pointwise[number(name)];
    }

    /** Whether an unknown is given as a short polynomial. */
    boolean isPolynomial(String name) {
        return polynomial[number(name)];
    }

    private List<Integer> callees(int caller, Predicate<Formula.Call> which) {
        return calls.get(caller).stream()
                .filter(which)
                .map(call -> number(call.name()))
                .toList();
    }

    private List<Integer> catalyticCallees(int caller) {
        return callees(caller, call -> isCatalytic(call, caller));
    }

    /** No divisor has a catalytic variable, and a recursive call has only variables and numbers as catalytic arguments. */
    private boolean isTame(int number) {
        for (Formula part : parts(definitions.get(number).right())) {
            if ((part instanceof Formula.Quotient quotient && isCatalytic(quotient.denominator(), number))
                    || (part instanceof Formula.Power power
                            && power.exponent() instanceof Formula.Negation
                            && isCatalytic(power.base(), number))) {
                return false;
            }
            if (part instanceof Formula.Call call
                    && component[number(call.name())] == component[number]
                    && call.arguments().stream()
                            .anyMatch(argument ->
                                    !(argument instanceof Formula.Symbol) && isCatalytic(argument, number))) {
                return false;
            }
        }
        return true;
    }

    private boolean isCatalytic(Formula formula, int number) {
        return parts(formula).stream()
                .anyMatch(part -> part instanceof Formula.Symbol symbol
                        && definitions.get(number).parameters().indexOf(symbol.name()) > 0);
    }

    /** A formula and everything in it. */
    private static List<Formula> parts(Formula formula) {
        List<Formula> parts = new ArrayList<>(List.of(formula));
        for (int i = 0; i < parts.size(); i++) {
            Formula part = parts.get(i);
            if (part instanceof Formula.Call call) {
                parts.addAll(call.arguments());
            } else if (part instanceof Formula.Sum sum) {
                parts.addAll(sum.terms());
            } else if (part instanceof Formula.Product product) {
                parts.addAll(product.factors());
            } else if (part instanceof Formula.Negation negation) {
                parts.add(negation.operand());
            } else if (part instanceof Formula.Quotient quotient) {
                parts.addAll(List.of(quotient.numerator(), quotient.denominator()));
            } else if (part instanceof Formula.Power power) {
                parts.add(power.base());
            } else if (part instanceof Formula.Sqrt root) {
                parts.add(root.radicand());
            }
        }
        return parts;
    }
}
