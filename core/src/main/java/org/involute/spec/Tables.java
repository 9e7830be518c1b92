package org.involute.spec;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.involute.run.BadInputException;
import org.involute.run.Budget;

/**
 * Counts the members of every node, one size after another and within a size in the order that {@link Productivity}
 * gives, so there is no recursion. A term is a {@link Polynomial} in the node's variables. With v variables, the terms
 * up to n take O(n<sup>v+1</sup>) operations for a union or a fusion and at most the square of that for a product.
 */
final class Tables<C, O> {
    /** The largest size that is counted. */
    static final int MAX_SIZE = 100_000;

    private final Domain<C, O> domain;
    private final List<Node<C, O>> nodes;
    private final boolean keepAll;
    private final List<Integer> order;
    private final long radix;
    private final List<List<Polynomial>> terms = new ArrayList<>();
    private final List<List<Factor>> products = new ArrayList<>();

    /** The largest shift: a term that far back is the oldest that is read. */
    private int reach;

    private int size;

    /**
     * A factor of a product, with its least size divided out: {@code series[t]} is its term of size {@code least + t}
     * in the parent's variables, and {@code running[t]} is the same for the product of the factors up to this one.
     */
    record Factor(int reference, int least, boolean atom, List<Polynomial> series, List<Polynomial> running) {}

    /** Tables up to {@code maxSize}, which forget the terms that counting no longer needs unless {@code keepAll}. */
    Tables(Domain<C, O> domain, List<Node<C, O>> nodes, int maxSize, boolean keepAll) {
        this.domain = domain;
        this.nodes = nodes;
        this.keepAll = keepAll;
        order = Productivity.sort(domain, nodes).order();
        radix = 2L * maxSize + 2;
        int variables = 0;
        for (Node<C, O> node : nodes) {
            terms.add(new ArrayList<>());
            products.add(node.kind() == RuleKind.PRODUCT ? factors(node) : List.of());
            variables = Math.max(variables, node.tracked().size());
        }
        if (maxSize < 0 || maxSize > MAX_SIZE) {
            throw new BadInputException("the size must be from 0 to " + MAX_SIZE + ", not " + maxSize);
        }
        if (BigInteger.valueOf(radix).pow(variables).bitLength() >= Long.SIZE - 2) {
            throw new BadInputException(
                    "size " + maxSize + " is out of reach with " + variables + " catalytic variables; ask for less");
        }
    }

    /** Atoms come last, since multiplying by them needs no history. */
    private List<Factor> factors(Node<C, O> node) {
        List<Factor> factors = IntStream.range(0, node.references().size())
                .mapToObj(i -> {
                    Node<C, O> child = nodes.get(node.references().get(i).node());
                    int least = domain.minimumSize(child.set());
                    boolean atom = child.kind() == RuleKind.ATOM && child.rule().atomSize() == least;
                    return new Factor(i, least, atom, new ArrayList<>(), new ArrayList<>());
                })
                .sorted(Comparator.comparing(Factor::atom))
                .toList();
        reach = Math.max(reach, least(factors));
        return factors;
    }

    static int least(List<Factor> factors) {
        return factors.stream().mapToInt(Factor::least).sum();
    }

    List<Factor> factors(int node) {
        return products.get(node);
    }

    Polynomial term(int node, int n) {
        return terms.get(node).get(n);
    }

    /** Counts the next size. */
    void advance(Budget budget) {
        for (int index : order) {
            budget.check();
            Node<C, O> node = nodes.get(index);
            terms.get(index)
                    .add(
                            switch (node.kind()) {
                                case EMPTY, EQUIVALENCE, UNION -> sum(node);
                                case ATOM ->
                                    size == node.rule().atomSize()
                                            ? Polynomial.of(
                                                    monomial(node, node.rule().assemble(0, List.of())))
                                            : Polynomial.ZERO;
                                case PRODUCT -> product(node, products.get(index), budget);
                                case FUSION -> fusion(node);
                            });
        }
        if (!keepAll && size > reach) {
            terms.forEach(series -> series.set(size - reach - 1, Polynomial.ZERO));
        }
        size++;
    }

    private Polynomial sum(Node<C, O> node) {
        Polynomial sum = Polynomial.ZERO;
        for (Node.Reference reference : node.references()) {
            sum = sum.plus(substituted(reference, size), 1);
        }
        return sum;
    }

    private Polynomial product(Node<C, O> node, List<Factor> factors, Budget budget) {
        int t = size - least(factors);
        Polynomial result = Polynomial.ZERO;
        for (int i = 0; t >= 0 && i < factors.size(); i++) {
            Factor factor = factors.get(i);
            Polynomial own = substituted(node.references().get(factor.reference()), factor.least() + t);
            boolean needed =
                    keepAll || (i + 1 < factors.size() && !factors.get(i + 1).atom());
            factor.series().add(keepAll || i > 0 ? own : Polynomial.ZERO);
            if (i == 0) {
                result = own;
            } else if (factor.atom()) {
                result = result.times(factor.series().get(0).monomial(0));
            } else {
                Polynomial.Sum sum = new Polynomial.Sum();
                for (int s = 0; s <= t; s++) {
                    Polynomial earlier = factors.get(i - 1).running().get(t - s);
                    sum.addProduct(earlier, factor.series().get(s));
                    if (earlier.size() > 1) {
                        budget.check();
                    }
                }
                result = sum.result();
            }
            factor.running().add(needed ? result : Polynomial.ZERO);
        }
        return result;
    }

    private Polynomial fusion(Node<C, O> node) {
        Cuts cuts = node.rule().cuts();
        long[] tracked = node.statistics();
        long a = product(cuts.side(tracked, true));
        long b = product(cuts.side(tracked, false));
        Node.Reference left = node.references().get(0);
        if (a == b) {
            return derivative(left, cuts);
        }
        Polynomial onLeft = substituted(left, size).times(product(cuts.coefficient(tracked, true)));
        Polynomial onRight =
                substituted(node.references().get(1), size).times(product(cuts.coefficient(tracked, false)));
        return a < b
                ? onLeft.plus(onRight, -1).dividedBy(a, b)
                : onRight.plus(onLeft, -1).dividedBy(b, a);
    }

    /** Only under {@link JointTracking}, where the last variable of the child is the fused part. */
    private Polynomial derivative(Node.Reference child, Cuts cuts) {
        Polynomial term = term(child.node(), size);
        Polynomial.Sum sum = new Polynomial.Sum();
        for (int i = 0; i < term.size(); i++) {
            int ways = cuts.last(exponent(term.monomial(i), child.arguments().size() - 1)) - cuts.first() + 1;
            if (ways > 0) {
                sum.add(substitute(child, term.monomial(i)), term.coefficient(i).multiply(BigInteger.valueOf(ways)));
            }
        }
        return sum.result();
    }

    private Polynomial substituted(Node.Reference reference, int n) {
        Polynomial term = term(reference.node(), n);
        for (int i = 0; i < reference.arguments().size(); i++) {
            if (reference.arguments().get(i) != 1 << i) {
                return term.map(monomial -> substitute(reference, monomial));
            }
        }
        return term;
    }

    /** A monomial of a child in the variables of the parent. */
    long substitute(Node.Reference reference, long monomial) {
        long result = 0;
        long rest = monomial;
        for (int argument : reference.arguments()) {
            result += rest % radix * product(argument);
            rest /= radix;
        }
        return result;
    }

    /** The product of some variables, given as bits. */
    long product(int variables) {
        long monomial = 0;
        long power = 1;
        for (int left = variables; left != 0; left >>>= 1, power *= radix) {
            monomial += (left & 1) * power;
        }
        return monomial;
    }

    int exponent(long monomial, int variable) {
        return (int) (monomial / product(1 << variable) % radix);
    }

    /** The weight of a member in the variables of its node. */
    long monomial(Node<C, O> node, O member) {
        long monomial = 0;
        for (int i = node.tracked().size() - 1; i >= 0; i--) {
            monomial = monomial * radix
                    + domain.measure(node.set(), member, node.tracked().get(i));
        }
        return monomial;
    }
}
