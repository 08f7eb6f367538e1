package dev.residua.formats.xls;

import dev.residua.io.table.Sheet;
import java.io.IOException;
import java.util.List;
import org.apache.poi.hssf.record.BoundSheetRecord;

/** One sheet, whose cells are read when they are first wanted. */
final class XlsSheet implements Sheet {
    private final Workbook workbook;
    private final BoundSheetRecord tab;
    private int[] hiddenRows = {};

    XlsSheet(Workbook workbook, BoundSheetRecord tab) {
        this.workbook = workbook;
        this.tab = tab;
    }

    @Override
    public String name() {
        return tab.getSheetname();
    }

    @Override
    public boolean isVisible() {
        return !tab.isHidden() && !tab.isVeryHidden();
    }

    @Override
    public void scan(RowVisitor visitor) throws IOException {
        Cells cells = workbook.cells(tab);
        hiddenRows = cells.hiddenRows();
        cells.scan(visitor);
    }

    @Override
    public void forEachMerged(MergeVisitor visitor) throws IOException {
        workbook.cells(tab).forEachMerged(visitor);
    }

    @Override
    public List<String> notes() {
        if (hiddenRows.length == 0) {
            return List.of();
        }
        return List.of("read " + hiddenRows.length + (hiddenRows.length == 1 ? " hidden row" : " hidden rows")
                + " along with the visible ones, from row " + hiddenRows[0]);
    }
}
