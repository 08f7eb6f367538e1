package dev.residua.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.residua.core.Diagnostics;
import dev.residua.core.ResiduaException;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.Backtest;
import dev.residua.core.series.TimeSeries;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class RollingOriginsTest {
    private static final Diagnostics DIAGNOSTICS = Diagnostics.discover();
    private static final TimeSeries SERIES =
            TimeSeries.of(new SplittableRandom(1).doubles(40, 50, 60).toArray());

    private static FittedModel walk(TimeSeries past) {
        return DIAGNOSTICS.estimator().fit(past, ModelSpec.arima(0, 1, 0));
    }

    @Test
    void aRandomWalkRepeatsTheValueAtEachOrigin() {
        List<Integer> progress = new ArrayList<>();
        Backtest backtest = RollingOrigins.withDefaults()
                .withHorizon(2)
                .withCount(3)
                .withStep(5)
                .withProgress((done, all) -> progress.add(done))
                .run(SERIES, RollingOriginsTest::walk);
        assertThat(backtest.size()).isEqualTo(6);
        for (int row = 0; row < 6; row++) {
            assertThat(backtest.origin(row)).isEqualTo(27 + 5 * (row / 2));
            assertThat(backtest.forecast(row)).isCloseTo(SERIES.value(backtest.origin(row)), within(1e-9));
        }
        assertThat(backtest.probabilities()).containsExactly(new double[] {0.025, 0.1, 0.9, 0.975}, within(1e-12));
        assertThat(progress).containsExactly(1, 2, 3);
    }

    @Test
    void byDefaultTheFirstHalfIsOnlyFitted() {
        assertThat(RollingOrigins.withDefaults()
                        .run(SERIES, RollingOriginsTest::walk)
                        .origin(0))
                .isEqualTo(19);
    }

    @Test
    void anOriginThatCannotBeFittedIsLeftOutWithANote() {
        List<String> notes = new ArrayList<>();
        RollingOrigins origins = RollingOrigins.withDefaults().withCount(4).withNotes(notes::add);
        Backtest backtest = origins.run(SERIES, past -> {
            if (past.length() < 38) {
                throw new ResiduaException("too short");
            }
            return walk(past);
        });
        assertThat(backtest.origin(0)).isEqualTo(37);
        assertThat(notes).containsExactly("2 of 4 origins gave no forecast, the last at 37: too short");
        assertThatThrownBy(() -> origins.run(SERIES, past -> {
                    throw new ResiduaException("never");
                }))
                .hasMessageContaining("no origin gave a forecast");
        assertThatThrownBy(() -> origins.withCount(40).run(SERIES, RollingOriginsTest::walk))
                .hasMessageContaining("no room for 40 origins");
    }
}
