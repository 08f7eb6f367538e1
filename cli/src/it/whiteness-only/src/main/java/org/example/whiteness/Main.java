package org.example.whiteness;

import dev.residua.core.Diagnosis;
import dev.residua.core.Diagnostics;
import dev.residua.core.series.Residuals;
import java.util.Arrays;

/** Diagnoses the residuals on its command line. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        double[] residuals =
                Arrays.stream(args).mapToDouble(Double::parseDouble).toArray();
        Diagnosis diagnosis = Diagnostics.discover().run(Residuals.of(residuals));
        System.out.println(diagnosis.verdict().level());
        System.out.println(diagnosis.families().keySet());
        diagnosis.checks().forEach(System.out::println);
    }
}
