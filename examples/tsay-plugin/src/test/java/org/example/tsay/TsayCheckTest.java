package org.example.tsay;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.residua.core.check.CheckResult;
import dev.residua.core.series.Residuals;
import dev.residua.testkit.Alternative;
import dev.residua.testkit.CheckKit;
import dev.residua.testkit.Services;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TsayCheckTest {
    private final CheckKit kit = CheckKit.of(new TsayCheck());

    @Test
    void keepsTheContract() {
        assertEquals(List.of("tsay", "paydays"), Services.verify(TsayCheck.class));
        kit.verifyContract();
    }

    @Test
    void hasUniformPValuesOnNoise() {
        kit.withAllowance(0.01).verifyNullDistribution();
    }

    @Test
    void findsAProductOfPastShocks() {
        kit.withLength(200).verifyPower(Alternative.nonlinear(0.5), 0.8);
    }

    // R: x = sin((1:60)^2); x[20] = NA; e = na.omit(embed(x, 3))
    //    anova(lm(e[, 1] ~ e[, -1]), lm(e[, 1] ~ poly(e[, -1], degree = 2)))
    @Test
    void agreesWithRAcrossAGap() {
        double[] x =
                IntStream.rangeClosed(1, 60).mapToDouble(t -> Math.sin(t * t)).toArray();
        x[19] = Double.NaN;

        CheckResult result = new TsayCheck().run(Residuals.of(x));

        assertEquals(3.344883758, result.statistic().orElseThrow(), 1e-8);
        assertEquals(0.02650646858, result.pValue().orElseThrow(), 1e-8);
    }
}
