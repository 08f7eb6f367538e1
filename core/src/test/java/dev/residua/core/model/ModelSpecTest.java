package dev.residua.core.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.residua.core.ResiduaException;
import dev.residua.core.series.TimeSeries;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModelSpecTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "(0 1 1)(0 1 1) log td1 easter[8] LS1983-02",
                "(3 0 0) sqrt no-mean ar2=0",
                "(1 1 0) lambda=-0.25 mean css",
                "(0 0 0) drift \"unit price\" TC12[0.8] RP2008-09..2009-03"
            })
    void theShortFormReadsBack(String text) {
        assertThat(ModelSpec.parse(text)).hasToString(text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            (0 1 1)(0 1 1) | (0 1 1)(0 1 1) log | --transform log
            (0 1 1) td1 | (0 1 1) td1 easter[8] | --regressors "td1,easter[8]"
            (0 1 1) td1 AO5 | (0 1 1) AO5 | --regressors none,AO5
            (1 0 0) | (0 1 0)(0 0 1) | --order 0,1,0 --seasonal 0,0,1
            (3 0 0) ar2=0 | (3 0 0) | --fix none
            (1 0 0) no-mean | (1 0 0) | --mean
            (0 1 0) | (0 1 0) $x | --regressors '$x'
            """)
    void optionsLeadFromOneModelToAnother(String from, String to, String options) {
        assertThat(ModelSpec.parse(to).toOptionsFrom(ModelSpec.parse(from))).isEqualTo(options);
    }

    @Test
    void aDistantTermFixesTheOrdersBetween() {
        assertThat(ModelSpec.arima(1, 0, 0).withTerm(ArmaFactor.AR, 4))
                .isEqualTo(ModelSpec.parse("(4 0 0) ar2=0 ar3=0"));
        assertThat(ModelSpec.parse("(3 0 0) ar2=0").withOrder(ArmaFactor.AR, 1)).isEqualTo(ModelSpec.arima(1, 0, 0));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0 1 1",
                "(0 1)",
                "(0 1 1)(0 1)",
                "(99 0 0)",
                "(1 0 0) ar1=x",
                "(1 0 0) easter[0]",
                "(1 0 0) AO3[0.5]",
                "(1 0 0) lambda=9"
            })
    void nonsenseIsRefused(String text) {
        assertThatThrownBy(() -> ModelSpec.parse(text)).isInstanceOf(ResiduaException.class);
    }

    /** The Census Bureau's table for Midwest building permits. */
    @Test
    void informationCriteria() {
        InformationCriteria criteria = InformationCriteria.of(-1574.7041, 6, 192);
        assertThat(new double[] {criteria.aic(), criteria.aicc(), criteria.hannanQuinn(), criteria.bic()})
                .containsExactly(new double[] {3161.4082, 3161.8622, 3169.324, 3180.9531}, within(2e-4));
    }

    @Test
    void zerosUnderARootAreLeftOutOfTheJacobian() {
        FittedModel model = FittedModel.builder(TimeSeries.of(4, 0, 1, 9, 16), ModelSpec.parse("(0 0 0) sqrt no-mean"))
                .build();
        assertThat(model.adjustedLogLikelihood() - model.logLikelihood())
                .isCloseTo(-Math.log(4 * 2 * 6 * 8), within(1e-12));
        assertThat(model.isComparableAcrossTransforms()).isFalse();
    }
}
