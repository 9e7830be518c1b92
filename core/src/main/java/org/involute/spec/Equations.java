package org.involute.spec;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.involute.run.Stable;

/** The system of a specification. Node i has the unknown Fi; x marks size, and y, z, w, ... the tracked statistics. */
@Stable
public final class Equations {
    private static final List<String> VARIABLES = List.of("y", "z", "w", "v", "u", "t");

    private final List<? extends Node<?, ?>> nodes;

    /** For each atom, its exponents of x and of its variables. */
    private final List<List<Integer>> exponents = new ArrayList<>();

    <C, O> Equations(Domain<C, O> domain, List<Node<C, O>> nodes) {
        this.nodes = nodes;
        for (Node<C, O> node : nodes) {
            List<Integer> atom = new ArrayList<>();
            if (node.kind() == RuleKind.ATOM) {
                O member = node.rule().assemble(0, List.of());
                atom.add(node.rule().atomSize());
                node.tracked().forEach(statistic -> atom.add(domain.measure(node.set(), member, statistic)));
            }
            exponents.add(atom);
        }
    }

    /** The name of a node's catalytic variable. */
    public static String variable(int index) {
        return VARIABLES.get(index);
    }

    /** The whole system, the root's equation first, ready to paste. */
    public String write(Notation notation) {
        IntFunction<String> plain = node -> equation(node, notation);
        int variables = nodes.stream().mapToInt(n -> n.tracked().size()).max().orElse(0);
        return switch (notation) {
            case TEXT -> join(plain, "", "\n", "\n");
            case LATEX ->
                join(
                        node -> unknown(node, notation) + " &= " + rightSide(node, notation),
                        "\\begin{align*}\n",
                        " \\\\\n",
                        "\n\\end{align*}\n");
            case MAPLE -> join(plain, "eqs := [\n  ", ",\n  ", "\n]:\n");
            case MATHEMATICA -> join(plain, "eqs = {\n  ", ",\n  ", "\n};\n");
            case SAGE ->
                "var('" + ("x " + String.join(" ", VARIABLES.subList(0, variables))).strip() + "')\n"
                        + join(node -> "F" + node + " = function('F" + node + "')", "", "\n", "\n")
                        + join(plain, "eqs = [\n  ", ",\n  ", "\n]\n");
        };
    }

    private String join(IntFunction<String> line, String before, String between, String after) {
        return IntStream.range(0, nodes.size()).mapToObj(line).collect(Collectors.joining(between, before, after));
    }

    /** The equation of one node. */
    public String equation(int node, Notation notation) {
        return unknown(node, notation) + notation.equalsSign() + rightSide(node, notation);
    }

    /** The generating function of one node, such as {@code F3(x,y)}. */
    public String unknown(int node, Notation notation) {
        List<Integer> own = IntStream.range(0, nodes.get(node).tracked().size())
                .mapToObj(i -> 1 << i)
                .toList();
        return call(new Node.Reference(node, own), notation);
    }

    private String rightSide(int index, Notation notation) {
        Node<?, ?> node = nodes.get(index);
        List<String> calls =
                node.references().stream().map(r -> call(r, notation)).toList();
        return switch (node.kind()) {
            case EMPTY -> "0";
            case ATOM -> monomial(exponents.get(index), notation);
            case EQUIVALENCE, UNION -> String.join(" + ", calls);
            case PRODUCT -> String.join(notation.times(), calls);
            case FUSION -> {
                Cuts cuts = node.rule().cuts();
                long[] tracked = node.statistics();
                boolean leftFirst = cuts.side(tracked, true) < cuts.side(tracked, false);
                StringJoiner numerator = new StringJoiner(" - ");
                StringJoiner denominator = new StringJoiner("-");
                for (boolean left : new boolean[] {leftFirst, !leftFirst}) {
                    int coefficient = cuts.coefficient(tracked, left);
                    numerator.add((coefficient == 0 ? "" : product(coefficient, notation) + notation.times())
                            + calls.get(left ? 0 : 1));
                    denominator.add(product(cuts.side(tracked, left), notation));
                }
                yield notation.quotient(numerator.toString(), denominator.toString());
            }
        };
    }

    private static String call(Node.Reference reference, Notation notation) {
        StringJoiner arguments = new StringJoiner(",").add("x");
        reference.arguments().forEach(variables -> arguments.add(product(variables, notation)));
        return notation.call(reference.node(), arguments.toString());
    }

    private static String product(int variables, Notation notation) {
        List<Integer> exponents = new ArrayList<>(List.of(0));
        for (int left = variables; left != 0; left >>>= 1) {
            exponents.add(left & 1);
        }
        return monomial(exponents, notation);
    }

    private static String monomial(List<Integer> exponents, Notation notation) {
        StringJoiner text = new StringJoiner(notation.times()).setEmptyValue("1");
        for (int i = 0; i < exponents.size(); i++) {
            if (exponents.get(i) > 0) {
                text.add(notation.power(i == 0 ? "x" : variable(i - 1), exponents.get(i)));
            }
        }
        return text.toString();
    }
}
