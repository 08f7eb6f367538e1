package dev.residua.io.formats;

import com.google.common.base.Splitter;
import dev.residua.core.ResiduaException;
import dev.residua.core.series.Frequency;
import dev.residua.core.series.Timeline;
import dev.residua.io.cells.Cells;
import dev.residua.io.cells.CompactDate;
import dev.residua.io.cells.DateText;
import dev.residua.io.cells.DateText.Stamp;
import dev.residua.io.cells.Limits;
import dev.residua.io.cells.Row;
import dev.residua.io.cells.Words;
import dev.residua.io.dialect.DateOrder;
import dev.residua.io.dialect.DecimalMark;
import dev.residua.io.dialect.Delimiter;
import dev.residua.io.layout.ReadOptions;
import java.io.IOException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A .tsf file: declarations that begin with {@code @}, then a line for each series with its attributes and values. */
public final class TsfTable implements Table {
    private static final Pattern STEP = Pattern.compile("([1-9]\\d{0,3})_(second|minute|hour)s?");

    private final InputFile file;
    private final List<String> attributes = new ArrayList<>();
    private int startAttribute = -1;
    private String frequency = "";
    private long dataLine;

    private TsfTable(InputFile file) {
        this.file = file;
    }

    /** Returns null if the file is of another kind. */
    public static @Nullable Table open(InputFile file) throws IOException {
        String opening = file.opening().stripLeading();
        if (!opening.startsWith("#") && !opening.startsWith("@")) {
            return null;
        }
        TsfTable table = new TsfTable(file);
        try (Lines lines = new Lines(file)) {
            String line = lines.next();
            for (; line != null && (line.startsWith("#") || line.startsWith("@")); line = lines.next()) {
                table.declare(Splitter.on(' ').omitEmptyStrings().limit(4).splitToList(line), lines.number());
            }
            boolean isTsf = line != null
                    && table.dataLine > 0
                    && !table.attributes.isEmpty()
                    && line.chars().filter(c -> c == ':').count() >= table.attributes.size();
            return isTsf ? table : null;
        }
    }

    private void declare(List<String> words, long line) {
        if (words.get(0).equals("@attribute") && words.size() > 2 && attributes.size() < Limits.COLUMNS) {
            startAttribute = words.get(2).equals("date") && startAttribute < 0 ? attributes.size() : startAttribute;
            attributes.add(words.get(1));
        } else if (words.get(0).equals("@frequency") && words.size() > 1) {
            frequency = words.get(1);
        } else if (words.get(0).equals("@data")) {
            dataLine = line;
        }
    }

    private @Nullable Timeline timeline(LocalDateTime start) {
        Matcher step = STEP.matcher(frequency.equals("half_hourly") ? "30_minutes" : frequency);
        String unit = step.matches() ? step.group(2) + "ly" : frequency;
        for (Frequency known : Frequency.values()) {
            if (known != Frequency.BUSINESS_DAILY && known.name().equalsIgnoreCase(unit)) {
                return Timeline.of(known, start).withStep(step.matches() ? Integer.parseInt(step.group(1)) : 1);
            }
        }
        return null;
    }

    @Override
    public ReadOptions complete(ReadOptions given) {
        given.requireNoColumns("the .tsf format");
        ReadOptions options = given.forReshaped(attributes.size());
        options.by = given.by == null ? "1" : given.by;
        options.decimal = DecimalMark.POINT;
        Timeline any = timeline(LocalDate.EPOCH.atStartOfDay());
        if (given.period == null && any != null) {
            options.period = any.naturalPeriod();
        }
        return options;
    }

    @Override
    public void scan(Predicate<Row> visitor) throws IOException {
        List<String> titles = new ArrayList<>(attributes);
        titles.addAll(List.of("t", "value"));
        boolean more = visitor.test(new Row(dataLine, titles));
        try (Lines lines = new Lines(file)) {
            for (String line = lines.next(); more && line != null; line = lines.next()) {
                if (lines.number() > dataLine && !line.startsWith("#")) {
                    more = scanSeries(line, lines.number(), visitor);
                }
            }
        }
    }

    private boolean scanSeries(String line, long number, Predicate<Row> visitor) {
        List<String> fields =
                Splitter.on(':').limit(attributes.size() + 1).trimResults().splitToList(line);
        if (fields.size() <= attributes.size()) {
            throw new ResiduaException(
                    "line " + number + " lacks some of its " + Words.count(attributes.size(), "attribute"));
        }
        Timeline timeline = startAttribute < 0 ? null : timeline(start(fields.get(startAttribute), number));
        int index = 0;
        for (String value : Splitter.on(',').trimResults().split(fields.get(attributes.size()))) {
            List<String> cells = new ArrayList<>(fields.subList(0, attributes.size()));
            cells.add(
                    timeline == null
                            ? Integer.toString(index + 1)
                            : timeline.dateTime(index).toString());
            cells.add(value.equals("?") ? "" : value);
            index++;
            if (!visitor.test(new Row(number, cells))) {
                return false;
            }
        }
        return true;
    }

    private static LocalDateTime start(String text, long line) {
        LocalDateTime start = CompactDate.parse(text.replaceAll("[- ]", ""));
        Stamp day = DateText.parse(text.substring(0, Math.min(10, text.length())), DateOrder.DMY);
        if (day == null) {
            throw new ResiduaException("line " + line + ": " + Cells.quote(text) + " is not a date");
        }
        return start != null ? start : LocalDateTime.ofEpochSecond(day.seconds(), 0, ZoneOffset.UTC);
    }

    @Override
    public boolean startsWithHeader() {
        return true;
    }

    @Override
    public @Nullable Delimiter delimiter() {
        return null;
    }
}
