package dev.residua.io.x13;

import dev.residua.core.series.TimeSeries;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * What the {@code series} spec says.
 *
 * @param fitted the dates that the model is fitted to
 * @param all from the first of those to the end of the span
 * @param values those of {@code all}
 */
record SeriesSpec(Dates dates, Range span, Range fitted, Range all, TimeSeries values, int dataStart, boolean isStock) {
    static final double MISSING = -99_999;

    static SeriesSpec of(Block block, Path file, String name) {
        int period = block.get("period").map(given -> given.whole(1, 12)).orElse(12);
        if (12 % period != 0) {
            throw block.get("period").orElseThrow().fault("must divide the year: 1, 2, 3, 4, 6 or 12");
        }
        Dates dates = new Dates(period, block.get("yr2000").map(Argument::isYes).orElse(true));
        DataTable data = DataTable.of(block, file, dates, dates.of(1, 1), 1);
        Range span =
                block.get("span").map(given -> data.range().part(given, dates)).orElse(data.range());
        Range fitted =
                block.get("modelspan").map(given -> span.part(given, dates)).orElse(span);
        Range all = new Range(fitted.first(), span.last());
        double missing = block.get("missingcode").map(Argument::number).orElse(MISSING);
        double unit = Math.pow(
                10, block.get("divpower").map(given -> given.whole(-9, 9)).orElse(0));
        double[] values = Arrays.stream(data.column(0, all, dates))
                .limit(all.length())
                .map(value -> value == missing ? Double.NaN : value / unit)
                .toArray();
        TimeSeries series = TimeSeries.of(values).withName(name).withTimeline(dates.timeline(all.first()));
        return new SeriesSpec(
                dates,
                span,
                fitted,
                all,
                series,
                data.first(),
                block.words("type").contains("stock"));
    }
}
