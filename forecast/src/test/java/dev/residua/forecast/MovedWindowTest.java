package dev.residua.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.Frequency;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import java.time.LocalDateTime;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class MovedWindowTest {
    private static final TimeSeries OLD = Data.DRIVERS.slice(12, 150);

    @Test
    void keepsWhatWasEstimated() {
        FittedModel model = Data.fit(OLD, Data.AIRLINE + "td1");
        FittedModel later = model.applyTo(Data.DRIVERS.slice(100, 192));
        assertThat(later.series().length()).isEqualTo(92);
        assertThat(later.sigma2()).isEqualTo(model.sigma2());
        assertThat(later.estimate("ma1")).isEqualTo(model.estimate("ma1"));
        assertThat(later.covariance("ma1", "td1")).isEqualTo(model.covariance("ma1", "td1"));
    }

    /** The line a + b·t is the same line from k steps later with a + k·b, whose variance follows. */
    @Test
    void movesTheMeanAlongTheDrift() {
        FittedModel model = Data.fit(OLD, "(1 0 0) drift");
        FittedModel later = model.applyTo(Data.DRIVERS.slice(42, 192));
        assertThat(later.covariance("mean", "mean").orElseThrow())
                .isCloseTo(
                        model.covariance("mean", "mean").orElseThrow()
                                + 60 * model.covariance("mean", "drift").orElseThrow()
                                + 900 * model.covariance("drift", "drift").orElseThrow(),
                        within(1e-6));
    }

    @Test
    void givesTheLikelihoodOfTheKeptVariance() {
        TimeSeries window = Data.DRIVERS.slice(150, 192);
        FittedModel later = Data.fit(OLD, "(0 0 0) variance=trend").applyTo(window);
        double[] deviations = later.shockDeviations();
        double expected = 0;
        for (int t = 0; t < window.length(); t++) {
            double z = (window.value(t) - later.estimate("mean").orElseThrow()) / deviations[t];
            expected -= Math.log(2 * Math.PI) / 2 + Math.log(deviations[t]) + z * z / 2;
        }
        assertThat(later.logLikelihood()).isCloseTo(expected, within(1e-4));
    }

    @Test
    void placesAnUndatedWindowByItsValues() {
        FittedModel model = Data.fit(Data.HURON.slice(0, 80), "(2 0 0) drift LS30");
        double[] revised = Data.HURON.slice(60, 98).values();
        revised[3] += 0.1;
        assertThat(model.applyTo(TimeSeries.of(revised)).forecast(1).point(1))
                .isCloseTo(model.applyTo(Data.HURON).forecast(1).point(1), within(1e-9));
        assertThatThrownBy(() -> model.applyTo(Data.HURON.slice(80, 98))).hasMessageContaining("no dates");
    }

    @Test
    void takesAFewDaysOfOneWeekAsBusinessDays() {
        Timeline weekdays = Timeline.of(Frequency.BUSINESS_DAILY, LocalDateTime.of(2024, 1, 1, 0, 0));
        FittedModel model = Data.fit(OLD.slice(0, 20).withTimeline(weekdays), "(1 0 0)");
        Timeline days = Timeline.of(Frequency.DAILY, LocalDateTime.of(2024, 1, 29, 0, 0));
        assertThat(model.extendTo(OLD.slice(20, 25).withTimeline(days))
                        .forecast(1)
                        .label(1))
                .isEqualTo("2024-02-05");
        assertThatThrownBy(() -> model.extendTo(OLD.slice(20, 26).withTimeline(days)))
                .hasMessageContaining("is daily");
    }

    @Test
    void refusesOtherDates() {
        FittedModel model = Data.fit(OLD, "(1 0 0)");
        assertThatThrownBy(() -> model.applyTo(OLD.withTimeline(Timeline.quarterly(1970, 1))))
                .hasMessage("the model was fitted to monthly data, but the series is quarterly");
        assertThatThrownBy(() -> model.applyTo(OLD.withPeriod(6))).hasMessageContaining("period 12");
        LocalDateTime monday = LocalDateTime.of(2024, 1, 1, 0, 0);
        FittedModel weekly = Data.fit(OLD.withTimeline(Timeline.of(Frequency.WEEKLY, monday)), "(1 0 0)");
        assertThatThrownBy(() -> weekly.applyTo(OLD.withTimeline(Timeline.of(Frequency.WEEKLY, monday.plusDays(8)))))
                .hasMessageContaining("do not line up");
    }

    /** A random walk forecasts each value by the one before, once the outlier is taken out of that. */
    @Test
    void alignsTheResidualTableWithTheDates() {
        FittedModel model = FittedModel.builder(Data.AIR, ModelSpec.parse("(0 1 0) log AO3"))
                .coefficient("AO3", Math.log(2))
                .build();
        ResidualTable table = ResidualTable.of(model);
        assertThat(table.forecasts().value(0)).isNaN();
        assertThat(Arrays.copyOfRange(table.forecasts().values(), 1, 5))
                .containsExactly(new double[] {112, 2 * 118, 132 / 2.0, 129}, within(1e-9));
        assertThat(Arrays.copyOf(table.cleaned().values(), 4))
                .containsExactly(new double[] {112, 118, 66, 129}, within(1e-9));
        assertThat(table.residuals().value(1)).isCloseTo(Math.log(118 / 112.0), within(1e-12));
        assertThat(Arrays.stream(table.standardised().values())
                        .skip(1)
                        .map(z -> z * z)
                        .average()
                        .orElseThrow())
                .isCloseTo(1, within(1e-12));
        double[] fitted = model.residuals().fittedValues().orElseThrow();
        assertThat(model.residuals().withFittedValues(fitted).fittedValues().orElseThrow())
                .isEqualTo(fitted);
    }
}
