package com.iorga.ivif.ja.sheets;

import java.util.List;

/** A row of a file, with the number that a spreadsheet shows beside it. */
public record Line(int number, List<Cell> cells) {

    /** A row that ends early has empty cells from there on. */
    public Cell cell(int index) {
        return index < cells.size() ? cells.get(index) : Cell.EMPTY;
    }

    public long filled() {
        return cells.stream().filter(cell -> !cell.isBlank()).count();
    }

    public boolean isLongerThan(int width) {
        return cells.stream().skip(width).anyMatch(cell -> !cell.isBlank());
    }

    boolean isFilled() {
        return isLongerThan(0);
    }
}
