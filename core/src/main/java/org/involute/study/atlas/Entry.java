package org.involute.study.atlas;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.UUID;
import org.involute.algebra.MinimalPolynomial;
import org.involute.algebra.Solution;
import org.involute.algebra.formula.Formula;
import org.involute.perm.PatternClass;
import org.involute.sequence.Terms;
import org.involute.study.Study;
import org.involute.study.Study.Growth;
import org.involute.study.Study.Mark;
import org.involute.study.Study.Status;
import org.jspecify.annotations.Nullable;

/**
 * What an atlas keeps of the study of one class.
 *
 * @param seconds the longest time that a study of it was given
 * @param function null if the class is open
 * @param rules the size of its specification, or 0 if none was found
 * @param model the kind of growth that the terms point to; null if they were not analysed
 */
public record Entry(
        PatternClass patternClass,
        double seconds,
        Terms terms,
        Status status,
        @Nullable Function function,
        int rules,
        @Nullable Growth growth,
        @Nullable String model) {
    /** Terms past this length are kept only if they were asked for. */
    private static final int KEPT_LENGTH = 200;

    private static final int MAX_FILE_NAME = 100;
    private static final MathContext STORED_DIGITS = new MathContext(15);

    /**
     * A generating function, as text.
     *
     * @param polynomial the minimal polynomial in normal form; null if the function is not known to be algebraic
     * @param branch how many terms single it out among the roots of that polynomial
     * @param recurrence kept only where there is no polynomial
     */
    public record Function(
            String type,
            String method,
            @Nullable String polynomial,
            int branch,
            @Nullable String closedForm,
            @Nullable String recurrence) {
        static Function of(Solution solution) {
            MinimalPolynomial polynomial = solution.polynomial();
            Formula closed = solution.closedForm();
            return new Function(
                    solution.type().toString(),
                    solution.evidence().method(),
                    polynomial == null ? null : polynomial.formula().text(),
                    polynomial == null ? 0 : polynomial.branch().size(),
                    closed == null ? null : closed.text(),
                    polynomial != null || solution.recurrence() == null
                            ? null
                            : solution.recurrence().formula().text());
        }
    }

    /** The entry for a study, with the terms up to {@code length} at least. */
    public static Entry of(Study study, int length) {
        Growth growth = study.growth();
        return new Entry(
                study.patternClass(),
                (double) study.time().toNanos() / 1e9,
                study.terms().upTo(Math.min(study.terms().last(), Math.max(length, KEPT_LENGTH))),
                study.status(),
                study.solution() == null ? null : Function.of(study.solution()),
                study.specification() == null ? 0 : study.specification().size(),
                growth == null ? null : new Growth(round(growth.value()), round(growth.error()), growth.mark()),
                study.analysis() == null
                        ? null
                        : study.analysis().verdict().model().toString());
    }

    private static double round(double value) {
        return BigDecimal.valueOf(value).round(STORED_DIGITS).doubleValue();
    }

    /**
     * Whether a later study found less than this one. A guess stands until more terms are known, which might refute it.
     */
    boolean outranks(Entry later) {
        return status == Status.PROVED
                ? later.status != Status.PROVED
                : status == Status.GUESSED && later.status == Status.OPEN && later.terms.size() <= terms.size();
    }

    /** This entry, with the terms and the time of another where they are more, and its estimate if this has none. */
    Entry enlargedBy(Entry other) {
        Terms longer = other.terms.size() > terms.size() ? other.terms : terms;
        boolean unanalysed = growth == null && model == null;
        Entry estimated = unanalysed && other.growth != null && other.growth.mark() == Mark.ESTIMATED ? other : this;
        return new Entry(
                patternClass,
                Math.max(seconds, other.seconds),
                longer,
                status,
                function,
                rules,
                estimated.growth,
                estimated.model);
    }

    /** The name of its files, without an ending: {@code 1234_2431}. */
    public String fileName() {
        String name = patternClass.basis().toString().replace(',', '_');
        return name.length() <= MAX_FILE_NAME
                ? name
                : UUID.nameUUIDFromBytes(name.getBytes(UTF_8)).toString();
    }

    /** Whether the terms that both have are the same. */
    boolean agreesWith(Entry other) {
        int common = Math.min(terms.size(), other.terms.size());
        return terms.values().subList(0, common).equals(other.terms.values().subList(0, common));
    }

    /** A proved series, in a form that is equal exactly when the series are. */
    record Series(String polynomial, List<BigInteger> start) {}

    /** Null unless the generating function is proved, and the terms tell which root of its polynomial it is. */
    @Nullable
    Series provedSeries() {
        if (status != Status.PROVED || function == null || function.branch() > terms.size()) {
            return null;
        }
        String polynomial = function.polynomial();
        return polynomial == null ? null : new Series(polynomial, terms.values().subList(0, function.branch()));
    }
}
