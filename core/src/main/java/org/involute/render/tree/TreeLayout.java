package org.involute.render.tree;

import java.util.ArrayList;
import java.util.List;
import org.involute.render.picture.Canvas.Point;

/**
 * Places the panels of a tree in levels, with each subtree pushed against the outline of those to its left, after
 * Reingold and Tilford. The cost is the panels times the depth. tree.js does the same when a rule is collapsed.
 */
final class TreeLayout {
    /** Between neighbours in a level. */
    static final double GAP = 16;

    /** Between levels. */
    static final double DROP = 58;

    /** From the bar that joins the children of a rule down to them. */
    static final double BAR = 16;

    private final List<Panel> panels;
    private final double[] x;
    private final double[] y;
    private double width;
    private double height;

    /** How far a subtree reaches in one level, from the middle of its root. */
    private record Span(double left, double right) {}

    /** Lays out panels that are in preorder. */
    TreeLayout(List<Panel> panels) {
        this.panels = panels;
        x = new double[panels.size()];
        y = new double[panels.size()];
        placeAcross();
        placeDown();
    }

    private void placeAcross() {
        List<List<Integer>> children = new ArrayList<>();
        List<List<Span>> outlines = new ArrayList<>();
        for (int i = 0; i < panels.size(); i++) {
            children.add(new ArrayList<>());
            outlines.add(new ArrayList<>());
            if (i > 0) {
                children.get(panels.get(i).parent()).add(i);
            }
        }
        for (int i = panels.size() - 1; i >= 0; i--) {
            List<Span> below = new ArrayList<>();
            double last = 0;
            for (int child : children.get(i)) {
                last = append(below, outlines.set(child, List.of()));
                x[child] = last;
            }
            double middle = last / 2;
            children.get(i).forEach(child -> x[child] -= middle);
            List<Span> outline = outlines.get(i);
            outline.add(new Span(-panels.get(i).width() / 2, panels.get(i).width() / 2));
            below.forEach(span -> outline.add(new Span(span.left() - middle, span.right() - middle)));
        }
        x[0] = -outlines.get(0).stream().mapToDouble(Span::left).min().orElse(0);
        width = x[0] + outlines.get(0).stream().mapToDouble(Span::right).max().orElse(0);
        for (int i = 1; i < panels.size(); i++) {
            x[i] += x[panels.get(i).parent()];
        }
    }

    /** Adds an outline on the right of another, and returns how far it had to move. */
    private static double append(List<Span> outline, List<Span> next) {
        double shift = 0;
        for (int level = 0; level < Math.min(outline.size(), next.size()); level++) {
            shift = Math.max(
                    shift, outline.get(level).right() + GAP - next.get(level).left());
        }
        for (int level = 0; level < next.size(); level++) {
            double right = next.get(level).right() + shift;
            if (level < outline.size()) {
                outline.set(level, new Span(outline.get(level).left(), right));
            } else {
                outline.add(new Span(next.get(level).left() + shift, right));
            }
        }
        return shift;
    }

    private void placeDown() {
        int[] depth = new int[panels.size()];
        double[] tallest = new double[panels.size()];
        for (int i = 0; i < panels.size(); i++) {
            depth[i] = i == 0 ? 0 : depth[panels.get(i).parent()] + 1;
            tallest[depth[i]] = Math.max(tallest[depth[i]], panels.get(i).height());
        }
        for (int i = 0; i < panels.size(); i++) {
            y[i] = i == 0 ? 0 : y[panels.get(i).parent()] + tallest[depth[i] - 1] + DROP;
            height = Math.max(height, y[i] + panels.get(i).height());
        }
    }

    /** The middle of a panel's top edge. */
    Point place(int panel) {
        return new Point(x[panel], y[panel]);
    }

    double width() {
        return width;
    }

    double height() {
        return height;
    }

    /** A line from each rule to each of its children. */
    List<List<Point>> edges() {
        List<List<Point>> edges = new ArrayList<>();
        for (int i = 1; i < panels.size(); i++) {
            int parent = panels.get(i).parent();
            edges.add(List.of(
                    new Point(x[parent], y[parent] + panels.get(parent).height() + Panel.RULE_DROP),
                    new Point(x[parent], y[i] - BAR),
                    new Point(x[i], y[i] - BAR),
                    place(i)));
        }
        return edges;
    }
}
