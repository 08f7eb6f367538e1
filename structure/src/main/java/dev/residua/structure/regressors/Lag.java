package dev.residua.structure.regressors;

import dev.residua.core.ResiduaException;
import dev.residua.core.model.ArimaProcess;
import dev.residua.core.model.Regressor;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * {@code lag[price:2]}: a covariate as it was some steps before. Its first value stands in for those before the series,
 * and its last known one for any that is missing at a gap.
 */
public final class Lag extends Regressor {
    static final String KEYWORD = "lag";

    private static final Pattern RESERVED = Pattern.compile("[\\s,=\"()\\[\\]%+]");

    private final String covariate;
    private final int steps;

    public Lag(String covariate, int steps) {
        super(KEYWORD, escaped(covariate) + ":" + steps);
        this.covariate = covariate;
        this.steps = steps;
    }

    /** A regressor's name cannot hold every character that a column's can, so those are written as in a URL. */
    private static String escaped(String covariate) {
        return RESERVED.matcher(covariate)
                .replaceAll(match ->
                        String.format(Locale.ROOT, "%%%02X", (int) match.group().charAt(0)));
    }

    /** Returns the first {@code length} values, each from {@code steps} before; a negative number looks ahead. */
    public static double[] shifted(double[] values, int steps, int length) {
        double known = Arrays.stream(values)
                .filter(value -> !Double.isNaN(value))
                .findFirst()
                .orElse(0);
        double[] column = new double[length];
        for (int t = 0; t < length; t++) {
            int from = t - steps;
            known = from < 0 || from >= values.length || Double.isNaN(values[from]) ? known : values[from];
            column[t] = known;
        }
        return column;
    }

    @Override
    public List<String> covariates() {
        return List.of(covariate);
    }

    @Override
    public double[][] columns(TimeSeries series, int length, ArimaProcess process) {
        double[] values = series.covariate(covariate)
                .orElseThrow(() -> new ResiduaException(
                        "the regressor " + name() + " needs the column '" + covariate + "', which the series lacks"));
        for (int t = 0; t < length - steps; t++) {
            boolean isGap = t < series.length() && Double.isNaN(series.value(t));
            if (!isGap && (t >= values.length || Double.isNaN(values[t]))) {
                throw new ResiduaException(
                        "the regressor " + name() + " needs a value of '" + covariate + "' at " + series.describe(t));
            }
        }
        return new double[][] {shifted(values, steps, length)};
    }
}
