package dev.residua.outliers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.residua.arima.ArimaEstimator;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.Outlier;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.OutlierType;
import dev.residua.core.series.TimeSeries;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExactFitTest {
    /** A price that is set twice a year, with steps of very different sizes, far above zero. */
    @ParameterizedTest
    @ValueSource(strings = {"(0 1 0)", "(0 1 1)(0 1 1) log"})
    void aStaircaseHasOnlyItsStepsAndEachIsClear(String model) {
        double[] rises = {0, 0.7, 0.5, 0.66, 0.68, 0.97, 0.93, 1.03, 0.8, 0.75, 0.73, 0.88, 0.74};
        double[] values = new double[6 * rises.length];
        for (int t = 0; t < values.length; t++) {
            values[t] = t == 0 ? 480 : values[t - 1] + (t % 6 == 0 ? rises[t / 6] : 0);
        }
        ArimaEstimator estimator = new ArimaEstimator();
        FittedModel fitted = estimator.fit(TimeSeries.of(values).withPeriod(12), ModelSpec.parse(model));
        List<Outlier> found = OutlierSearch.withDefaults()
                .withCriticalValue(2.5)
                .find(CheckContext.of(fitted, estimator))
                .outliers();
        assertFalse(found.isEmpty());
        for (Outlier outlier : found) {
            assertEquals(OutlierType.LS, outlier.type());
            assertEquals(0, outlier.index() % 6);
            assertTrue(Math.abs(outlier.tValue()) > 2);
        }
    }
}
