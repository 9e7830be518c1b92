package org.involute.render.tree;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.involute.render.Html;
import org.involute.render.Page;
import org.involute.render.picture.Canvas.Label;
import org.involute.render.picture.Canvas.Point;
import org.involute.render.picture.Picture;
import org.involute.render.tree.Panel.Card;
import org.involute.render.tree.Panel.Role;
import org.involute.run.BadInputException;
import org.involute.run.Budget;
import org.involute.spec.Equations;
import org.involute.spec.Node;
import org.involute.spec.RuleKind;
import org.involute.tiling.GriddedPermutation;
import org.involute.tiling.Tiling;
import org.involute.tiling.explore.TilingSpecification;

/**
 * A specification as a proof tree. A tiling is expanded where it first occurs in preorder, and is a leaf elsewhere.
 *
 * <pre>{@code
 * Page page = ProofTree.equip(new Page("Two proofs"));
 * page.add(ProofTree.of(first).html(budget)).add(ProofTree.of(second).html(budget));
 * String svg = ProofTree.of(first).picture("A proof").svg();
 * }</pre>
 */
public final class ProofTree {
    private static final double MARGIN = 16;
    private static final double NARROWEST_KEY = 420;

    /** The size of a leaf, relative to that of a tiling that is expanded. */
    private static final double LEAF_ZOOM = 0.7;

    private final TilingSpecification specification;
    private final List<Node<Tiling, GriddedPermutation>> nodes;
    private final Style style;
    private final Legend legend;
    private final List<Panel> panels = new ArrayList<>();

    private record Branch(int parent, int node) {}

    private ProofTree(TilingSpecification specification, Style style) {
        this.specification = specification;
        this.style = style;
        nodes = specification.rules().nodes();
        legend = new Legend(nodes.stream().map(Node::set).toList());
        BitSet expanded = new BitSet();
        Deque<Branch> waiting = new ArrayDeque<>(List.of(new Branch(-1, 0)));
        while (!waiting.isEmpty()) {
            Branch branch = waiting.pop();
            Card card = card(branch.node(), expanded);
            List<Card> cards = new ArrayList<>(List.of(card));
            while (card.role() == Role.EXPANDED && nodes.get(card.node()).kind() == RuleKind.EQUIVALENCE) {
                card = card(nodes.get(card.node()).children().get(0), expanded);
                cards.add(card);
            }
            Node<Tiling, GriddedPermutation> last = nodes.get(card.node());
            List<Integer> children = card.role() == Role.EXPANDED ? last.children() : List.of();
            for (int i = children.size() - 1; i >= 0; i--) {
                waiting.push(new Branch(panels.size(), children.get(i)));
            }
            panels.add(new Panel(branch.parent(), cards, last.kind()));
        }
    }

    public static ProofTree of(TilingSpecification specification) {
        return of(specification, Style.PATTERNS);
    }

    public static ProofTree of(TilingSpecification specification, Style style) {
        return new ProofTree(specification, style);
    }

    private Card card(int index, BitSet expanded) {
        Node<Tiling, GriddedPermutation> node = nodes.get(index);
        Role role = node.children().isEmpty() ? Role.VERIFIED : expanded.get(index) ? Role.REPEAT : Role.EXPANDED;
        expanded.set(index);
        double zoom = role == Role.EXPANDED || style == Style.SYMBOLS ? 1 : role == Role.REPEAT ? LEAF_ZOOM : 0.5;
        return new Card(index, role, name(index), new TilingDrawing(node.set(), node.tracked(), style, legend, zoom));
    }

    /** F with its index and, if it has catalytic variables, its arguments. */
    private Label name(int node) {
        StringBuilder variables = new StringBuilder();
        for (int i = 0; i < nodes.get(node).tracked().size(); i++) {
            variables.append(',').append(Equations.variable(i));
        }
        String arguments = variables.isEmpty() ? "" : "(x" + variables + ")";
        return new Label(
                "<tspan font-style=\"italic\">F</tspan><tspan dy=\"3\" font-size=\"11\">" + node + "</tspan>"
                        + (arguments.isEmpty() ? "" : "<tspan dy=\"-3\">" + arguments + "</tspan>"),
                "$F_{" + node + "}" + arguments + "$",
                ("F" + node + arguments).length());
    }

    /** The panels in preorder. */
    List<Panel> panels() {
        return panels;
    }

    private Key key() {
        boolean requirements = panels.stream()
                .flatMap(panel -> panel.cards().stream())
                .anyMatch(card -> !card.drawing().drawnRequirements().isEmpty());
        return new Key(style, legend, specification.variables(), requirements);
    }

    /** The whole tree above its key. */
    public Picture picture(String title) {
        TreeLayout layout = new TreeLayout(panels);
        Picture key = key().picture(Math.max(NARROWEST_KEY, layout.width()));
        double width = Math.max(layout.width(), key.width()) + 2 * MARGIN;
        double keyTop = layout.height() + 2.5 * MARGIN;
        return new Picture(title, width, keyTop + key.height() + MARGIN, canvas -> {
            canvas.shifted((width - layout.width()) / 2, MARGIN, () -> {
                canvas.lines(Panel.EDGE, layout.edges());
                for (int i = 0; i < panels.size(); i++) {
                    Panel panel = panels.get(i);
                    Point place = layout.place(i);
                    canvas.shifted(place.x(), place.y(), () -> panel.draw(canvas));
                }
            });
            canvas.shifted(
                    (width - key.width()) / 2, keyTop, () -> key.drawing().accept(canvas));
        });
    }

    /** The tiling of one node, with its tracked cells. */
    public Picture picture(String title, int node) {
        Node<Tiling, GriddedPermutation> chosen = node(node);
        return new TilingDrawing(chosen.set(), chosen.tracked(), style, legend, 1).picture(title);
    }

    /** A tiling that belongs to no specification. */
    public static Picture picture(String title, Tiling tiling, Style style) {
        return new TilingDrawing(tiling, List.of(), style, new Legend(List.of(tiling)), 1).picture(title);
    }

    /** The cells, obstructions and requirements of a tiling, in HTML. */
    public static String describe(Tiling tiling) {
        return NodeDetails.tiling(tiling, List.of(), null);
    }

    /** The same for the tiling of one node, with its tracked cells. */
    public String describe(int node) {
        return NodeDetails.tiling(node(node).set(), node(node).tracked(), null);
    }

    private Node<Tiling, GriddedPermutation> node(int index) {
        if (index < 0 || index >= nodes.size()) {
            throw new BadInputException(
                    "there is no tiling " + index + "; they are numbered 0 to " + (nodes.size() - 1));
        }
        return nodes.get(index);
    }

    /** Gives a page the style and the script of proof trees. Once is enough for any number of them. */
    public static Page equip(Page page) {
        return page.style(Page.resource(ProofTree.class, "tree.css")).script(Page.resource(ProofTree.class, "tree.js"));
    }

    /** The interactive tree, for a page that has been through {@link #equip}. */
    public String html(Budget budget) {
        NodeDetails details = new NodeDetails(specification, style, legend, budget);
        return TreeWidget.html("Proof tree of " + specification, panels, details, key());
    }

    /** A page with just this tree. */
    public Page page(String title, Budget budget) {
        int variables = specification.variables();
        return equip(new Page(title))
                .style("main, footer { max-width: none; } .proof-tree { --tree-height: calc(100vh - 15rem); }\n")
                .add(Html.paragraph("A specification of " + specification + ": " + nodes.size()
                        + (nodes.size() == 1 ? " rule, " : " rules, ") + variables + " catalytic variable"
                        + (variables == 1 ? "." : "s.")))
                .add(html(budget));
    }
}
