package org.example.embedding;

import dev.residua.core.Diagnosis;
import dev.residua.core.Diagnostics;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Transform;
import dev.residua.core.series.TimeSeries;
import dev.residua.io.SeriesReader;
import dev.residua.report.Report;
import java.io.IOException;
import java.nio.file.Path;

/** Diagnoses what R printed for {@code arima(log(AirPassengers), c(0, 1, 1), c(0, 1, 1))}, with no estimator. */
public final class FittedInR {
    private FittedInR() {}

    static Diagnosis diagnose(TimeSeries series) {
        ModelSpec airline = ModelSpec.arima(0, 1, 1).withSeasonal(0, 1, 1).withTransform(Transform.log());
        FittedModel model = FittedModel.builder(series, airline)
                .coefficient("ma1", -0.4018, 0.0896)
                .coefficient("sma1", -0.5569, 0.0731)
                .build();
        return Diagnostics.discover().run(model);
    }

    /** Takes the path of {@code air-passengers.csv}. */
    public static void main(String[] args) throws IOException {
        TimeSeries series = SeriesReader.withDefaults().read(Path.of(args[0]));
        System.out.print(Report.of(diagnose(series)).toText());
    }
}
