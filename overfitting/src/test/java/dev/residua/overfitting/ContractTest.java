package dev.residua.overfitting;

import static org.assertj.core.api.Assertions.assertThat;

import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.Timeline;
import dev.residua.testkit.CheckKit;
import dev.residua.testkit.Services;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ContractTest {
    static Stream<DiagnosticCheck> checks() {
        return ServiceLoader.load(DiagnosticCheck.class).stream().map(ServiceLoader.Provider::get);
    }

    @Test
    void declaresEveryCheck() {
        assertThat(Services.verify(Roots.class))
                .containsExactly(
                        "overfit-neighbours",
                        "whittle-ar",
                        "coefficient-significance",
                        "regressor-groups",
                        "parameter-redundancy",
                        "roots",
                        "omitted-calendar");
    }

    @ParameterizedTest
    @MethodSource("checks")
    void keepsTheContract(DiagnosticCheck check) {
        CheckKit kit = CheckKit.of(check).withDates(Timeline.monthly(2000, 1));
        switch (check.info().id()) {
            case "overfit-neighbours", "omitted-calendar" ->
                kit.withSeparateDiscrepancy().verifyContract();
            case "regressor-groups" ->
                kit.withModel(ModelSpec.parse("(1 0 0) td"), 0.5).verifyContract();
            case "parameter-redundancy" ->
                kit.withModel(ModelSpec.arima(1, 0, 1), 0.6, 0.4).verifyContract();
            default -> kit.verifyContract();
        }
    }
}
