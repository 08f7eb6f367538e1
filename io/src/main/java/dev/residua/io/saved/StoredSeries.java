package dev.residua.io.saved;

import dev.residua.core.ResiduaException;
import dev.residua.core.series.Frequency;
import dev.residua.core.series.OpeningHours;
import dev.residua.core.series.RetailCalendar;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.ZoneOffset;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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
        dates.openingHours().ifPresent(hours -> fields.put("openingHours", write(hours)));
        dates.retailCalendar().ifPresent(calendar -> fields.put("retailCalendar", write(calendar)));
        return fields;
    }

    static boolean needsSecondFormat(TimeSeries series) {
        return series.timeline()
                .filter(dates -> dates.openingHours().isPresent()
                        || dates.retailCalendar().isPresent())
                .isPresent();
    }

    private static Fields write(OpeningHours hours) {
        Fields fields = new Fields();
        for (DayOfWeek day : DayOfWeek.values()) {
            if (!hours.on(day).isEmpty()) {
                fields.put(
                        word(day),
                        hours.on(day).stream().map(LocalTime::toString).toList());
            }
        }
        return fields;
    }

    private static OpeningHours openingHours(Fields fields) {
        Map<DayOfWeek, List<LocalTime>> times = new EnumMap<>(DayOfWeek.class);
        for (String day : fields.keys()) {
            times.put(
                    constant(DayOfWeek.values(), day),
                    fields.list(day, String.class).stream()
                            .map(LocalTime::parse)
                            .toList());
        }
        return OpeningHours.of(times);
    }

    private static Fields write(RetailCalendar calendar) {
        return new Fields()
                .put("firstDay", word(calendar.firstDay()))
                .put("latestStart", calendar.latestStart().toString())
                .put("weeks", calendar.weeks().stream().map(String::valueOf).collect(Collectors.joining("-")))
                .put("labelsLastDays", calendar.labelsLastDays());
    }

    private static RetailCalendar retailCalendar(Fields fields) {
        String weeks = fields.text("weeks");
        if (!weeks.matches("\\d\\d?(-\\d\\d?){0,12}")) {
            throw new ResiduaException("the weeks of its retail calendar must be written like 13-13-13-13");
        }
        RetailCalendar calendar = RetailCalendar.of(
                constant(DayOfWeek.values(), fields.text("firstDay")),
                MonthDay.parse(fields.text("latestStart")),
                Stream.of(weeks.split("-")).map(Integer::valueOf).toList());
        return fields.flag("labelsLastDays") ? calendar.withLastDaysAsLabels() : calendar;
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
        if (fields.has("retailCalendar")) {
            return Timeline.retail(retailCalendar(fields.object("retailCalendar")), first.toLocalDate());
        }
        Frequency frequency = constant(Frequency.values(), fields.text("frequency"));
        Timeline dates = frequency == Frequency.BUSINESS_DAILY && fields.has("workingDays")
                ? Timeline.businessDays(
                        first.toLocalDate(),
                        fields.list("workingDays", String.class).stream()
                                .map(day -> constant(DayOfWeek.values(), day))
                                .collect(Collectors.toSet()))
                : Timeline.of(frequency, first);
        dates = fields.has("utcOffset") ? dates.withOffset(ZoneOffset.of(fields.text("utcOffset"))) : dates;
        dates = dates.withStep(fields.whole("step"));
        return fields.has("openingHours") ? dates.withOpeningHours(openingHours(fields.object("openingHours"))) : dates;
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
