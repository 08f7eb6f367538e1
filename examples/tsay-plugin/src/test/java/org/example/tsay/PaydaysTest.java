package org.example.tsay;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import dev.residua.core.model.ArimaProcess;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import org.junit.jupiter.api.Test;

class PaydaysTest {
    /** From Friday 5 January 2024, the months with three paydays are March and August. */
    @Test
    void countsThePaydaysOfEachMonth() {
        TimeSeries year = TimeSeries.of(new double[12]).withTimeline(Timeline.monthly(2024, 1));
        ModelSpec spec = ModelSpec.parse("(0 0 0) paydays[2024-01-05]");
        assertArrayEquals(
                new double[] {2, 2, 3, 2, 2, 2, 2, 3, 2, 2, 2, 2},
                spec.regressors().get(0).columns(year, 12, ArimaProcess.of(spec, 12))[0]);
    }
}
