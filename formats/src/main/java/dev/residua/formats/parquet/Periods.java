package dev.residua.formats.parquet;

import dev.residua.core.ResiduaException;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.KeyValue;
import org.jspecify.annotations.Nullable;

/** The columns of pandas' periods. They are stored as counts from 1970, which would pass for spreadsheet dates. */
final class Periods {
    private static final Pattern COLUMN = Pattern.compile("\"field_name\": ?\"([^\"]{0,1000})\", ?"
            + "\"pandas_type\": ?\"\\w{1,20}\", ?\"numpy_type\": ?\"period\\[([\\w-]{1,20})]\"");
    /** The Monday that begins the week which pandas numbers 0. */
    private static final LocalDate WEEK_ZERO = LocalDate.of(1969, 12, 22);

    private final Map<String, String> frequencies = new HashMap<>();

    Periods(FileMetaData footer) {
        for (KeyValue entry : footer.isSetKey_value_metadata() ? footer.getKey_value_metadata() : List.<KeyValue>of()) {
            if (entry.getKey().equals("pandas") && entry.isSetValue()) {
                COLUMN.matcher(entry.getValue())
                        .results()
                        .forEach(column -> frequencies.put(column.group(1), column.group(2)));
            }
        }
    }

    /** Returns what makes the start of the reader's current period, or null if the column holds something else. */
    @Nullable
    Function<ColumnReader, Object> of(String column) {
        String frequency = frequencies.get(asInJson(column));
        if (frequency == null) {
            return null;
        }
        return switch (frequency) {
            case "Y-DEC", "A-DEC" -> reader -> LocalDate.EPOCH.plusYears(reader.getLong());
            case "Q-DEC" -> reader -> LocalDate.EPOCH.plusMonths(Math.multiplyExact(reader.getLong(), 3));
            case "M" -> reader -> LocalDate.EPOCH.plusMonths(reader.getLong());
            case "W-SUN" -> reader -> WEEK_ZERO.plusWeeks(reader.getLong());
            case "D" -> reader -> LocalDate.ofEpochDay(reader.getLong());
            case "h", "H" -> reader -> LocalDate.EPOCH.atStartOfDay().plusHours(reader.getLong());
            default ->
                throw new ResiduaException("the Parquet file holds pandas' periods of the frequency " + frequency
                        + ", which Residua does not read; turn them into times with to_timestamp()");
        };
    }

    private static String asInJson(String name) {
        return name.chars()
                .mapToObj(c -> c < 0x7f
                        ? Character.toString(c)
                        : "\\u" + HexFormat.of().toHexDigits((char) c))
                .collect(Collectors.joining());
    }
}
