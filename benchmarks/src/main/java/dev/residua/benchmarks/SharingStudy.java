package dev.residua.benchmarks;

import dev.residua.core.Diagnosis;
import dev.residua.core.Diagnostics;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import dev.residua.report.batch.SharedFindings;
import dev.residua.report.json.JsonObject;
import dev.residua.report.json.JsonRenderer;
import dev.residua.report.subject.DiagnosisSubject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleSupplier;

/** How often "What the series share" lists a date or a fault in a batch of independent series. */
public final class SharingStudy {
    private static final ModelSpec AIRLINE = ModelSpec.parse("(0 1 1)(0 1 1)");
    private static final int MONTHS = 120;
    private static final int BATCHES = 1000;
    private static final List<Integer> SIZES = List.of(10, 40, 200);

    private SharingStudy() {}

    /** Takes the number of series checked by simulation, the number checked by formulas, and a seed. */
    public static void main(String[] arguments) throws IOException {
        int simulated = Integer.parseInt(arguments[0]);
        int byFormulas = Integer.parseInt(arguments[1]);
        Random random = new Random(Long.parseLong(arguments[2]));
        Diagnostics usual = Diagnostics.discover().withThreads(1);
        Diagnostics quick = usual.withReplicates(0);
        DoubleSupplier student =
                () -> random.nextGaussian() / Math.sqrt((random.nextExponential() + random.nextExponential()) / 2);
        System.out.println("| shocks and p-values | series in a batch | a date is listed, % | a fault is listed, % |");
        report("normal, simulated", pool(usual, simulated, random::nextGaussian), random);
        report("normal, formulas", pool(quick, byFormulas, random::nextGaussian), random);
        report("t(4), formulas", pool(quick, byFormulas, student), random);
    }

    private static List<Diagnosis> pool(Diagnostics diagnostics, int size, DoubleSupplier shock) {
        List<Diagnosis> pool = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            pool.add(diagnostics.withSeed(i).run(airline(shock), AIRLINE));
        }
        return pool;
    }

    /** The coefficients are -0.4 and -0.6. */
    private static TimeSeries airline(DoubleSupplier shock) {
        double[] shocks = new double[MONTHS + 13];
        double[] values = new double[shocks.length];
        for (int t = 0; t < shocks.length; t++) {
            shocks[t] = shock.getAsDouble();
            values[t] = t < 13
                    ? 100
                    : values[t - 1]
                            + values[t - 12]
                            - values[t - 13]
                            + shocks[t]
                            - 0.4 * shocks[t - 1]
                            - 0.6 * shocks[t - 12]
                            + 0.24 * shocks[t - 13];
        }
        return TimeSeries.of(values).slice(13, values.length).withTimeline(Timeline.monthly(2010, 1));
    }

    private static void report(String name, List<Diagnosis> pool, Random random) throws IOException {
        for (int size : SIZES) {
            int dates = 0;
            int faults = 0;
            for (int batch = 0; batch < BATCHES; batch++) {
                Collections.shuffle(pool, random);
                SharedFindings findings = new SharedFindings();
                pool.subList(0, size).forEach(diagnosis -> findings.add(new DiagnosisSubject(diagnosis)));
                StringBuilder json = new StringBuilder();
                JsonRenderer.writeLine(findings.addTo(new JsonObject()), json);
                dates += json.indexOf("\"date\"") < 0 ? 0 : 1;
                faults += json.indexOf("\"cause\"") < 0 ? 0 : 1;
            }
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %d | %.1f | %.1f |%n",
                    name,
                    size,
                    100.0 * dates / BATCHES,
                    100.0 * faults / BATCHES);
        }
    }
}
