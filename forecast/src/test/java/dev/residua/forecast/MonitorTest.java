package dev.residua.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.residua.core.model.ArimaProcess;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import dev.residua.forecast.Monitoring.Action;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class MonitorTest {
    private static final Monitor MONITOR = Monitor.withDefaults();
    /** Ten years of ±1, so the mean is 0 and σ is 1. */
    private static final FittedModel NOISE = Data.fit(
            TimeSeries.of(IntStream.range(0, 120)
                            .mapToDouble(t -> t % 2 * 2 - 1)
                            .toArray())
                    .withTimeline(Timeline.monthly(2000, 1)),
            "(0 0 0)");

    private static Monitoring after(double... values) {
        return MONITOR.run(NOISE, TimeSeries.of(values).withTimeline(Timeline.monthly(2010, 1)));
    }

    private static double[] repeated(int times, double... pattern) {
        return IntStream.range(0, times)
                .boxed()
                .flatMapToDouble(i -> DoubleStream.of(pattern))
                .toArray();
    }

    /** R: qt(1 - 0.6 * 0.05 / 12 / 2, 119) is 3.0890; the prediction error of a fitted mean is √(121/119) σ. */
    @Test
    void judgesOneValueByStudentsLimit() {
        assertThat(Data.column(after(0.5).toSummary().tables().get(0), "upper")[0])
                .isCloseTo(3.0890 * Math.sqrt(121 / 119.0), within(1e-3));
        assertThat(after(3.1).action()).isEqualTo(Action.KEEP);
        assertThat(after(1, -3.2, 1).action()).isEqualTo(Action.LOOK);
        assertThat(after(1, -3.2, 1).unusualTimes()).containsExactly("2010-02");
    }

    @Test
    void asksForARefitAfterARunOrAChangeOfSpread() {
        assertThat(after(repeated(12, 1.3)))
                .hasToString("refit: The values ran above their forecasts from 2010-01 to 2010-12.");
        assertThat(after(repeated(6, 2.2, -2.2)).toString()).startsWith("refit: The errors were larger");
        assertThat(after(repeated(6, 0.1, -0.1)).toString()).startsWith("refit: The errors were smaller");
        assertThat(after(4, 1, -1, -4).toString()).startsWith("refit: 2 new values lie outside");
        assertThat(after(repeated(12, 1, -1)).action()).isEqualTo(Action.KEEP);
    }

    @Test
    void doesNotBlameTheValuesAfterAWrongOne() {
        FittedModel model = Data.fit(Data.AIR.slice(0, 120), Data.AIRLINE);
        for (double wrong : new double[] {36, -360}) {
            double[] values = Data.AIR.values();
            values[120] = wrong;
            Monitoring result = MONITOR.run(model, Data.AIR.withValues(values));
            assertThat(result.unusualTimes()).containsExactly("1959-01");
            assertThat(result.action()).isEqualTo(Action.LOOK);
        }
    }

    @Test
    void weighsRevisions() {
        double[] values = NOISE.series().values();
        values[5] += 0.1;
        assertThat(MONITOR.run(NOISE, NOISE.series().withValues(values)).toString())
                .startsWith("keep")
                .endsWith("1 old value was revised, none by much.");
        values[7] = 9;
        assertThat(MONITOR.run(NOISE, NOISE.series().withValues(values)).toString())
                .startsWith("look")
                .endsWith("2000-08 went from 1 to 9.");
        Arrays.setAll(values, t -> values[t] + 10);
        assertThat(MONITOR.run(NOISE, NOISE.series().withValues(values)).action())
                .isEqualTo(Action.REFIT);
        assertThatThrownBy(() -> MONITOR.run(NOISE, NOISE.series().slice(0, 100)))
                .hasMessageContaining("before the model's last observation at 2009-12");
    }

    @Test
    @Tag("simulation")
    void keepsItsFalseAlarmRateOverTwelveLooks() {
        ModelSpec spec = ModelSpec.parse("(0 1 1)(0 1 1)");
        ArimaProcess process = ArimaProcess.of(spec, 12).withCoefficients(-0.4, -0.6);
        SplittableRandom random = new SplittableRandom(1);
        int count = 1500;
        int alarms = 0;
        for (int i = 0; i < count; i++) {
            TimeSeries series = TimeSeries.of(process.simulate(132, random)).withTimeline(Timeline.monthly(2000, 1));
            FittedModel model = Data.ESTIMATOR.fit(series.slice(0, 120), spec);
            alarms += IntStream.rangeClosed(121, 132)
                            .anyMatch(end ->
                                    MONITOR.run(model, series.slice(120, end)).action() != Action.KEEP)
                    ? 1
                    : 0;
        }
        // Single values alone have 3%, and the whole is bounded by 5%.
        assertThat(alarms / (double) count).isBetween(0.03 - 3 * Math.sqrt(0.03 / count), 0.05);
    }
}
