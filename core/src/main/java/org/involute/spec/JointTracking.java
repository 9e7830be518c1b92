package org.involute.spec;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.involute.run.Budget;
import org.involute.run.NoResultException;

/**
 * The same rules, tracked so that a member can be chosen. {@link Tracking} counts a fusion as a difference, which
 * spares variables but names no member. Here the child of a fusion tracks the fused part as its last variable, together
 * with all that its parent needs.
 */
final class JointTracking<C, O> {
    /** Variables are bits of an int, and their exponents digits of a long. */
    private static final int MAX_VARIABLES = 30;

    private record Key(int node, List<Long> tracked) {}

    private final Domain<C, O> domain;
    private final List<Key> keys = new ArrayList<>();
    private final Map<Key, Integer> indices = new HashMap<>();

    private JointTracking(Domain<C, O> domain) {
        this.domain = domain;
    }

    static <C, O> List<Node<C, O>> of(Domain<C, O> domain, List<Node<C, O>> nodes, Budget budget) {
        JointTracking<C, O> joint = new JointTracking<>(domain);
        joint.index(0, new long[0]);
        List<Node<C, O>> result = new ArrayList<>();
        while (result.size() < joint.keys.size()) {
            budget.check();
            Key key = joint.keys.get(result.size());
            Node<C, O> node = nodes.get(key.node());
            long[] tracked = key.tracked().stream().mapToLong(Long::longValue).toArray();
            if (!Tracking.carries(node.rule(), tracked)) {
                throw new NoResultException("members of this specification cannot be chosen: rule " + key.node()
                        + " merges two parts that a fusion above it must tell apart");
            }
            List<Node.Reference> references =
                    node.kind() == RuleKind.FUSION ? joint.fusion(node, tracked) : joint.plain(node, tracked);
            result.add(new Node<>(node.set(), key.tracked(), node.move(), node.rule(), references));
        }
        return result;
    }

    private int index(int node, long[] tracked) {
        if (tracked.length > MAX_VARIABLES) {
            throw new NoResultException("choosing members of this specification takes too many catalytic variables");
        }
        return indices.computeIfAbsent(
                new Key(node, Arrays.stream(tracked).boxed().toList()), key -> {
                    keys.add(key);
                    return keys.size() - 1;
                });
    }

    private List<Node.Reference> plain(Node<C, O> node, long[] tracked) {
        List<Node.Reference> references = new ArrayList<>();
        for (Node.Reference reference : node.references()) {
            long[] images = Tracking.images(domain, node.rule(), references.size(), tracked);
            long[] needed = Tracking.needed(images);
            references.add(new Node.Reference(index(reference.node(), needed), Tracking.arguments(images, needed)));
        }
        return references;
    }

    private List<Node.Reference> fusion(Node<C, O> node, long[] tracked) {
        Rule<C, O> rule = node.rule();
        long left = 1L << rule.cuts().leftPart();
        long[] common = new long[tracked.length];
        Arrays.setAll(common, i -> (tracked[i] >>> rule.cuts().rightPart() & 1) == 0 ? tracked[i] & ~left : tracked[i]);
        long[] images = Tracking.images(domain, rule, 0, common);
        long[] needed = Tracking.needed(images);
        long[] withFused = Arrays.copyOf(needed, needed.length + 1);
        withFused[needed.length] = Tracking.images(domain, rule, 0, new long[] {left})[0];
        int richer = rule.cuts().side(tracked, true) == 0 ? 1 : 0;
        int child = index(node.references().get(richer).node(), withFused);
        List<Node.Reference> references = new ArrayList<>();
        for (boolean side : new boolean[] {true, false}) {
            List<Integer> arguments = Tracking.arguments(images, needed);
            arguments.add(rule.cuts().side(tracked, side));
            references.add(new Node.Reference(child, arguments));
        }
        return references;
    }
}
