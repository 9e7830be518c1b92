package org.involute.render.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.involute.asymptotics.Analysis;
import org.involute.asymptotics.Comparison;
import org.involute.asymptotics.Comparison.Crossing;
import org.involute.asymptotics.Curve;
import org.involute.asymptotics.Curve.Point;
import org.involute.asymptotics.Diagnostics;
import org.involute.asymptotics.Estimate;
import org.involute.asymptotics.Moments;
import org.involute.asymptotics.Singularity;
import org.involute.render.Html;

/** A titled part of an analysis in plain sentences, which the terminal and the page both show. */
public record Findings(String title, List<String> lines) {
    /** The parts that have something to say, starting with the evidence for the verdict. */
    public static List<Findings> of(Analysis analysis) {
        List<Findings> parts = new ArrayList<>();
        parts.add(new Findings("Evidence", analysis.verdict().evidence()));
        parts.add(ratios(analysis));
        parts.add(new Findings(
                "Singularities of the fitted equations, each adding x^(-n) n^g",
                analysis.singularities().stream().map(Findings::line).toList()));
        Diagnostics diagnostics = analysis.diagnostics();
        if (diagnostics != null) {
            parts.add(withMu(diagnostics));
        }
        parts.add(new Findings("Exact tests", analysis.moments().sentences()));
        Moments nonzero = analysis.nonzeroMoments();
        if (nonzero != null) {
            parts.add(new Findings("Exact tests on the nonzero terms alone", nonzero.sentences()));
        }
        return parts.stream().filter(part -> !part.lines.isEmpty()).toList();
    }

    private static Findings ratios(Analysis analysis) {
        Curve r = analysis.ratios();
        List<String> lines = new ArrayList<>();
        limits(r, n -> 1 / n).ifPresent(text -> lines.add("Limit against 1/n: " + text));
        limits(r, n -> 1 / Math.sqrt(n)).ifPresent(text -> lines.add("Limit against 1/sqrt(n): " + text));
        if (lines.isEmpty()) {
            return new Findings("Ratios", lines);
        }
        if (analysis.oscillates()) {
            lines.add("The terms oscillate with period 2, which this choice of r(n) damps.");
        }
        List<Point> points = r.points();
        String predicted = analysis.extension().predictions().isEmpty()
                ? ""
                : ", predicted from n=" + (analysis.terms().last() + 1);
        return new Findings(
                "Ratios r(n) = " + analysis.ratioFormula() + ", n="
                        + points.get(0).n() + ".."
                        + points.get(points.size() - 1).n() + predicted,
                lines);
    }

    private static Optional<String> limits(Curve curve, DoubleUnaryOperator x) {
        return curve.fit(x, 1)
                .flatMap(linear -> curve.fit(x, 2)
                        .map(quadratic -> Sketch.number(linear.limit()) + " (linear), "
                                + Sketch.number(quadratic.limit()) + " (quadratic)."));
    }

    private static String line(Singularity s) {
        return "x = " + s.place() + ", 1/|x| = " + s.growthRate() + (s.g() == null ? "" : ", g = " + s.g());
    }

    private static Findings withMu(Diagnostics d) {
        List<String> lines = new ArrayList<>();
        limits(d.rescaled(), n -> 1 / Math.sqrt(n))
                .ifPresent(text -> lines.add("Limit of r(n)/mu against 1/sqrt(n): " + text));
        d.logLogFit()
                .ifPresent(fit -> lines.add(
                        "sigma - 1 by log-log slope: " + Sketch.number(fit.slope()) + " (-1 for a power law)."));
        last(d.gradient()).ifPresent(text -> lines.add("sigma - 1 by local gradient: " + text + "."));
        last(d.logMu1()).ifPresent(text -> lines.add("Three-term fit, log mu1: " + text + "."));
        last(d.g()).ifPresent(text -> lines.add("Three-term fit, g: " + text + "."));
        last(d.logB()).ifPresent(text -> lines.add("Three-term fit, log B: " + text + "."));
        return new Findings("With mu = " + new Estimate(d.mu(), 0), lines);
    }

    /** The last reliable value, and which way it is going. */
    private static Optional<String> last(Curve curve) {
        return curve.last().map(p -> {
            double change = curve.at(p.n() - 4)
                    .map(before -> p.value() - before.value())
                    .orElse(0.0);
            String trend = Math.abs(change) < 1e-6 ? "" : change > 0 ? ", rising" : ", falling";
            return Sketch.number(p.value()) + " at n=" + p.n() + trend;
        });
    }

    /** The comparison of a with b. */
    public static Findings of(Comparison c) {
        List<String> lines = new ArrayList<>();
        lines.add("Exactly: " + c.dominance().sentence());
        last(c.quotient()).ifPresent(text -> lines.add("a(n)/b(n): " + text + "."));
        Point peak = c.peak();
        if (peak != null) {
            lines.add("It peaks at " + Sketch.number(peak.value()) + ", at n=" + peak.n()
                    + (peak.predicted() ? " (predicted)." : "."));
        }
        Crossing crossing = c.crossing();
        lines.add(
                crossing == null
                        ? "Extrapolations do not agree that it will cross 1."
                        : "It is estimated to cross 1 near n=" + crossing.n() + " (most fits: " + crossing.low()
                                + " to " + crossing.high() + ").");
        last(c.root()).ifPresent(text -> lines.add("(a(n)/b(n))^(1/n): " + text + "."));
        limits(c.cRatios(), n -> 1 / n)
                .ifPresent(text ->
                        lines.add("With c(n) = sqrt(b(n))/a(n), limit of sqrt(c(n)/c(n-2)) against 1/n: " + text));
        last(c.theta()).ifPresent(text -> lines.add("Exponent theta of c(n): " + text + "."));
        return new Findings("Comparison", lines);
    }

    public String text() {
        return title + "\n" + lines.stream().map(line -> "  " + line + "\n").collect(Collectors.joining());
    }

    public String html() {
        return "<h3>" + typeset(title) + "</h3>\n"
                + Html.list(lines.stream().map(Findings::typeset).toList());
    }

    /** Plain text as HTML, with Greek letters and signs for their spellings. */
    public static String typeset(String text) {
        return Html.escape(text.replaceAll("\\bmu1\\b", "μ₁")
                        .replaceAll("\\bmu\\b", "μ")
                        .replaceAll("\\bsigma\\b", "σ")
                        .replaceAll("\\btheta\\b", "θ")
                        .replace(" +- ", "\u00A0±\u00A0")
                        .replace(">=", "≥")
                        .replace("<=", "≤")
                        .replace("sqrt(n)", "√n")
                        .replace("sqrt(", "√(")
                        .replace("''", "″")
                        .replaceAll("(?<=^|[ (=])-(?=[\\d n])", "−"))
                .replaceAll("\\^\\(([^()]*)\\)|\\^(-?[\\d.]*\\d|√?[nσg]\\b)", "<sup>$1$2</sup>");
    }
}
