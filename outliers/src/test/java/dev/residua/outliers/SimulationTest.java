package dev.residua.outliers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.residua.core.check.Outlier;
import dev.residua.core.model.ArimaProcess;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.OutlierType;
import dev.residua.testkit.Alternative;
import dev.residua.testkit.CheckKit;
import dev.residua.testkit.Services;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SimulationTest {
    private static final CheckKit SEARCH = CheckKit.of(OutlierSearch.withDefaults());
    private static final CheckKit BONFERRONI = CheckKit.of(BonferroniResidual.withDefaults());
    private static final CheckKit INFLUENCE = CheckKit.of(Influence.withDefaults());

    @Test
    void providesTheFamily() {
        assertThat(Services.verify(OutlierSearch.class))
                .containsExactlyInAnyOrder("outlier-search", "bonferroni-residual", "influence", "patchwork");
    }

    @Test
    void keepsTheContract() {
        // How alike neighbouring t are depends on the fitted model, so p is not a function of the largest t alone.
        SEARCH.withSeparateDiscrepancy().verifyContract();
        CheckKit.of(OutlierSearch.withDefaults().withTypes(OutlierType.values()))
                .withSeparateDiscrepancy()
                .verifyContract();
        BONFERRONI.verifyContract();
        INFLUENCE.verifyContract();
    }

    @Test
    void holdsItsSize() {
        SEARCH.withAllowance(0.015).verifyNullDistribution();
        SEARCH.withRefit().withReplicates(1000).withConservativePValues().verifyNullDistribution();
        BONFERRONI.withConservativePValues().verifyNullDistribution();
        assertThat(INFLUENCE.withReplicates(300).measureSize().objectionRate()).isLessThan(0.05);
    }

    @Test
    void hasPower() {
        SEARCH.withRefit().withReplicates(200).verifyPower(Alternative.outlier(5), 0.85);
        SEARCH.withModel(ModelSpec.arima(1, 0, 0), 0.5)
                .withLength(100)
                .withReplicates(200)
                .verifyPower(Alternative.levelShift(3), 0.85);
        BONFERRONI.withReplicates(200).verifyPower(Alternative.outlier(5), 0.8);
        INFLUENCE.withReplicates(100).verifyPower(Alternative.outlier(15), 0.9);
    }

    @Test
    void flagsAboutOneCleanSeriesInTwenty() {
        // The upper bounds are 5% and two standard errors.
        assertThat(flagged(Cases.AIRLINE, Cases.AIRLINE_PROCESS, 144)).isBetween(0.025, 0.06);
        assertThat(flagged("(1 0 0)", Cases.process("(1 0 0)", 0.6), 35)).isBetween(0.025, 0.06);
    }

    @Test
    void namesTheTypeAndDateOfThreeOutliers() {
        List<String> planted = List.of("AO40", "LS75", "TC110");
        long hits = searches(Cases.AIRLINE, Cases.AIRLINE_PROCESS, 144, planted)
                .limit(600)
                .flatMap(found -> Cases.names(found).stream())
                .filter(planted::contains)
                .count();
        assertThat(hits / 1800.0).isGreaterThanOrEqualTo(0.86);
    }

    private static double flagged(String model, ArimaProcess process, int n) {
        return searches(model, process, n, List.of())
                        .limit(2000)
                        .filter(found -> !found.isEmpty())
                        .count()
                / 2000.0;
    }

    private static Stream<List<Outlier>> searches(String model, ArimaProcess process, int n, List<String> planted) {
        SplittableRandom random = new SplittableRandom(1);
        return Stream.generate(() -> Cases.simulate(process, n, random, 4.5, planted.toArray(String[]::new)))
                .map(series ->
                        new OutlierSearch().find(Cases.fit(series, model)).outliers());
    }
}
