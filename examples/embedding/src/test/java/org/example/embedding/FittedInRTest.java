package org.example.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.residua.core.Diagnosis;
import dev.residua.core.check.CheckResult;
import dev.residua.io.SeriesReader;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class FittedInRTest {
    /** R: f = arima(diff(diff(log(x)), 12), c(0, 0, 1), c(0, 0, 1), include.mean = F); Box.test(resid(f), 24, "L", 2) */
    @Test
    void likelihoodAndLjungBoxAreThoseOfR() throws IOException {
        Diagnosis diagnosis = FittedInR.diagnose(SeriesReader.withDefaults().read(Path.of("../air-passengers.csv")));

        CheckResult ljungBox = diagnosis.check("ljung-box").orElseThrow().result();
        assertEquals(244.69649, diagnosis.model().orElseThrow().logLikelihood(), 1e-4);
        assertEquals(23.91498, ljungBox.statistic().orElseThrow(), 2e-3);
        assertEquals(0.35170, ljungBox.pValue().orElseThrow(), 2e-4);
    }
}
