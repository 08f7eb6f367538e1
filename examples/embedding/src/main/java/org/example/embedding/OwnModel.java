package org.example.embedding;

import dev.residua.core.Diagnosis;
import dev.residua.core.Diagnostics;
import dev.residua.core.series.Residuals;
import dev.residua.io.SeriesReader;
import dev.residua.report.Report;
import java.io.IOException;
import java.nio.file.Path;

/** A host whose model is not ARIMA, and which gets the calibrated verdict all the same. */
public final class OwnModel {
    private OwnModel() {}

    static Diagnosis diagnose(Diagnostics diagnostics, double[] values) {
        Smoothing model = Smoothing.fit(values);
        return diagnostics.run(
                Residuals.of(model.errors()).withFittedParameters(1),
                random -> Residuals.of(Smoothing.fit(model.simulate(random)).errors()));
    }

    /** Takes the path of {@code nile.csv}. */
    public static void main(String[] args) throws IOException {
        double[] values = SeriesReader.withDefaults().read(Path.of(args[0])).values();
        System.out.print(Report.of(diagnose(Diagnostics.discover(), values)).toText());
    }
}
