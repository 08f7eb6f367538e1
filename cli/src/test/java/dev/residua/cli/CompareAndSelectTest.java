package dev.residua.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompareAndSelectTest {
    private static final String SEAT_BELTS = "compare @uk-driver-deaths --transform log --format json"
            + " --model \"(0 1 1)(0 1 1)\" --model \"(0 1 1)(0 1 1) LS1983-02";

    @ParameterizedTest
    @CsvSource({"'', false", "--known LS1983-02, true", "--known LS170, true"})
    void aiccAppliesOnceTheInterventionIsKnown(String option, boolean applies) {
        JsonNode report = Run.of(SEAT_BELTS + "\" " + option).json();
        assertThat(report.at("/values/aiccComparable").asBoolean()).isEqualTo(applies);
        assertThat(report.at("/values/clear").asBoolean()).isEqualTo(applies);
        assertThat(report.get("notes").toString().contains("holds only if the outliers' dates"))
                .isNotEqualTo(applies);
    }

    @Test
    void anotherOutlierBesideAKnownOneStillNeedsTheUnion() {
        JsonNode values =
                Run.of(SEAT_BELTS + " AO1976-02\" --known LS1983-02").json().get("values");
        assertThat(values.get("aiccComparable").asBoolean()).isFalse();
        assertThat(values.get("outlierUnion").asText()).isEqualTo("AO1976-02");
    }

    @ParameterizedTest
    @CsvSource({"1, span=101.., --span 101..", "101, span=..100, --model-span ..100"})
    void aSpanWinsIfItLeavesOutAnotherRegime(int disturbed, String span, String option) {
        Random random = new Random(1);
        StringBuilder rows = new StringBuilder("t,value\n");
        for (int t = 1; t <= 250; t++) {
            rows.append(t + "," + (random.nextGaussian() + (t >= disturbed && t < disturbed + 100 ? 10 : 0)) + "\n");
        }
        JsonNode report = Run.piping(
                        rows.toString(), "compare - --format json --model \"(0 0 0)\" --model \"(0 0 0) " + span + "\"")
                .json();
        assertThat(report.get("conclusion").asText()).startsWith("Prefer (0 0 0) " + span + ":");
        assertThat(report.at("/values/options").asText()).endsWith(option);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "span=1900.. | --known LS1899 | none of the models has it",
                "span=1800.. | | is given twice",
                "span=1990.. | | holds no observation",
                "span=soon.. | | is not a span",
                "span=1900.. span=1910.. | | has two spans"
            })
    void badComparisonsNameTheirCause(String words, String option, String cause) {
        Run run = Run.of("compare @nile --model \"(0 1 1)\" --model \"(0 1 1) " + words + "\" "
                + (option == null ? "" : option));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
    }

    @Test
    void theIdentificationPlotsAreThoseOfR() {
        JsonNode charts =
                Run.of("select " + Run.AIRLINE + " --format json --all").json().get("charts");
        assertThat(charts)
                .extracting(chart -> chart.get("id").asText())
                .containsExactly("acf", "pacf", "acf-d1", "pacf-d1", "acf-d1-sd1", "pacf-d1-sd1");
        // acf(y), then acf(d, ci.type = "ma") and pacf(d), for y <- log(AirPassengers) and d <- diff(diff(y), 12)
        List<String> places = List.of(
                "/0/layers/1/y/0",
                "/4/layers/1/y/11",
                "/4/layers/0/upper/0",
                "/4/layers/0/upper/12",
                "/5/layers/1/y/8");
        assertThat(places.stream().mapToDouble(at -> charts.at(at).asDouble()).toArray())
                .containsExactly(
                        new double[] {0.953703369, -0.386612860, 0.171242848, 0.225417471, 0.225576717}, within(1e-6));
    }
}
