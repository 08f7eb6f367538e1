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
}
