package dev.residua.io.cells;

import java.util.List;

/** The trimmed cells of one line of a file, or one row of a sheet, with its 1-based number. */
public record Row(long line, List<String> cells) {

    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** The number of cells up to the last one that holds something. */
    public int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    public boolean isBlank() {
        return width() == 0;
    }

    /** The number of cells that hold a number or a date, counted no further than {@code most}. */
    public long dataCells(int most) {
        return cells.stream()
                .filter(cell -> Cells.kind(cell).isData())
                .limit(most)
                .count();
    }

    public String excerpt() {
        return Cells.quote(String.join(" ", cells).strip());
    }
}
