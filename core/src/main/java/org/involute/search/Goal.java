package org.involute.search;

import java.util.ArrayList;
import java.util.List;
import org.involute.spec.Move;
import org.involute.spec.Rule;
import org.jspecify.annotations.Nullable;

/** A set with the statistics that it must track, and what an {@link Attempt} has learnt about it. */
final class Goal<C, O> {
    static final int HOPELESS = Integer.MAX_VALUE;

    /** A rule for a goal, with a goal for each of its references. */
    static final class Option<C, O> {
        final Move move;
        final Rule<C, O> rule;
        final List<Goal<C, O>> children;

        /** The bound from which the rule may be used. */
        int floor;

        Option(Move move, Rule<C, O> rule, List<Goal<C, O>> children, int floor) {
            this.move = move;
            this.rule = rule;
            this.children = children;
            this.floor = floor;
        }
    }

    final Universe.Label<C, O> label;
    final long[] tracked;
    final int id;

    final List<Option<C, O>> options = new ArrayList<>(1);

    /** Goals whose choice has had this one as a child. */
    final List<Goal<C, O>> parents = new ArrayList<>(0);

    @Nullable
    Option<C, O> choice;

    /** No specification of this goal has all its weights below this. Never falls. */
    int bound;

    int weight;

    /** Whether the reductions have been tried. */
    boolean opened;

    /** Whether the shortcuts have been tried, or need not be. */
    boolean shortcutsTried;

    /** Whether there are no further options to be had. */
    boolean complete;

    /** Whether a reduction applied. */
    boolean reduced;

    /** The decisions for which the bound and the novelty were last worked out; each is done once a decision. */
    long boundDecision;

    long noveltyDecision;

    double novelty;

    /** Whether choices were seen to lead from here to no goal without one. */
    boolean closed;

    /** The latest traversal that reached this goal, and its place in that. */
    int mark;

    int index;

    Goal(Universe.Label<C, O> label, long[] tracked, int id) {
        this.label = label;
        this.tracked = tracked;
        this.id = id;
    }

    /** The children of the choice, if there is one. */
    List<Goal<C, O>> chosen() {
        return choice == null ? List.of() : choice.children;
    }
}
