package dev.residua.core.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.Role;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.Residuals;
import dev.residua.core.series.TimeSeries;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules of docs/methods/verdict.md for the number of replicates. */
class ScheduleTest {
    private static TimeSeries noise(int length) {
        return TimeSeries.of(new SplittableRandom(1).doubles(length).toArray());
    }

    private static Schedule schedule(int length, double alpha) {
        return new Schedule(Settings.defaults().withAlpha(alpha), CheckContext.of(Residuals.of(noise(length))));
    }

    @ParameterizedTest
    @CsvSource({"1000, 0.05, 999", "1001, 0.05, 199", "5000, 0.05, 199", "5001, 0.05, 0", "100, 0.001, 9999"})
    void theCountFollowsTheLengthAndAlpha(int length, double alpha, int planned) {
        assertThat(schedule(length, alpha).planned()).isEqualTo(planned);
    }

    /** The work of an AR(p) on 1,000 values is about 1000·(p + 11)·(p + 1): 24,000, 651,000 and 4,331,000. */
    @ParameterizedTest
    @CsvSource({"1, 999", "20, 199", "60, 0"})
    void aCostlyModelGetsFewer(int order, int planned) {
        FittedModel.Builder model =
                FittedModel.builder(noise(1000), ModelSpec.arima(order, 0, 0).withMean(false));
        IntStream.rangeClosed(1, order).forEach(lag -> model.coefficient("ar" + lag, 0.001));
        assertThat(new Schedule(Settings.defaults(), CheckContext.of(model.build())).planned())
                .isEqualTo(planned);
    }

    @Test
    void eachStageHasHalfAsManyRowsAgainRoundedUpToTwenty() {
        assertThat(IntStream.iterate(0, schedule(100, 0.05)::endOfStage).limit(8))
                .containsExactly(0, 99, 159, 239, 359, 539, 819, 999);
        assertThat(schedule(100, 0.01).endOfStage(0)).isEqualTo(499);
    }

    /**
     * Rank r of 100 has the margin ln(6/r) / √((1 − r/100)/r + 0.06): 1.12 for 3, −0.36 for 7, −1.90 for 12 and −2.17 for 13.
     * After 99 of 999 replicates it must be above 1.66 or below −2.14, and after 819 above 0.74 or below −0.96.
     */
    @ParameterizedTest
    @CsvSource({"3, 99, false", "3, 819, true", "7, 819, false", "12, 99, false", "12, 819, true", "13, 99, true"})
    void theMarginThatSettlesAVerdictShrinksWithTheReplicatesLeft(int rank, int drawn, boolean settled) {
        MinP minP = new MinP(List.of(Columns.even(rank)), new double[] {1}, new Role[] {Role.DEPENDENCE});
        assertThat(schedule(100, 0.05).isSettled(minP, 0.05, drawn)).isEqualTo(settled);
    }

    /** An assumption at rank 3 has the margin 0.83 here, and dependence −0.39 at rank 6 and −4.4 at rank 20. */
    @ParameterizedTest
    @CsvSource({"20, 819, true", "20, 99, false", "6, 819, false"})
    void cautionIsSettledOnlyWhenDependenceIsRuledOut(int rankOfDependence, int drawn, boolean settled) {
        MinP minP = new MinP(List.of(Columns.even(rankOfDependence), Columns.even(3)), new double[] {1, 1}, new Role[] {
            Role.DEPENDENCE, Role.ASSUMPTION
        });
        assertThat(schedule(100, 0.05).isSettled(minP, 0.05, drawn)).isEqualTo(settled);
    }
}
