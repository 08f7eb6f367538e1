package dev.residua.formats.xls;

import dev.residua.io.table.NumberStyle;
import dev.residua.io.table.Sheet;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.ContinueRecord;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.common.UnicodeString;
import org.jspecify.annotations.Nullable;

/** What the sheets of a workbook share, and the cells of the one that was last asked for. */
final class Workbook {
    private static final int MOST_SHEETS = 2000;
    /** A cell names its style in two bytes. */
    private static final int MOST_STYLES = 1 << 16;

    private final Path file;
    private final List<BoundSheetRecord> tabs = new ArrayList<>();
    private final Texts texts = new Texts();
    private final Map<Integer, NumberStyle> customFormats = new HashMap<>();
    private final List<Integer> formatOfStyle = new ArrayList<>();
    private boolean from1904;
    private @Nullable BoundSheetRecord loadedTab;
    private @Nullable Cells loaded;

    Workbook(Path file) throws IOException {
        this.file = file;
        Records.walk(file, 0, this::read);
    }

    private void read(RecordInputStream record) {
        switch (record.getSid()) {
            case BoundSheetRecord.sid -> {
                if (tabs.size() == MOST_SHEETS) {
                    throw Records.overLimit("the workbook", MOST_SHEETS + " sheets");
                }
                tabs.add(new BoundSheetRecord(record));
            }
            case FormatRecord.sid -> {
                FormatRecord format = new FormatRecord(record);
                customFormats.put(format.getIndexCode() & 0xffff, NumberStyle.of(format.getFormatString()));
            }
            case ExtendedFormatRecord.sid -> {
                if (formatOfStyle.size() < MOST_STYLES) {
                    formatOfStyle.add(new ExtendedFormatRecord(record).getFormatIndex() & 0xffff);
                }
            }
            case DateWindow1904Record.sid -> from1904 = new DateWindow1904Record(record).getWindowing() == 1;
            case SSTRecord.sid -> readTexts(record);
            default -> {}
        }
    }

    /** Read one by one, since POI's table of them has no limit. */
    private void readTexts(RecordInputStream record) {
        record.readInt();
        int count = record.readInt();
        for (int i = 0; i < count && hasMoreTexts(record); i++) {
            texts.add(new UnicodeString(record).getString());
        }
    }

    /** Some writers state more texts than they store. */
    private static boolean hasMoreTexts(RecordInputStream record) {
        return record.remaining() > 0 || (record.hasNextRecord() && record.getNextSid() == ContinueRecord.sid);
    }

    List<Sheet> sheets() {
        return tabs.stream().<Sheet>map(tab -> new XlsSheet(this, tab)).toList();
    }

    Cells cells(BoundSheetRecord tab) throws IOException {
        if (loaded == null || !tab.equals(loadedTab)) {
            // Dropped first, so that two sheets are never in memory together.
            loaded = null;
            Cells cells = new Cells(this, texts);
            Records.walk(file, tab.getPositionOfBof(), cells::read);
            loadedTab = tab;
            loaded = cells;
        }
        return loaded;
    }

    /** The number, or the date that it shows in this style. */
    Object shown(double number, int style) {
        int format = style < formatOfStyle.size() ? formatOfStyle.get(style) : 0;
        return customFormats.getOrDefault(format, NumberStyle.builtIn(format)).cell(number, from1904);
    }
}
