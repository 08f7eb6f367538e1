package dev.residua.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.residua.core.series.TimeSeries;
import dev.residua.io.cells.Limits;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;

class WorkbookTest {
    private static final double[] VALUES = {1.234, 987, Double.NaN, 2.345, 1e-9, -4};

    private final Reading reading = new Reading();

    static byte[] workbook(String... sheetsWithData) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
            workbook.newWorksheet("About").value(0, 0, "Notes on the data");
            for (String name : sheetsWithData) {
                Worksheet sheet = workbook.newWorksheet(name);
                sheet.value(0, 0, "A title");
                sheet.value(2, 1, "when");
                sheet.value(2, 2, name);
                for (int i = 0; i < VALUES.length; i++) {
                    sheet.value(3 + i, 1, LocalDate.of(1949, 1, 31).plusMonths(i));
                    sheet.style(3 + i, 1).format("mmm yy").set();
                    if (!Double.isNaN(VALUES[i])) {
                        sheet.value(3 + i, 2, VALUES[i]);
                        sheet.style(3 + i, 2).format("0.0 \"days\";[Red]-0.0").set();
                    }
                }
                sheet.value(11, 0, "Source: a survey");
            }
        }
        return bytes.toByteArray();
    }

    @Test
    void theOnlySheetWithDataIsReadAtFullPrecision() throws IOException {
        TimeSeries series = reading.one(workbook("sales"));
        assertThat(series.name()).isEqualTo("sales");
        assertThat(series.values()).containsExactly(VALUES);
        assertThat(series.timeline().orElseThrow().label(0)).isEqualTo("1949-01");
    }

    @Test
    void severalSheetsNeedTheOption() throws IOException {
        byte[] workbook = workbook("sales", "costs");
        assertThatThrownBy(() -> reading.one(workbook))
                .hasMessageContaining("'sales', 'costs'; choose one with --sheet");
        reading.sheet = "Costs";
        assertThat(reading.one(workbook).name()).isEqualTo("costs");
        reading.sheet = "profit";
        assertThatThrownBy(() -> reading.one(workbook)).hasMessageContaining("has 'About', 'sales', 'costs'");
    }

    @Test
    void aTruncatedWorkbookIsRefused() throws IOException {
        byte[] half = Arrays.copyOf(workbook("sales"), 1000);
        assertThatThrownBy(() -> reading.one(half)).hasMessageContaining("not a readable .xlsx workbook");
    }

    @Test
    void aWorkbookThatUnpacksBeyondTheLimitIsRefused() throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            byte[] block = new byte[1 << 20];
            for (long size = 0; size <= Limits.UNPACKED_BYTES; size += block.length) {
                zip.write(block);
            }
        }
        assertThatThrownBy(() -> reading.one(bytes.toByteArray())).hasMessageContaining("over the limit of 512 MB");
    }
}
