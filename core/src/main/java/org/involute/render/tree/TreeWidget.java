package org.involute.render.tree;

import static org.involute.render.picture.SvgCanvas.number;

import java.util.List;
import org.involute.render.Html;
import org.involute.render.picture.Canvas.Point;
import org.involute.render.picture.SvgCanvas;
import org.involute.render.tree.Panel.Card;
import org.involute.render.tree.Panel.Role;

/** The markup that tree.js brings to life. Without the script it still shows the whole tree. It has no ids. */
final class TreeWidget {
    private static final String TOOLS = """
            <div class="tree-tools">
            <button type="button" data-do="out" aria-label="Zoom out">−</button>
            <button type="button" data-do="in" aria-label="Zoom in">+</button>
            <button type="button" data-do="fit">Fit</button>
            <button type="button" data-do="collapse">Collapse all</button>
            <button type="button" data-do="expand">Expand all</button>
            <label>Go to <i>F</i> <input type="number" min="0" max="LAST" aria-label="Number of a tiling"></label>
            </div>
            """;

    private static final String HELP = """
            <p class="note tree-help">Click a tiling for its details, and a rule to collapse it. Drag to pan; scroll or
            pinch to zoom once the tree has the focus. Keys: arrows move, Shift and arrows pan, Space collapses, Enter
            goes to the expansion of a repeated tiling and Backspace returns, + and − zoom, 0 fits, Home is the root.</p>
            """;

    private TreeWidget() {}

    static String html(String title, List<Panel> panels, NodeDetails details, Key key) {
        TreeLayout layout = new TreeLayout(panels);
        SvgCanvas canvas = new SvgCanvas();
        canvas.markup("<path class=\"edges\" " + SvgCanvas.stroke(Panel.EDGE) + " d=\"" + SvgCanvas.path(layout.edges())
                + "\"/>\n");
        for (int i = 0; i < panels.size(); i++) {
            panel(canvas, panels.get(i), layout.place(i));
        }
        StringBuilder html = new StringBuilder("<div class=\"proof-tree\" data-gap=\"" + number(TreeLayout.GAP)
                + "\" data-drop=\"" + number(TreeLayout.DROP) + "\" data-bar=\"" + number(TreeLayout.BAR)
                + "\" data-rule-drop=\"" + number(Panel.RULE_DROP) + "\">\n<div class=\"tree-body\">\n"
                + "<div class=\"tree-stage\">\n" + TOOLS.replace("LAST", Integer.toString(details.size() - 1))
                + "<svg class=\"tree-view\" tabindex=\"0\" role=\"application\" aria-label=\"" + Html.escape(title)
                + "\" viewBox=\"-8 -8 " + number(layout.width() + 16) + " " + number(layout.height() + 16) + "\" "
                + SvgCanvas.ROOT_ATTRIBUTES + "><g class=\"scene\">\n" + canvas + "</g></svg>\n</div>\n"
                + "<aside class=\"tree-details\" tabindex=\"0\" aria-live=\"polite\" aria-label=\"The chosen tiling\">"
                + "</aside>\n</div>\n" + key.html() + HELP);
        for (int node = 0; node < details.size(); node++) {
            html.append("<template>").append(details.html(node)).append("</template>\n");
        }
        return html.append("</div>\n").toString();
    }

    private static void panel(SvgCanvas canvas, Panel panel, Point place) {
        canvas.markup("<g class=\"panel\" data-parent=\"" + panel.parent() + "\""
                + box(panel.width(), panel.height(), place) + ">");
        panel.drawBackground(canvas);
        List<Point> corners = panel.corners();
        for (int i = 0; i < corners.size(); i++) {
            Card card = panel.cards().get(i);
            String role = card.role() == Role.REPEAT ? " repeat" : card.role() == Role.VERIFIED ? " verified" : "";
            canvas.markup("<g class=\"tiling" + role + "\" data-node=\"" + card.node() + "\" data-x=\""
                    + number(corners.get(i).x()) + "\"" + box(card.width(), card.height(), corners.get(i)) + ">");
            card.draw(canvas);
            canvas.markup("</g>");
        }
        if (panel.hasRule()) {
            canvas.markup("<g class=\"rule\" role=\"button\" aria-expanded=\"true\">"
                    + Html.element("title", panel.rule() + ": click to collapse or expand"));
            panel.drawRule(canvas);
            canvas.markup("<text class=\"folded\" text-anchor=\"middle\" font-size=\"12\" y=\""
                    + number(panel.height() + Panel.RULE_DROP + 26) + "\"></text></g>");
        }
        canvas.markup("</g>\n");
    }

    private static String box(double width, double height, Point place) {
        return " data-width=\"" + number(width) + "\" data-height=\"" + number(height) + "\" transform=\"translate("
                + number(place.x()) + " " + number(place.y()) + ")\"";
    }
}
