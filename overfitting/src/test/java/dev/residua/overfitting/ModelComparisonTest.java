package dev.residua.overfitting;

import static dev.residua.overfitting.Data.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.residua.core.Diagnostics;
import dev.residua.core.ResiduaException;
import dev.residua.core.exhibit.Summary;
import dev.residua.core.exhibit.Table;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.InformationCriteria;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Transform;
import dev.residua.core.series.TimeSeries;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelComparisonTest {
    private static final TimeSeries AIR = Data.example("air-passengers");
    private static final String AIRLINE = "(0 1 1)(0 1 1) log";
    private static final ModelComparison PLAIN = ModelComparison.of(Diagnostics.discover());

    private static Comparison compare(ModelComparison comparison, String... models) {
        return comparison.run(AIR, Stream.of(models).map(ModelSpec::parse).toList());
    }

    private static ModelComparison withSecondForecastingBetter(boolean clear) {
        return PLAIN.withOutOfSample((first, second) -> Summary.builder("stub", "Stub", AIR)
                .value("better", 2)
                .value("clear", clear)
                .build());
    }

    @Test
    void prefersTradingDaysForTheAirlineSeries() {
        Comparison comparison = compare(PLAIN, AIRLINE, AIRLINE + " td1", AIRLINE + " td");
        assertThat(comparison.recommended().spec()).isEqualTo(ModelSpec.parse(AIRLINE + " td1"));
        assertThat(comparison.isClear()).isTrue();
        assertThat(comparison.likelihoodRatios())
                .extracting(LikelihoodRatio::degreesOfFreedom)
                .containsExactly(1, 6, 5);
    }

    @Test
    void criteriaAreThoseOfX13() {
        Table table = compare(PLAIN, AIRLINE, AIRLINE + " td leap-year easter[8]")
                .toSummary()
                .tables()
                .get(0);
        assertThat(Stream.of("aic", "aicc", "bic", "hannanQuinn")
                        .mapToDouble(key -> number(table, 1, key))
                        .toArray())
                .containsExactly(new double[] {973.691311, 975.909799, 1005.31848, 986.542844}, within(1e-3));
        assertThat(number(table, 0, "aiccDifference")).isCloseTo(987.384531 - 975.909799, within(1e-3));
    }

    @Test
    void criteriaAreThoseOfTheCensusTable() {
        InformationCriteria criteria = InformationCriteria.of(-1574.7041, 6, 192);
        assertThat(new double[] {criteria.aic(), criteria.aicc(), criteria.hannanQuinn(), criteria.bic()})
                .containsExactly(new double[] {3161.4082, 3161.8622, 3169.324, 3180.9531}, within(2e-4));
    }

    @Test
    void aSmallDifferenceGoesToTheSimplerModelUnlessForecastsObject() {
        Comparison tie = compare(PLAIN, AIRLINE, "(1 1 1)(0 1 1) log");
        assertThat(tie.reason()).startsWith("No clear preference. Take " + AIRLINE + ":");
        assertThat(compare(withSecondForecastingBetter(true), AIRLINE, "(1 1 1)(0 1 1) log")
                        .recommended()
                        .parameterCount())
                .isEqualTo(4);
    }

    @Test
    void transformsAreComparedThroughTheJacobianButNotNested() {
        Comparison comparison = compare(PLAIN, "(0 1 0)(0 1 1)", AIRLINE);
        assertThat(comparison.isAiccComparable()).isTrue();
        assertThat(comparison.recommended().spec().transform()).isEqualTo(Transform.log());
        assertThat(comparison.likelihoodRatios()).isEmpty();
    }

    @Test
    void forecastsDecideBetweenDifferentDifferences() {
        Comparison comparison = compare(withSecondForecastingBetter(true), AIRLINE, "(1 0 0)(0 1 0) log");
        assertThat(comparison.isAiccComparable()).isFalse();
        assertThat(comparison.recommended()).isSameAs(comparison.models().get(1));
        assertThat(comparison.toSummary().notes()).anyMatch(note -> note.contains("differenced differently"));
        assertThat(comparison.toSummary().tables().get(0).cell(0, "aiccDifference"))
                .isEmpty();
    }

    @Test
    void differentOutliersAreUnited() {
        Comparison comparison =
                compare(withSecondForecastingBetter(false), AIRLINE + " td1 AO1951-05", AIRLINE + " AO1960-03");
        assertThat(comparison.toSummary().values()).containsEntry("outlierUnion", "AO1951-05,AO1960-03");
        assertThat(comparison.reason()).contains("given the same outliers");
        assertThat(compare(PLAIN, AIRLINE + " AO1951-05", AIRLINE + " td1 AO29").isAiccComparable())
                .isTrue();
    }

    @Test
    void aFailedContestIsANote() {
        ModelComparison failing = PLAIN.withOutOfSample((first, second) -> {
            throw new ResiduaException("too short");
        });
        assertThat(compare(failing, AIRLINE, "(0 1 1) log").toSummary().notes())
                .contains("Forecasts could not be compared: too short.");
    }

    @ParameterizedTest
    @CsvSource({
        "(1 1 0), (2 1 0), true",
        "(3 1 0) ar2=0, (3 1 0), true",
        "(1 1 0) ar1=0.3, (1 1 0), true",
        "(1 1 0) mean, (2 1 0) drift, true",
        "(1 1 0) td1=0.5 td1, (1 1 0) td1, true",
        "(1 1 0) td1=0.5 td1, (2 1 0), false",
        "(2 1 0), (4 1 0) ar2=0, false",
        "(1 1 0), (0 1 2), false",
        "(1 1 0) easter[8], (1 1 0) td, false",
        "(1 1 0), (2 0 0), false",
        "(1 1 0) css, (2 1 0) css, false"
    })
    void nestingGoesByWhatTheModelsCanExpress(String smaller, String larger, boolean nested) {
        assertThat(LikelihoodRatio.applies(Data.fit(AIR, smaller), Data.fit(AIR, larger)))
                .isEqualTo(nested);
    }

    @Test
    void likelihoodRatioIsThatOfR() {
        // 2 * (arima(LakeHuron, c(2, 0, 0))$loglik - arima(LakeHuron, c(1, 0, 0))$loglik)
        FittedModel first = Data.fit(Data.example("lake-huron"), "(1 0 0)");
        FittedModel second = Data.fit(Data.example("lake-huron"), "(2 0 0)");
        assertThat(LikelihoodRatio.of(first, second).statistic()).isCloseTo(5.929505, within(1e-4));
        assertThat(LikelihoodRatio.of(first, second).toSummary().values()).containsEntry("df", 1L);
        assertThatThrownBy(() -> LikelihoodRatio.of(second, first)).isInstanceOf(ResiduaException.class);
    }

    @Test
    void refusesOneModelOrTheSameTwice() {
        assertThatThrownBy(() -> compare(PLAIN, AIRLINE)).hasMessageContaining("at least two");
        assertThatThrownBy(() -> compare(PLAIN, AIRLINE, AIRLINE)).hasMessageContaining("twice");
    }
}
