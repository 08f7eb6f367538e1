package dev.residua.io.formats;

import dev.residua.core.ResiduaException;
import dev.residua.io.cells.Cells;
import dev.residua.io.cells.Limits;
import dev.residua.io.cells.Names;
import dev.residua.io.cells.NumberText;
import dev.residua.io.cells.Row;
import dev.residua.io.dialect.Delimiter;
import dev.residua.io.time.NumericTimes;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** One sheet of an .xlsx workbook, streamed, with dates and numbers turned into text that reads in only one way. */
public final class WorkbookTable implements Table {
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|\\\\.");
    private static final Pattern DATE_CODES = Pattern.compile("[dy]|mmm|h+:m", Pattern.CASE_INSENSITIVE);
    private static final int LAST_SERIAL_DATE = 2_958_465;
    private static final int SERIAL_OF_1904 = 1462;
    private static final int FEWEST_DATA_ROWS = 3;

    private final ReadableWorkbook workbook;
    private final Sheet sheet;

    private WorkbookTable(ReadableWorkbook workbook, Sheet sheet) {
        this.workbook = workbook;
        this.sheet = sheet;
    }

    public static Table open(Path path, @Nullable String sheetName) throws IOException {
        if (unpacksBeyondLimit(path)) {
            throw Limits.exceeded("the unpacked workbook", Limits.WORKBOOK_BYTES >> 20, "MB; save it as CSV");
        }
        ReadableWorkbook workbook;
        try {
            workbook = new ReadableWorkbook(path.toFile(), new ReadingOptions(true, true));
        } catch (IOException | RuntimeException e) {
            throw damaged();
        }
        try {
            return sheetName == null ? onlySheetWithData(workbook) : named(workbook, sheetName);
        } catch (IOException | RuntimeException e) {
            workbook.close();
            throw e;
        }
    }

    /** Unpacks the archive and counts the bytes, since the sizes that an archive declares may be false. */
    private static boolean unpacksBeyondLimit(Path path) throws IOException {
        try (ZipFile zip = new ZipFile(path.toFile())) {
            long total = 0;
            for (ZipEntry entry : Collections.list(zip.entries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    long room = Limits.WORKBOOK_BYTES - total;
                    total += entry.getSize() > room ? room + 1 : in.skip(room + 1);
                }
                if (total > Limits.WORKBOOK_BYTES) {
                    return true;
                }
            }
            return false;
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw damaged();
        }
    }

    private static Table named(ReadableWorkbook workbook, String name) {
        List<Sheet> sheets = workbook.getSheets().toList();
        int index = Names.indexOf(names(sheets), name);
        if (index < 0) {
            throw new ResiduaException(
                    "no sheet " + Cells.quote(name) + "; the workbook has " + Names.list(names(sheets)));
        }
        return new WorkbookTable(workbook, sheets.get(index));
    }

    private static Table onlySheetWithData(ReadableWorkbook workbook) throws IOException {
        List<Sheet> withData = new ArrayList<>();
        for (Sheet sheet : workbook.getSheets().toList()) {
            if (sheet.getVisibility() == SheetVisibility.VISIBLE && new WorkbookTable(workbook, sheet).hasData()) {
                withData.add(sheet);
            }
        }
        if (withData.size() > 1) {
            throw new ResiduaException(
                    "several sheets have data: " + Names.list(names(withData)) + "; choose one with --sheet");
        }
        return withData.isEmpty() ? named(workbook, "1") : new WorkbookTable(workbook, withData.get(0));
    }

    private static List<String> names(List<Sheet> sheets) {
        return sheets.stream().map(sheet -> String.valueOf(sheet.getName())).toList();
    }

    private boolean hasData() throws IOException {
        return sample().stream()
                        .filter(row -> row.cells().stream().anyMatch(NumberText::isNumber))
                        .count()
                >= FEWEST_DATA_ROWS;
    }

    @Override
    public @Nullable Delimiter delimiter() {
        return null;
    }

    @Override
    public void scan(Predicate<Row> visitor) throws IOException {
        try (Stream<org.dhatim.fastexcel.reader.Row> stream = unlessDamaged(this::openSheet)) {
            Iterator<Row> rows = stream.map(this::convert).iterator();
            boolean more = true;
            while (more && unlessDamaged(rows::hasNext)) {
                more = visitor.test(unlessDamaged(rows::next));
            }
        }
    }

    private Stream<org.dhatim.fastexcel.reader.Row> openSheet() {
        try {
            return sheet.openStream();
        } catch (IOException e) {
            throw damaged();
        }
    }

    /** The library reports broken XML with unchecked exceptions of many types. */
    private static <T> T unlessDamaged(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (RuntimeException e) {
            throw damaged();
        }
    }

    private static ResiduaException damaged() {
        return new ResiduaException(
                "the file is a zip archive but not a readable .xlsx workbook; save it as .xlsx or CSV");
    }

    private Row convert(org.dhatim.fastexcel.reader.Row row) {
        List<String> cells = new ArrayList<>(row.getCellCount());
        for (Cell cell : row) {
            cells.add(cell == null ? "" : text(cell));
        }
        return new Row(row.getRowNum(), cells);
    }

    private String text(Cell cell) {
        if (!(cell.getValue() instanceof BigDecimal number)) {
            boolean neverCalculated = cell.getFormula() != null && cell.getValue() == null;
            Object value = cell.getValue() == null ? cell.getRawValue() : cell.getValue();
            return neverCalculated ? "=" + cell.getFormula() : value == null ? "" : Cells.clean(value.toString());
        }
        double serial = number.doubleValue();
        if (isDate(cell) && serial >= 0 && serial <= LAST_SERIAL_DATE) {
            if (serial < 1) {
                return NumericTimes.fromSerial(serial).toLocalTime().toString();
            }
            double shift = workbook.isDate1904() ? SERIAL_OF_1904 : 0;
            LocalDateTime time = NumericTimes.fromSerial(serial + shift);
            return time.toLocalTime().toSecondOfDay() == 0 ? time.toLocalDate().toString() : time.toString();
        }
        // With a fourth decimal, 1.234 cannot be taken for a number with a thousands separator.
        return (number.scale() == 3 ? number.setScale(4) : number).toString();
    }

    private static boolean isDate(Cell cell) {
        Integer id = cell.getDataFormatId();
        String format = cell.getDataFormatString();
        boolean builtIn = id != null && ((id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58));
        return builtIn
                || (format != null
                        && DATE_CODES
                                .matcher(LITERALS.matcher(format).replaceAll(""))
                                .find());
    }

    @Override
    public void close() throws IOException {
        workbook.close();
    }
}
