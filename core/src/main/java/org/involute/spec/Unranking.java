package org.involute.spec;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.involute.run.Budget;

/**
 * The recursive method of Nijenhuis and Wilf, by ranks and with its own stack. The members of a node with a given size
 * and monomial fall into blocks, one for each way in which the rule makes them; a rank picks a block and leaves a rank
 * within it.
 */
final class Unranking<C, O> implements Sampler<O> {
    private final List<Node<C, O>> nodes;
    private final Tables<C, O> tables;
    private final int size;

    /** The member of a node that is wanted, and once {@link #split}, what it is made of. */
    private final class Task {
        final int node;
        final int size;
        final long monomial;
        BigInteger rank;
        int choice;
        List<Task> parts = List.of();
        final List<O> built = new ArrayList<>();

        Task(int node, int size, long monomial, BigInteger rank) {
            this.node = node;
            this.size = size;
            this.monomial = monomial;
            this.rank = rank;
        }

        /** Whether the rank lies in the next block; if not, passes over the block. */
        boolean within(BigInteger block) {
            if (rank.compareTo(block) < 0) {
                return true;
            }
            rank = rank.subtract(block);
            return false;
        }
    }

    Unranking(Domain<C, O> domain, List<Node<C, O>> nodes, int size, Budget budget) {
        this.nodes = nodes;
        this.size = size;
        tables = new Tables<>(domain, nodes, size, true);
        for (int n = 0; n <= size; n++) {
            tables.advance(budget);
        }
    }

    @Override
    public BigInteger count() {
        return tables.term(0, size).total();
    }

    @Override
    public O member(BigInteger rank) {
        if (rank.signum() < 0 || rank.compareTo(count()) >= 0) {
            throw new IllegalArgumentException("there is no member of rank " + rank);
        }
        Deque<Task> stack = new ArrayDeque<>();
        stack.push(split(new Task(0, size, 0, rank)));
        while (true) {
            Task task = stack.element();
            if (task.built.size() < task.parts.size()) {
                stack.push(split(task.parts.get(task.built.size())));
                continue;
            }
            O member = nodes.get(task.node).rule().assemble(task.choice, task.built);
            task.built.clear();
            stack.pop();
            if (stack.isEmpty()) {
                return member;
            }
            stack.element().built.add(member);
        }
    }

    private Task split(Task task) {
        Node<C, O> node = nodes.get(task.node);
        task.parts = switch (node.kind()) {
            case EMPTY, ATOM -> List.of();
            case EQUIVALENCE, UNION -> List.of(union(task, node));
            case PRODUCT -> product(task, node);
            case FUSION -> List.of(fusion(task, node));
        };
        return task;
    }

    private Task union(Task task, Node<C, O> node) {
        for (; ; task.choice++) {
            Node.Reference reference = node.references().get(task.choice);
            Polynomial term = tables.term(reference.node(), task.size);
            for (int i = 0; i < term.size(); i++) {
                if (tables.substitute(reference, term.monomial(i)) == task.monomial
                        && task.within(term.coefficient(i))) {
                    return new Task(reference.node(), task.size, term.monomial(i), task.rank);
                }
            }
        }
    }

    /** The child's task for a rank among its members that have a monomial of the parent. */
    private Task descend(Node.Reference reference, int n, long monomial, BigInteger rank) {
        Task among = new Task(reference.node(), n, monomial, rank);
        Polynomial term = tables.term(reference.node(), n);
        for (int i = 0; ; i++) {
            if (tables.substitute(reference, term.monomial(i)) == monomial && among.within(term.coefficient(i))) {
                return new Task(reference.node(), n, term.monomial(i), among.rank);
            }
        }
    }

    /** Peels off the factors from the last; sizes are tried from both ends inwards, where most of the weight is. */
    private List<Task> product(Task task, Node<C, O> node) {
        List<Tables.Factor> factors = tables.factors(task.node);
        List<Task> parts = new ArrayList<>(factors.size());
        factors.forEach(factor -> parts.add(task));
        int t = task.size - Tables.least(factors);
        long monomial = task.monomial;
        for (int f = factors.size() - 1; f > 0; f--) {
            Tables.Factor factor = factors.get(f);
            search:
            for (int step = 0; ; step++) {
                int s = step % 2 == 0 ? step / 2 : t - step / 2;
                Polynomial own = factor.series().get(s);
                Polynomial rest = factors.get(f - 1).running().get(t - s);
                for (int i = 0; i < own.size(); i++) {
                    BigInteger others = rest.coefficientOf(monomial - own.monomial(i));
                    if (others.signum() > 0 && task.within(others.multiply(own.coefficient(i)))) {
                        BigInteger[] ranks = task.rank.divideAndRemainder(others);
                        Node.Reference reference = node.references().get(factor.reference());
                        parts.set(
                                factor.reference(), descend(reference, factor.least() + s, own.monomial(i), ranks[0]));
                        task.rank = ranks[1];
                        t -= s;
                        monomial -= own.monomial(i);
                        break search;
                    }
                }
            }
        }
        Tables.Factor first = factors.get(0);
        Node.Reference reference = node.references().get(first.reference());
        parts.set(first.reference(), descend(reference, first.least() + t, monomial, task.rank));
        return parts;
    }

    /** With k in the fused part and c of it on the left, the monomial is that of "all right" plus c steps. */
    private Task fusion(Task task, Node<C, O> node) {
        Cuts cuts = node.rule().cuts();
        Node.Reference right = node.references().get(1);
        int last = right.arguments().size() - 1;
        long step = tables.product(node.references().get(0).arguments().get(last))
                - tables.product(right.arguments().get(last));
        Polynomial term = tables.term(right.node(), task.size);
        for (int i = 0; ; i++) {
            long gap = task.monomial - tables.substitute(right, term.monomial(i));
            long first = step == 0 ? cuts.first() : Math.max(cuts.first(), gap / step);
            long end = Math.min(cuts.last(tables.exponent(term.monomial(i), last)), step == 0 ? Long.MAX_VALUE : first);
            for (long cut = first; cut <= end && cut * step == gap; cut++) {
                if (task.within(term.coefficient(i))) {
                    task.choice = (int) cut;
                    return new Task(right.node(), task.size, term.monomial(i), task.rank);
                }
            }
        }
    }
}
