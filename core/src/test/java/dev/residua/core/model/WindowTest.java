package dev.residua.core.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.residua.core.series.Frequency;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** Where there are dates, a regressor's columns do not depend on where the series starts. */
class WindowTest {
    private static final int LENGTH = 60;
    private static final LocalDateTime MONDAY = LocalDateTime.of(1990, 1, 1, 0, 0);

    private static double[][] columns(Regressor regressor, TimeSeries series) {
        ArimaProcess process =
                ArimaProcess.of(ModelSpec.arima(1, 1, 0), series.period()).withCoefficients(0.5);
        return regressor.columns(series, series.length(), process);
    }

    @Property(tries = 500, seed = "1")
    void aLaterWindowHasTheSameRows(
            @ForAll Frequency frequency,
            @ForAll @IntRange(min = 1, max = 3) int step,
            @ForAll @IntRange(min = 2, max = 12) int period,
            @ForAll @IntRange(max = 400) int start,
            @ForAll @IntRange(max = LENGTH - 5) int event,
            @ForAll @IntRange(min = 1, max = LENGTH - 1) int cut) {
        TimeSeries whole = TimeSeries.of(new double[start + LENGTH])
                .withTimeline(Timeline.of(frequency, MONDAY).withStep(step))
                .withPeriod(period)
                .slice(start, start + LENGTH);
        List<String> names =
                new ArrayList<>(List.of("seasonal", "RP" + whole.label(event) + ".." + whole.label(event + 4)));
        Arrays.stream(OutlierType.values()).forEach(type -> names.add(type + whole.label(event)));
        if (step == 1 && (frequency == Frequency.MONTHLY || frequency == Frequency.QUARTERLY)) {
            names.addAll(List.of("td", "td1", "leap-year", "easter[8]"));
        }
        for (String name : names) {
            double[][] early = columns(Regressor.parse(name), whole);
            double[][] late = columns(Regressor.parse(name), whole.slice(cut, LENGTH));
            for (int j = 0; j < early.length; j++) {
                assertThat(late[j]).as(name).containsExactly(Arrays.copyOfRange(early[j], cut, LENGTH), within(1e-12));
            }
        }
    }

    @Test
    void aYearBeforeTheSeriesIsNoPosition() {
        TimeSeries later = TimeSeries.of(800, 900, 860, 840, 850, 855)
                .withTimeline(Timeline.of(Frequency.YEARLY, MONDAY.withYear(1921)));
        FittedModel model = FittedModel.builder(later, ModelSpec.parse("(0 0 0) LS1899"))
                .coefficient("mean", 1098)
                .coefficient("LS1899", -248)
                .build();
        assertThat(model.forecast(1).point(1)).isEqualTo(850);
        assertThat(later.locate("3")).hasValue(2);
    }

    @Test
    void yearsBefore1000AreDatesFromTheStartOn() {
        TimeSeries minima =
                TimeSeries.of(new double[700]).withTimeline(Timeline.of(Frequency.YEARLY, MONDAY.withYear(622)));
        assertThat(minima.locate("650")).hasValue(28);
    }

    @Test
    void theFirstSeasonOfDailyDataIsMonday() {
        TimeSeries fromSaturday =
                TimeSeries.of(new double[3]).withTimeline(Timeline.of(Frequency.DAILY, MONDAY.plusDays(5)));
        assertThat(columns(Regressor.seasonal(), fromSaturday)[0]).containsExactly(0, -1, 1);
    }
}
