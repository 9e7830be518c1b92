package org.involute.spec;

import java.util.List;
import java.util.function.Supplier;
import org.involute.run.Stable;
import org.jspecify.annotations.Nullable;

/** One decomposition of a set: its children, how to count it from them, and how to build its members from theirs. */
@Stable
public final class Rule<C, O> {
    /** Builds a member of the parent. */
    @FunctionalInterface
    public interface Assembler<O> {
        /**
         * Builds it from one member of each child of a product, or else from one member of one child.
         *
         * @param choice for a union, the index of that child; for a fusion, the amount that goes to the left part
         */
        O assemble(int choice, List<O> members);
    }

    /** A child, and for each of its parts the part of the parent that it belongs to. */
    public static final class Child<C> {
        private final C set;
        private final int[] origins;

        public Child(C set, int... origins) {
            this.set = set;
            this.origins = origins.clone();
        }

        public C set() {
            return set;
        }

        /** The parts of the child that belong to some parts of the parent. */
        long preimage(long parts) {
            long preimage = 0;
            for (int part = 0; part < origins.length; part++) {
                preimage |= (parts >>> origins[part] & 1) << part;
            }
            return preimage;
        }
    }

    private final RuleKind kind;
    private final List<Child<C>> children;
    private final Supplier<String> words;
    private final Assembler<O> assembler;
    private final int atomSize;
    private final @Nullable Cuts cuts;
    private final long tied;

    private Rule(
            RuleKind kind,
            List<Child<C>> children,
            Supplier<String> words,
            Assembler<O> assembler,
            int atomSize,
            @Nullable Cuts cuts,
            long tied) {
        this.kind = kind;
        this.children = List.copyOf(children);
        this.words = words;
        this.assembler = assembler;
        this.atomSize = atomSize;
        this.cuts = cuts;
        this.tied = tied;
    }

    /** The set has just this member. */
    public static <C, O> Rule<C, O> atom(O member, int size, Supplier<String> words) {
        return new Rule<>(RuleKind.ATOM, List.of(), words, (choice, members) -> member, size, null, 0);
    }

    /** The set is a disjoint union: of nothing if it is empty, of one child if it is equivalent to that. */
    public static <C, O> Rule<C, O> union(List<Child<C>> children, Assembler<O> assembler, Supplier<String> words) {
        RuleKind kind =
                children.isEmpty() ? RuleKind.EMPTY : children.size() == 1 ? RuleKind.EQUIVALENCE : RuleKind.UNION;
        return new Rule<>(kind, children, words, assembler, 0, null, 0);
    }

    /** The set is a Cartesian product of at least two children, in which sizes add. */
    public static <C, O> Rule<C, O> product(List<Child<C>> children, Assembler<O> assembler, Supplier<String> words) {
        if (children.size() < 2) {
            throw new IllegalArgumentException("a product has at least two factors");
        }
        return new Rule<>(RuleKind.PRODUCT, children, words, assembler, 0, null, 0);
    }

    /** Two parts of the set are one part of the child, whose origin is given as the left one. */
    public static <C, O> Rule<C, O> fusion(Child<C> child, Cuts cuts, Assembler<O> assembler, Supplier<String> words) {
        return new Rule<>(RuleKind.FUSION, List.of(child), words, assembler, 0, cuts, 0);
    }

    /** The set is its own child, there to be counted with a further statistic. */
    public static <C, O> Rule<C, O> tracking(C set) {
        int[] identity = new int[Long.SIZE];
        for (int part = 0; part < identity.length; part++) {
            identity[part] = part;
        }
        return union(
                List.of(new Child<>(set, identity)),
                (choice, members) -> members.get(0),
                () -> "the same set, with a further statistic tracked");
    }

    /** This rule, for use only with statistics that cover all of some parts, given as bits, or none of them. */
    public Rule<C, O> tying(long parts) {
        return new Rule<>(kind, children, words, assembler, atomSize, cuts, parts);
    }

    /** Whether the children can account for a statistic of the parent. */
    boolean carries(long statistic) {
        return (statistic & tied) == 0 || (statistic & tied) == tied;
    }

    public RuleKind kind() {
        return kind;
    }

    public List<Child<C>> children() {
        return children;
    }

    /** The rule in words. */
    public String words() {
        return words.get();
    }

    /** See {@link Assembler#assemble}; an atom takes no members. */
    public O assemble(int choice, List<O> members) {
        return assembler.assemble(choice, members);
    }

    /** The size of an atom's member. */
    public int atomSize() {
        return atomSize;
    }

    /** The cuts of a fusion. */
    public Cuts cuts() {
        if (cuts == null) {
            throw new IllegalStateException("only a fusion has cuts");
        }
        return cuts;
    }
}
