package dev.residua.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.residua.core.Advice;
import dev.residua.core.Diagnostics;
import dev.residua.core.Improvement;
import dev.residua.core.Verdict;
import dev.residua.core.model.ArimaProcess;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Transform;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The verdict, the advice and {@code improve}, with every plugin at its defaults. */
class AllPluginsTest {
    private static final Diagnostics ALL = Diagnostics.discover();
    private static final ModelSpec AR1 = ModelSpec.arima(1, 0, 0);

    private static TimeSeries read(Path file) throws IOException {
        return TimeSeries.of(Files.readAllLines(file).stream()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.substring(line.indexOf(',') + 1)))
                .toArray());
    }

    private static double[] ar1(int n, long seed) {
        return ArimaProcess.of(AR1, 1).withCoefficients(0.6).simulate(n, new SplittableRandom(seed));
    }

    /** Untransformed, the model is inadequate for its trading days, but the logs gain more. */
    @Test
    void airPassengersImproveToLogsWithTradingDays() throws IOException {
        TimeSeries series = read(Run.example("air-passengers")).withTimeline(Timeline.monthly(1949, 1));
        Improvement improvement = ALL.improve(series, ModelSpec.parse("(0 1 1)(0 1 1)"));
        assertThat(improvement.initial().advice()).extracting(Advice::causeId).startsWith("transform", "calendar");
        assertThat(improvement.model().spec().transform()).isEqualTo(Transform.log());
        assertThat(improvement.model().freeCoefficientNames()).contains("td1");
        assertThat(improvement.result().verdict().level()).isNotEqualTo(Verdict.Level.INADEQUATE);
    }

    /** Hipel and McLeod's model has the lags 1, 2 and 9. */
    @Test
    void sunspotsImproveUntilNoDependenceIsLeft() throws IOException {
        Improvement improvement = ALL.improve(read(Run.example("sunspots")), ModelSpec.parse("(2 0 0) sqrt"));
        assertThat(improvement.initial().verdict().level()).isEqualTo(Verdict.Level.INADEQUATE);
        assertThat(improvement.model().freeCoefficientNames()).contains("ar9");
        assertThat(improvement.result().verdict().level()).isNotEqualTo(Verdict.Level.INADEQUATE);
    }

    @Test
    void airMilesImproveToAModelWithTsaysMainOutliers() throws IOException {
        String shared = System.getProperty("residua.shared");
        assumeTrue(shared != null, "needs restricted data: set residua.shared");
        TimeSeries series =
                read(Path.of(shared, "data/restricted/air-miles.csv")).withPeriod(12);
        assertThat(ALL.improve(series, ModelSpec.parse("(0 1 2)(0 1 1) log"))
                        .model()
                        .freeCoefficientNames())
                .contains("TC79", "TC81", "LS121", "AO14");
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void aLevelShiftIsTheAdviceWhateverElseFails(long seed) {
        double[] values = ar1(120, seed);
        Arrays.setAll(values, t -> values[t] + (t >= 70 ? 8 : 0));
        Advice first = ALL.run(TimeSeries.of(values), AR1).advice().get(0);
        assertThat(first.options().orElseThrow()).contains("LS71");
        assertThat(first.explains()).hasSizeGreaterThan(1);
    }

    /** A Monte Carlo test is exact for any number of replicates, so few of them and a large α keep this quick. */
    @Test
    void shortCorrectModelsAreRejectedAtTheStatedRate() {
        int count = 500;
        Diagnostics quick = ALL.withAlpha(0.2).withReplicates(99).withThreads(1);
        long rejected = IntStream.range(0, count)
                .parallel()
                .filter(seed ->
                        quick.run(TimeSeries.of(ar1(35, seed)), AR1).verdict().level() != Verdict.Level.ADEQUATE)
                .count();
        assertThat((double) rejected).isCloseTo(0.2 * count, within(3 * Math.sqrt(count * 0.2 * 0.8)));
    }
}
