package dev.residua.io.saved;

import dev.residua.core.ResiduaException;
import dev.residua.core.series.Frequency;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.stream.Collectors;

/** The field {@code series} of a saved model: the span and the data that it was fitted on. */
final class StoredSeries {
    private StoredSeries() {}

    static Fields write(TimeSeries series) {
        Fields fields = new Fields()
                .put("name", series.name())
                .put("period", series.period())
                .put("start", series.label(0))
                .put("end", series.label(series.length() - 1));
        series.timeline().ifPresent(dates -> fields.put("dates", write(dates)));
        fields.put("values", series.values());
        if (!series.covariateNames().isEmpty()) {
            Fields columns = new Fields();
            series.covariateNames()
                    .forEach(name -> columns.put(name, series.covariate(name).orElseThrow()));
            fields.put("columns", columns);
        }
        return fields;
    }

    private static Fields write(Timeline dates) {
        Fields fields = new Fields()
                .put("frequency", word(dates.frequency()))
                .put("step", dates.step())
                .put("first", dates.dateTime(0).toString());
        if (dates.frequency() == Frequency.BUSINESS_DAILY) {
            fields.put(
                    "workingDays",
                    dates.daysOfWeek().stream().sorted().map(StoredSeries::word).toList());
        }
        dates.offset().ifPresent(offset -> fields.put("utcOffset", offset.toString()));
        return fields;
    }

    static TimeSeries read(Fields fields) {
        TimeSeries series = TimeSeries.of(fields.numbers("values")).withName(fields.text("name"));
        try {
            series = fields.has("dates") ? series.withTimeline(timeline(fields.object("dates"))) : series;
            if (!series.label(0).equals(fields.text("start"))
                    || !series.label(series.length() - 1).equals(fields.text("end"))) {
                throw new ResiduaException("its " + series.length() + " values do not run from " + fields.text("start")
                        + " to " + fields.text("end"));
            }
        } catch (DateTimeException e) {
            throw new ResiduaException("its dates cannot be read: " + e.getMessage(), e);
        }
        Fields columns = fields.has("columns") ? fields.object("columns") : new Fields();
        for (String name : columns.keys()) {
            series = series.withCovariate(name, columns.numbers(name));
        }
        return series.withPeriod(fields.whole("period"));
    }

    private static Timeline timeline(Fields fields) {
        LocalDateTime first = LocalDateTime.parse(fields.text("first"));
        Frequency frequency = constant(Frequency.values(), fields.text("frequency"));
        Timeline dates = frequency == Frequency.BUSINESS_DAILY && fields.has("workingDays")
                ? Timeline.businessDays(
                        first.toLocalDate(),
                        fields.list("workingDays", String.class).stream()
                                .map(day -> constant(DayOfWeek.values(), day))
                                .collect(Collectors.toSet()))
                : Timeline.of(frequency, first);
        dates = fields.has("utcOffset") ? dates.withOffset(ZoneOffset.of(fields.text("utcOffset"))) : dates;
        return dates.withStep(fields.whole("step"));
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static <E extends Enum<E>> E constant(E[] constants, String word) {
        for (E constant : constants) {
            if (word(constant).equals(word)) {
                return constant;
            }
        }
        throw new ResiduaException("its dates have the unknown word '" + word + "'");
    }
}
