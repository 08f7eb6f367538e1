package dev.residua.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class SpanOptionTest {
    @Test
    void aSecondSpanCutsWhatTheFirstLeft() {
        Run run = Run.of("check " + Run.AIRLINE + Run.QUICK + " --span ..1959 --span 1952-07.. --format json");
        assertEquals(90, run.json().at("/series/n").asInt());
        assertEquals("1952-07", run.json().at("/series/start").asText());
    }

    @Test
    void aBadSpanIsNamed() {
        Run run = Run.of("check " + Run.AIRLINE + Run.QUICK + " --span 1970..");
        assertEquals(2, run.status());
        assertTrue(run.err().contains("runs from 1949-01 to 1960-12"));
    }

    @Test
    void adviceCarriesItsGain() {
        String line = "check " + Run.AIRLINE + " --checks omitted-calendar --replicates 0";
        assertTrue(Run.of(line).out().replaceAll("\\s+", " ").contains("The one-step error would fall by"));
        double reduction = Run.of(line + " --format json")
                .json()
                .at("/advice/0/gain/errorReduction")
                .asDouble();
        double before =
                Run.of(line + " --format json").json().at("/model/sigma2").asDouble() / (131 - 2);
        double after = Run.of(line + " --regressors td1 --format json")
                        .json()
                        .at("/model/sigma2")
                        .asDouble()
                / (131 - 3);
        assertEquals(1 - Math.sqrt(after / before), reduction, 1e-4);
    }
}
