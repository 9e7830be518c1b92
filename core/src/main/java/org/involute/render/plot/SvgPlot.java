package org.involute.render.plot;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import org.involute.render.Html;
import org.involute.render.plot.Plot.Label;
import org.involute.render.plot.Plot.Line;
import org.involute.render.plot.Plot.Mark;
import org.involute.render.plot.Plot.Series;

/**
 * Draws a plot as SVG. No text is measured: the margins are fixed, and the legend has rows of its own under the axes, where
 * it covers no point. The colours are Okabe and Ito's, and every difference of colour is also one of shape.
 */
final class SvgPlot {
    static final List<String> SERIES_COLOURS = List.of("0072B2", "D55E00");

    private static final int WIDTH = 560;
    private static final int LEFT = 84;
    private static final int RIGHT = 544;
    private static final int TOP = 12;
    private static final int BOTTOM = 322;
    private static final int LEGEND_TOP = 386;
    private static final int LEGEND_ROW = 19;
    private static final int LEGEND_COLUMN = 250;

    private final Plot plot;
    private final Axis x;
    private final Axis y;
    private final StringBuilder svg = new StringBuilder();
    private int legendEntries;

    SvgPlot(Plot plot) {
        this.plot = plot;
        x = plot.xAxis();
        y = plot.yAxis();
    }

    static String colour(Plot.Style style) {
        return switch (style) {
            case FIT -> "333333";
            case SECOND_FIT -> "009E73";
            case REFERENCE -> "888888";
        };
    }

    String draw() {
        axes();
        for (Line line : plot.lines()) {
            String points = plot.path(line).stream()
                    .map(m -> number(across(m.x())) + "," + number(up(m.y())))
                    .collect(Collectors.joining(" "));
            stroke(line.style(), points);
        }
        for (int i = 0; i < plot.series().size(); i++) {
            markers(i, false);
            markers(i, true);
        }
        legendEntries += legendEntries % 2;
        for (Line line : plot.lines()) {
            String row = "," + legendY();
            stroke(line.style(), (legendX() - 12) + row + " " + (legendX() + 12) + row);
            legendText(line.label());
        }
        int height = LEGEND_TOP + LEGEND_ROW * Math.max(2, (legendEntries + 1) / 2) - 4;
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" viewBox=\"0 0 " + WIDTH + " " + height
                + "\" width=\"" + WIDTH + "\" height=\"" + height
                + "\" font-family=\"Helvetica, Arial, sans-serif\" font-size=\"13\" fill=\"#1c2026\">\n"
                + Html.element("title", plot.title()) + Html.element("desc", plot.caption())
                + "\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n" + svg + "</svg>\n";
    }

    private void axes() {
        StringBuilder grid = new StringBuilder();
        for (BigDecimal tick : x.ticks()) {
            double at = across(tick.doubleValue());
            grid.append("M" + number(at) + " " + TOP + "V" + BOTTOM);
            text(at, BOTTOM + 18, "text-anchor=\"middle\"", Axis.text(tick).replace('-', '−'));
        }
        for (BigDecimal tick : y.ticks()) {
            double at = up(tick.doubleValue());
            grid.append("M" + LEFT + " " + number(at) + "H" + RIGHT);
            text(LEFT - 6, at + 4.5, "text-anchor=\"end\"", Axis.text(tick).replace('-', '−'));
        }
        svg.append("<path d=\"" + grid + "\" stroke=\"#e6e8ec\"/>\n");
        svg.append("<path d=\"M" + LEFT + " " + TOP + "H" + RIGHT + "V" + BOTTOM + "H" + LEFT
                + "Z\" fill=\"none\" stroke=\"#1c2026\"/>\n");
        String title = "text-anchor=\"middle\" font-size=\"15\"";
        text((LEFT + RIGHT) / 2.0, BOTTOM + 41, title, plot.x().text());
        text(
                -(TOP + BOTTOM) / 2.0,
                17,
                title + " transform=\"rotate(-90)\"",
                plot.y().text());
    }

    private void markers(int index, boolean predicted) {
        Series series = plot.series().get(index);
        List<Mark> marks = series.shown(predicted);
        if (marks.isEmpty()) {
            return;
        }
        String colour = "#" + SERIES_COLOURS.get(index % SERIES_COLOURS.size());
        svg.append("<g class=\"" + (predicted ? "predicted" : "exact") + "\" stroke=\"" + colour + "\" fill=\""
                + (predicted ? "#fff" : colour) + "\">\n");
        marks.forEach(mark -> marker(index, across(mark.x()), up(mark.y())));
        marker(index, legendX(), legendY());
        svg.append("\n</g>\n");
        legendText(plot.legend(series, predicted));
    }

    private void marker(int index, double cx, double cy) {
        svg.append(
                index == 0
                        ? "<circle cx=\"" + number(cx) + "\" cy=\"" + number(cy) + "\" r=\"2.6\"/>"
                        : "<path d=\"M" + number(cx) + " " + number(cy - 3.5) + "l3.5 3.5-3.5 3.5-3.5-3.5z\"/>");
    }

    private void stroke(Plot.Style style, String points) {
        String dashes = switch (style) {
            case FIT -> "none";
            case SECOND_FIT -> "7 4";
            case REFERENCE -> "2 3";
        };
        svg.append("<polyline points=\"" + points + "\" fill=\"none\" stroke=\"#" + colour(style)
                + "\" stroke-width=\"1.3\" stroke-dasharray=\"" + dashes + "\"/>\n");
    }

    private int legendX() {
        return LEFT - 30 + LEGEND_COLUMN * (legendEntries % 2);
    }

    private int legendY() {
        return LEGEND_TOP + LEGEND_ROW * (legendEntries / 2);
    }

    private void legendText(Label label) {
        text(legendX() + 18, legendY() + 4.5, "font-size=\"12.5\"", label.text());
        legendEntries++;
    }

    private void text(double atX, double atY, String attributes, String text) {
        svg.append("<text x=\"" + number(atX) + "\" y=\"" + number(atY) + "\" " + attributes + ">"
                + Html.escape(text)
                        .replaceAll("\\^\\(([^()]*)\\)", "<tspan baseline-shift=\"super\" font-size=\"75%\">$1</tspan>")
                + "</text>\n");
    }

    private double across(double value) {
        return LEFT + (RIGHT - LEFT) * x.share(value);
    }

    private double up(double value) {
        return BOTTOM - (BOTTOM - TOP) * y.share(value);
    }

    private static String number(double value) {
        return Double.toString(Math.round(value * 10) / 10.0);
    }
}
