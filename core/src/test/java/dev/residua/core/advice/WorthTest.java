package dev.residua.core.advice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorthTest {
    @ParameterizedTest
    @CsvSource({"0.123, fall by 12.3%", "-0.02, rise by 2.0%", "0.0005, fall by 0.1%", "-0.0004, less than 0.1%"})
    void aMeasuredChangeHasItsDirectionInWordsAndIsNeverZeroPercent(double reduction, String words) {
        assertThat(Worth.measured(OptionalDouble.empty(), reduction).finding()).endsWith(words);
    }

    @ParameterizedTest
    @CsvSource({"0.0005, fall by about 0.1%", "0.0004, less than 0.1%"})
    void norIsAnEstimatedOne(double reduction, String words) {
        assertThat(Worth.estimated(0, reduction).finding()).endsWith(words);
    }

    @Test
    void anOverallGainIsQuotedFromOnePercentAndOnlyIfItIsKnown() {
        assertThat(Worth.estimated(0.01, 0.05).text()).contains("5.0%").endsWith("the gain is 1.0%.");
        assertThat(Worth.estimated(0.0099, 0.05).text()).endsWith("negligible.");
        assertThat(Worth.measured(OptionalDouble.empty(), 0.05).text()).endsWith("fall by 5.0%.");
    }
}
