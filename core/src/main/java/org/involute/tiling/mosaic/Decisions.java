package org.involute.tiling.mosaic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.involute.perm.Kind;
import org.involute.run.Budget;
import org.involute.tiling.Cell;
import org.involute.tiling.GriddedPermutation;
import org.involute.tiling.Tiling;
import org.involute.tiling.TilingBuilder;

/**
 * Splits a tiling into <em>decided</em> ones, in which every cell is either empty or required to hold a point. Cells are
 * decided one by one, each together with its mirror image. A branch ends as soon as its occupied cells need too many
 * points, leave a requirement list no pattern, or form an obstruction by themselves; the normal form of what remains
 * then says exactly whether it has a member.
 */
final class Decisions {
    private final Tiling tiling;
    private final int room;
    private final Budget budget;
    private final Consumer<Tiling> action;

    /** The cells to decide, in order: of a cell and its mirror image, the one on or below the diagonal. */
    private final List<Cell> cells = new ArrayList<>();

    private final int[][] indices;
    private final boolean[] occupied;
    private final List<GriddedPermutation> obstructions;
    private final List<List<GriddedPermutation>> requirements;

    /** By their last cell, the obstructions with no two entries in one row or column, which occupied cells form. */
    private final List<List<GriddedPermutation>> scattered = new ArrayList<>();

    /** By their last cell, the requirement lists. */
    private final List<List<List<GriddedPermutation>>> lists = new ArrayList<>();

    /** Some lists of single points share no cell, so each promises points of its own. The list of each cell, or -1. */
    private final int[] promise;

    private final int[] promisedPoints;
    private int promised;

    private Decisions(Tiling tiling, int room, Budget budget, Consumer<Tiling> action) {
        this.tiling = tiling;
        this.room = room;
        this.budget = budget;
        this.action = action;
        indices = new int[tiling.columns()][tiling.rows()];
        for (Cell cell : tiling.activeCells()) {
            if (!tiling.isSymmetric() || cell.row() <= cell.column()) {
                indices[cell.column()][cell.row()] = cells.size();
                if (tiling.isSymmetric()) {
                    indices[cell.row()][cell.column()] = cells.size();
                }
                cells.add(cell);
                scattered.add(new ArrayList<>());
                lists.add(new ArrayList<>());
            }
        }
        occupied = new boolean[cells.size()];
        obstructions = tiling.obstructions();
        obstructions.removeIf(pattern -> tiling.isSymmetric() && !pattern.precedesInverse());
        for (GriddedPermutation pattern : obstructions) {
            if (isScattered(pattern)) {
                scattered.get(lastCell(pattern)).add(pattern);
            }
        }
        requirements = tiling.requirements();
        promise = new int[cells.size()];
        promisedPoints = new int[requirements.size()];
        Arrays.fill(promise, -1);
        for (int i = 0; i < requirements.size(); i++) {
            register(i, requirements.get(i));
        }
    }

    /** Gives the decided tilings that partition the members, but for those that need more than {@code room} points. */
    static void forEach(Tiling tiling, int room, Budget budget, Consumer<Tiling> action) {
        if (!tiling.isEmpty()) {
            Decisions decisions = new Decisions(tiling, room, budget, action);
            decisions.decide(0, decisions.promised);
        }
    }

    /** The paper's s for a decided tiling: its occupied cells, where in a matching one on the diagonal counts twice. */
    static int pointsNeeded(Tiling decided) {
        int points = 0;
        for (Cell cell : decided.activeCells()) {
            points += decided.kind() == Kind.MATCHINGS && cell.column() == cell.row() ? 2 : 1;
        }
        return points;
    }

    /** The fewest points in an occupied cell and its mirror image. */
    static int weight(Kind kind, Cell cell) {
        return kind == Kind.PERMUTATIONS || (kind == Kind.INVOLUTIONS && cell.column() == cell.row()) ? 1 : 2;
    }

    private void register(int number, List<GriddedPermutation> list) {
        int last = 0;
        int least = 2;
        boolean promises = true;
        for (GriddedPermutation pattern : list) {
            last = Math.max(last, lastCell(pattern));
            least = Math.min(least, weight(tiling.kind(), pattern.cell(0)));
            promises &= pattern.size() == 1 && promise[index(pattern, 0)] < 0;
        }
        lists.get(last).add(list);
        if (promises) {
            list.forEach(point -> promise[index(point, 0)] = number);
            promisedPoints[number] = least;
            promised += least;
        }
    }

    /** Decides the cells from {@code next} on, when the decisions so far and the promises need so many points. */
    private void decide(int next, int needed) {
        if (needed > room) {
            return;
        }
        if (next == cells.size()) {
            finish();
            return;
        }
        budget.check();
        if (isConsistent(next)) {
            decide(next + 1, needed);
        }
        int list = promise[next];
        int kept = list < 0 ? 0 : promisedPoints[list];
        occupied[next] = true;
        if (isConsistent(next)) {
            setPromise(list, 0);
            decide(next + 1, needed + weight(tiling.kind(), cells.get(next)) - kept);
            setPromise(list, kept);
        }
        occupied[next] = false;
    }

    private void setPromise(int list, int points) {
        if (list >= 0) {
            promisedPoints[list] = points;
        }
    }

    /** Checks the patterns whose last cell has just been decided. */
    private boolean isConsistent(int cell) {
        for (List<GriddedPermutation> list : lists.get(cell)) {
            if (!anyOccupied(list)) {
                return false;
            }
        }
        return !occupied[cell] || !anyOccupied(scattered.get(cell));
    }

    private void finish() {
        TilingBuilder builder = new TilingBuilder(tiling.kind(), tiling.columns(), tiling.rows());
        for (int column = 0; column < tiling.columns(); column++) {
            for (int row = 0; row < tiling.rows(); row++) {
                if (!tiling.isActive(column, row) || !occupied[indices[column][row]]) {
                    builder.clear(column, row);
                } else if (!tiling.isSymmetric() || row <= column) {
                    builder.require(List.of(GriddedPermutation.point(column, row)));
                }
            }
        }
        for (GriddedPermutation pattern : obstructions) {
            if (isOccupied(pattern)) {
                builder.avoid(pattern);
            }
        }
        for (List<GriddedPermutation> list : requirements) {
            if (list.get(list.size() - 1).size() > 1) {
                builder.require(list);
            }
        }
        Tiling decided = builder.build().tiling();
        if (!decided.isEmpty()) {
            action.accept(decided);
        }
    }

    private boolean anyOccupied(List<GriddedPermutation> patterns) {
        for (GriddedPermutation pattern : patterns) {
            if (isOccupied(pattern)) {
                return true;
            }
        }
        return false;
    }

    private boolean isOccupied(GriddedPermutation pattern) {
        for (int i = 0; i < pattern.size(); i++) {
            if (!occupied[index(pattern, i)]) {
                return false;
            }
        }
        return true;
    }

    private int index(GriddedPermutation pattern, int entry) {
        return indices[pattern.column(entry)][pattern.row(entry)];
    }

    private int lastCell(GriddedPermutation pattern) {
        int last = 0;
        for (int i = 0; i < pattern.size(); i++) {
            last = Math.max(last, index(pattern, i));
        }
        return last;
    }

    private static boolean isScattered(GriddedPermutation pattern) {
        int columns = 0;
        int rows = 0;
        for (int i = 0; i < pattern.size(); i++) {
            columns |= 1 << pattern.column(i);
            rows |= 1 << pattern.row(i);
        }
        return Integer.bitCount(columns) == pattern.size() && Integer.bitCount(rows) == pattern.size();
    }
}
