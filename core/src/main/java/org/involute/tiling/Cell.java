package org.involute.tiling;

/** A cell of a grid, 0-based from the bottom left. It prints 1-based, as in the paper. */
public record Cell(int column, int row) {
    /** The reflection in the diagonal. */
    public Cell mirror() {
        return new Cell(/* column= */ row, /* row= */ column);
    }

    @Override
    public String toString() {
        return "(" + (column + 1) + "," + (row + 1) + ")";
    }
}
