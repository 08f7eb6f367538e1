package dev.residua.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.residua.core.Diagnostics;
import dev.residua.core.check.Cause;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.Outlier;
import dev.residua.core.check.Remedy;
import dev.residua.core.check.Role;
import dev.residua.core.exhibit.Chart;
import dev.residua.core.exhibit.Layer;
import dev.residua.core.exhibit.Summary;
import dev.residua.core.model.OutlierType;
import dev.residua.core.series.Residuals;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import java.io.IOException;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SharedFindingsTest {
    private static final String HEADING = "What the series share";
    private static final int MONTHS = 120;
    private static final TimeSeries NOISE = TimeSeries.of(
                    new SplittableRandom(1).doubles(MONTHS, -1, 1).toArray())
            .withTimeline(Timeline.monthly(2010, 1));

    /** 40 outliers over 120 months. R: 120 * ppois(3:4, 1/3, lower.tail = FALSE) is 0.047 and 0.0031. */
    @ParameterizedTest
    @EnumSource(names = {"TEXT", "MARKDOWN", "HTML"})
    void fiveOutliersInOneMonthAreSharedAndFourAreChance(Format format) throws IOException {
        assertThat(batch(format, 40, i -> withOutlier(i, NOISE, i < 5 ? 50 : i)))
                .containsSubsequence(HEADING, "Outliers at 2014-03", "5 of the 40 series");
        assertThat(batch(format, 40, i -> withOutlier(i, NOISE, i < 4 ? 50 : i)))
                .doesNotContain(HEADING);
    }

    @Test
    void seriesAreMatchedByDateAndNotByPosition() throws IOException {
        IntFunction<TimeSeries> later = i -> NOISE.withTimeline(Timeline.monthly(2010, 1 + i));

        assertThat(batch(Format.TEXT, 6, i -> withOutlier(i, later.apply(i), 50 - i)))
                .contains("Outliers at 2014-03");
        assertThat(batch(Format.TEXT, 6, i -> withOutlier(i, later.apply(i), 50)))
                .doesNotContain(HEADING);
        assertThat(batch(Format.TEXT, 6, i -> withOutlier(i, TimeSeries.of(NOISE.values()), 50)))
                .doesNotContain(HEADING);
    }

    /** R: pbinom(c(5, 7), 40, 0.05, lower.tail = FALSE) is 0.014 and 0.00071; the limit is 0.01 / 3. */
    @Test
    void aCauseIsSharedOnlyBeyondTheFalseAlarms() throws IOException {
        assertThat(batch(Format.MARKDOWN, 40, i -> withCause(i, i < 8 ? 0.04 : 0.5)))
                .containsSubsequence(HEADING, "Calendar effect", "8 of the 40 series have", "s0, s1, s2 and s3");
        assertThat(batch(Format.MARKDOWN, 40, i -> withCause(i, i < 6 ? 0.04 : 0.5)))
                .doesNotContain(HEADING);
    }

    /** R: pbinom(2, 40, 0.001, lower.tail = FALSE) is 9.6e-6. */
    @Test
    void aFewClearFaultsAreNotLostAmongFalseAlarms() throws IOException {
        assertThat(batch(Format.MARKDOWN, 40, i -> withCause(i, i < 3 ? 0.0005 : i < 5 ? 0.04 : 0.5)))
                .contains("At least 3 of the 40 series have");
    }

    @Test
    void forecastsShareTheCausesThatTheirValuesName() throws IOException {
        IntFunction<Report> forecast = i -> Report.of(Summary.builder("forecast", "Forecast", NOISE.withName("s" + i))
                .value("verdict", i < 4 ? "adequate" : "inadequate")
                .value("pValue", i < 4 ? 0.5 : 0.001)
                .value("alpha", 0.05)
                .value("cause", i < 4 ? null : "calendar")
                .build());

        assertThat(batch(Format.MARKDOWN, 8, forecast))
                .containsSubsequence("4 inadequate, 4 adequate", "Calendar effect", "s4 | 120 | inadequate");
    }

    /** One new value each, unusual with a chance of 0.05. R: ppois(c(5, 6), 2, lower.tail = FALSE) is 0.017 and 0.0045. */
    @Test
    void unusualNewValuesAreSharedBeyondTheirFalseAlarmRate() throws IOException {
        assertThat(batch(Format.TEXT, 40, i -> monitored(i, i < 7, 0.05))).contains("Outliers at 2019-12");
        assertThat(batch(Format.TEXT, 40, i -> monitored(i, i < 6, 0.05))).doesNotContain(HEADING);
    }

    @Test
    void oneSeriesSharesNothingHoweverRareItsAlarm() throws IOException {
        assertThat(batch(Format.TEXT, 1, i -> monitored(i, true, 0.001))).doesNotContain(HEADING);
    }

    private static Report monitored(int number, boolean unusual, double alpha) {
        double[] newest = {MONTHS - 1};
        Chart.Builder chart = Chart.builder("new", "New values")
                .overTime("")
                .layer(Layer.band("Limits", newest, new double[] {-1}, new double[] {1}));
        if (unusual) {
            chart.layer(Layer.points("Unusual", newest, new double[] {2}));
        }
        return Report.of(Summary.builder("monitor", "judged", NOISE.withName("s" + number))
                .concern(Summary.Concern.SOME)
                .value("alpha", alpha)
                .chart(chart.build())
                .build());
    }

    private static Report withOutlier(int number, TimeSeries series, int index) {
        return judged(
                series.withName("s" + number),
                CheckResult.builder("One outlier.").pValue(0.5).outlier(Outlier.of(OutlierType.AO, index, 3, 4)));
    }

    static Report withCause(int number, double p) {
        return judged(
                NOISE.withName("s" + number),
                CheckResult.builder("Measured.").pValue(p).remedy(Remedy.of(Cause.CALENDAR, "Add an effect.")));
    }

    private static Report judged(TimeSeries series, CheckResult.Builder result) {
        return Report.of(Diagnostics.of(StubCheck.of("stub", Role.DEPENDENCE, context -> result.build()))
                .withReplicates(0)
                .run(Residuals.of(series)));
    }

    static String batch(Format format, int size, IntFunction<Report> report) throws IOException {
        return Samples.batch(format, IntStream.range(0, size).mapToObj(report).toArray(Report[]::new));
    }
}
