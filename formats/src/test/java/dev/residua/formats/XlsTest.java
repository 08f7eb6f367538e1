package dev.residua.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.residua.core.series.TimeSeries;
import dev.residua.io.SeriesReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.crypto.Biff8EncryptionKey;
import org.apache.poi.hssf.usermodel.HSSFFormulaEvaluator;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.crypt.Decryptor;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class XlsTest {
    private final List<String> notes = new ArrayList<>();
    private final SeriesReader reader = SeriesReader.withDefaults().withNotes(notes::add);

    @TempDir
    Path folder;

    @Test
    void readsWhatXlwtWrote() throws IOException {
        List<TimeSeries> shops =
                reader.withKey("shop").withColumns("Umsatz in \u20ac").readAll(Samples.file("shops.xls"));

        assertThat(shops).extracting(TimeSeries::name).containsExactly("A", "B");
        assertThat(shops.get(1).values()).containsExactly(Samples.VALUES);
        assertThat(shops.get(1).label(23)).isEqualTo("2021-12");
        assertThat(notes).contains("read 1 hidden row along with the visible ones, from row 4");
    }

    @Test
    void aHiddenSheetIsReadOnRequest() throws IOException {
        assertThat(reader.withSheet("Workings").read(Samples.file("shops.xls")).values())
                .containsExactly(0, 7, 14, 21);
    }

    /** Years as text and squares, all from formulas, behind enough texts to fill several records. */
    private Path formulas(String password) throws IOException {
        Path file = folder.resolve("formulas.xls");
        try (var book = new HSSFWorkbook()) {
            var words = book.createSheet("words");
            for (int i = 0; i < 900; i++) {
                words.createRow(i).createCell(0).setCellValue("\u00e9t\u00e9 \u20ac and more words " + i);
            }
            var sheet = book.createSheet("data");
            sheet.createRow(0).createCell(0).setCellValue("year");
            sheet.getRow(0).createCell(1).setCellValue("square");
            for (int i = 1; i <= 4; i++) {
                sheet.createRow(i).createCell(0).setCellFormula("\"200\"&" + i);
                sheet.getRow(i).createCell(1).setCellFormula(i == 3 ? "NA()" : i + "^2");
            }
            HSSFFormulaEvaluator.evaluateAllFormulaCells(book);
            Biff8EncryptionKey.setCurrentUserPassword(password);
            book.write(file.toFile());
        } finally {
            Biff8EncryptionKey.setCurrentUserPassword(null);
        }
        return file;
    }

    @Test
    void formulasGiveTheirSavedResultsEvenInALockedWorkbook() throws IOException {
        for (String password : new String[] {null, Decryptor.DEFAULT_PASSWORD}) {
            TimeSeries series = reader.read(formulas(password));

            assertThat(series.values()).containsExactly(1, 4, Double.NaN, 16);
            assertThat(series.name()).isEqualTo("square");
            assertThat(series.label(0)).isEqualTo("2001");
        }
    }

    @Test
    void whatCannotBeReadIsNamed() throws IOException {
        assertThatThrownBy(() -> reader.read(formulas("secret"))).hasMessageContaining("password");
        assertThatThrownBy(() -> reader.read(holding("EncryptedPackage", new byte[9])))
                .hasMessageContaining("password");
        assertThatThrownBy(() -> reader.read(holding("WordDocument", new byte[9])))
                .hasMessageContaining("not a workbook");
        assertThatThrownBy(() -> reader.read(holding("Book", new byte[] {9, 8, 2, 0, 0, 5})))
                .hasMessageContaining("Excel 95");
    }

    @Test
    void aSheetThatWouldFillASmallHeapIsRefused() throws IOException {
        Path wordy = folder.resolve("wordy.xls");
        try (var book = new HSSFWorkbook()) {
            var sheet = book.createSheet();
            for (int i = 0; i < 800; i++) {
                sheet.createRow(i).createCell(0).setCellValue(i + "x".repeat(32_000));
            }
            book.write(wordy.toFile());
        }

        assertThat(Samples.readInSmallHeap(lastColumn(BOFRecord.TYPE_WORKSHEET, 1 << 16), wordy))
                .containsExactly(
                        "the sheet is over the limit of 4,000,000 cells; save it as .xlsx or CSV",
                        "the text in the workbook is over the limit of 48 MB; save it as .xlsx or CSV");
    }

    @Test
    void theNumbersThatAChartKeepsAreNoData() throws IOException {
        assertThat(reader.read(lastColumn(BOFRecord.TYPE_WORKSHEET, 5)).length())
                .isEqualTo(5);
        assertThatThrownBy(() -> reader.read(lastColumn(BOFRecord.TYPE_CHART, 5)))
                .hasMessageContaining("empty");
    }

    private Path lastColumn(int sheetType, int rows) throws IOException {
        var bytes = new ByteArrayOutputStream();
        BOFRecord opening = BOFRecord.createSheetBOF();
        opening.setType(sheetType);
        byte[] start = opening.serialize();
        var tab = new BoundSheetRecord("wide");
        tab.setPositionOfBof(start.length + tab.getRecordSize() + EOFRecord.ENCODED_SIZE);
        bytes.write(start);
        bytes.write(tab.serialize());
        bytes.write(EOFRecord.instance.serialize());
        bytes.write(start);
        for (int row = 0; row < rows; row++) {
            var cell = new NumberRecord();
            cell.setRow(row);
            cell.setColumn((short) 255);
            bytes.write(cell.serialize());
        }
        bytes.write(EOFRecord.instance.serialize());
        return holding("Workbook", bytes.toByteArray());
    }

    private Path holding(String name, byte[] content) throws IOException {
        Path file = folder.resolve(name + ".xls");
        try (var container = new POIFSFileSystem();
                OutputStream out = Files.newOutputStream(file)) {
            container.createDocument(new ByteArrayInputStream(content), name);
            container.writeFilesystem(out);
        }
        return file;
    }
}
