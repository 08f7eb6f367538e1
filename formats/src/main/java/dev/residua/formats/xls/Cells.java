package dev.residua.formats.xls;

import dev.residua.io.table.Sheet.MergeVisitor;
import dev.residua.io.table.Sheet.RowVisitor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.MulRKRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RKRecord;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.hssf.record.RowRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/** The cells of one sheet. They are held, since a file may store them in any order. A formula gives its saved result. */
final class Cells {
    static final int MOST_CELLS = 4_000_000;

    private static final int COLUMNS = 256;
    private static final int MOST_MERGES = 200_000;
    /** Rows grow by this many cells at a time. */
    private static final int STEP = 4;

    private static final int EMPTY = 0;
    private static final int SHARED_TEXT = -1;
    private static final int OWN_TEXT = -2;

    /** A kind above 0 is a number, in the style before it. The value of a text is its number. */
    private static final class Row {
        int[] kinds = {};
        double[] values = {};
        int width;
    }

    private final Workbook workbook;
    private final Texts sharedTexts;
    private final Texts ownTexts = new Texts();
    private final Map<Integer, Row> rows = new TreeMap<>();
    private final List<CellRangeAddress> merges = new ArrayList<>();
    private final BitSet hidden = new BitSet();
    private long slots;
    /** A formula whose result is the text that the next string record holds. */
    private @Nullable FormulaRecord awaitingText;

    Cells(Workbook workbook, Texts sharedTexts) {
        this.workbook = workbook;
        this.sharedTexts = sharedTexts;
    }

    void read(RecordInputStream record) {
        switch (record.getSid()) {
            case NumberRecord.sid -> {
                NumberRecord cell = new NumberRecord(record);
                putNumber(cell, cell.getValue());
            }
            case RKRecord.sid -> {
                RKRecord cell = new RKRecord(record);
                putNumber(cell, cell.getRKNumber());
            }
            case MulRKRecord.sid -> {
                MulRKRecord run = new MulRKRecord(record);
                for (int i = 0; i < run.getNumColumns(); i++) {
                    put(run.getRow(), run.getFirstColumn() + i, kindOf(run.getXFAt(i)), run.getRKNumberAt(i));
                }
            }
            case LabelSSTRecord.sid -> {
                LabelSSTRecord cell = new LabelSSTRecord(record);
                put(
                        cell.getRow(),
                        cell.getColumn(),
                        SHARED_TEXT,
                        Objects.checkIndex(cell.getSSTIndex(), sharedTexts.size()));
            }
            case LabelRecord.sid -> {
                LabelRecord cell = new LabelRecord(record);
                putText(cell, cell.getValue());
            }
            case BoolErrRecord.sid -> {
                BoolErrRecord cell = new BoolErrRecord(record);
                putText(cell, cell.isError() ? error(cell.getErrorValue()) : String.valueOf(cell.getBooleanValue()));
            }
            case FormulaRecord.sid -> putResult(new FormulaRecord(record));
            case StringRecord.sid -> {
                if (awaitingText != null) {
                    putText(awaitingText, new StringRecord(record).getString());
                    awaitingText = null;
                }
            }
            case MergeCellsRecord.sid -> addMerges(new MergeCellsRecord(record));
            case RowRecord.sid -> {
                RowRecord row = new RowRecord(record);
                hidden.set(row.getRowNumber(), row.getZeroHeight());
            }
            default -> {}
        }
    }

    private void putResult(FormulaRecord formula) {
        switch (formula.getCachedResultType()) {
            case NUMERIC -> putNumber(formula, formula.getValue());
            case BOOLEAN -> putText(formula, String.valueOf(formula.getCachedBooleanValue()));
            case ERROR -> putText(formula, error(formula.getCachedErrorValue()));
            default -> awaitingText = formula.hasCachedResultString() ? formula : null;
        }
    }

    private static String error(int code) {
        return FormulaError.isValidCode(code) ? FormulaError.forInt(code).getString() : "#VALUE!";
    }

    private void addMerges(MergeCellsRecord record) {
        for (int i = 0; i < record.getNumAreas(); i++) {
            CellRangeAddress area = record.getAreaAt(i);
            if (area.getLastRow() > area.getFirstRow()) {
                merges.add(area);
            }
        }
        if (merges.size() > MOST_MERGES) {
            throw Records.overLimit("the sheet", "200,000 merged cells");
        }
    }

    private static int kindOf(short style) {
        return Short.toUnsignedInt(style) + 1;
    }

    private void putNumber(CellValueRecordInterface cell, double number) {
        put(cell.getRow(), cell.getColumn(), kindOf(cell.getXFIndex()), number);
    }

    private void putText(CellValueRecordInterface cell, String text) {
        put(cell.getRow(), cell.getColumn(), OWN_TEXT, ownTexts.add(text));
    }

    private void put(int index, int column, int kind, double value) {
        Objects.checkIndex(column, COLUMNS);
        Row row = rows.computeIfAbsent(index, any -> new Row());
        if (column >= row.kinds.length) {
            slots += column + STEP - row.kinds.length;
            if (slots > MOST_CELLS) {
                throw Records.overLimit("the sheet", "4,000,000 cells");
            }
            row.kinds = Arrays.copyOf(row.kinds, column + STEP);
            row.values = Arrays.copyOf(row.values, column + STEP);
        }
        row.kinds[column] = kind;
        row.values[column] = value;
        row.width = Math.max(row.width, column + 1);
    }

    void scan(RowVisitor visitor) {
        for (Map.Entry<Integer, Row> entry : rows.entrySet()) {
            Row row = entry.getValue();
            List<@Nullable Object> cells = new ArrayList<>(row.width);
            for (int column = 0; column < row.width; column++) {
                cells.add(cell(row.kinds[column], row.values[column]));
            }
            if (!visitor.visit(entry.getKey() + 1L, cells)) {
                return;
            }
        }
    }

    private @Nullable Object cell(int kind, double value) {
        return switch (kind) {
            case EMPTY -> null;
            case SHARED_TEXT -> sharedTexts.get((int) value);
            case OWN_TEXT -> ownTexts.get((int) value);
            default -> workbook.shown(value, kind - 1);
        };
    }

    void forEachMerged(MergeVisitor visitor) {
        merges.forEach(area -> visitor.visit(area.getFirstRow() + 1L, area.getLastRow() + 1L, area.getFirstColumn()));
    }

    /** The numbers, from 1, of the hidden rows that hold something. */
    int[] hiddenRows() {
        return hidden.stream().filter(rows::containsKey).map(index -> index + 1).toArray();
    }
}
