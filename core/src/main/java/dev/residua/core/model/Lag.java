package dev.residua.core.model;

import dev.residua.core.ResiduaException;
import dev.residua.core.series.TimeSeries;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A column as it was some steps before, named {@code lag[price:2]} or {@code price_lag2}. Both are the regressor
 * {@link Regressor#column} of that name, whose covariate {@link ModelSpec#prepare} makes from {@code price}. Immutable.
 *
 * @since 1.2.0
 */
public final class Lag {
    private static final Pattern BRACKETED =
            Pattern.compile("lag\\[((?:[^%\\s,=\"()\\[\\]:]|:(?!\\d++])|%\\p{XDigit}{2})++):([1-9]\\d{0,3})]");
    private static final Pattern SUFFIXED = Pattern.compile("(?s)(.+)_lag([1-9]\\d{0,3})");
    private static final Pattern RESERVED = Pattern.compile("[\\s,=\"()\\[\\]%+]");
    private static final int MOST_STEPS = 9999;

    private final String name;
    private final String column;
    private final int steps;

    private Lag(String name, String column, int steps) {
        this.name = name;
        this.column = column;
        this.steps = steps;
    }

    /**
     * Returns {@code lag[column:steps]}. What a regressor's name cannot hold is written as in a URL.
     *
     * @throws ResiduaException unless the steps are from 1 to 9999
     */
    public static Lag of(String column, int steps) {
        if (column.isEmpty() || steps < 1 || steps > MOST_STEPS) {
            throw malformed("lag[" + column + ":" + steps + "]");
        }
        return new Lag("lag[" + escaped(column) + ":" + steps + "]", column, steps);
    }

    static String escaped(String column) {
        return RESERVED.matcher(column)
                .replaceAll(match ->
                        String.format(Locale.ROOT, "%%%02X", (int) match.group().charAt(0)));
    }

    static String unescaped(String text) {
        return URLDecoder.decode(text.replace("+", "%2B"), StandardCharsets.UTF_8);
    }

    /** Reads a name in either spelling. Whether a table has a column of that very name is for the caller to see. */
    public static Optional<Lag> parse(String name) {
        Matcher suffixed = SUFFIXED.matcher(name);
        return suffixed.matches()
                ? Optional.of(new Lag(name, suffixed.group(1), Integer.parseInt(suffixed.group(2))))
                : bracketed(name);
    }

    /** Returns the lag that a regressor is named as, if any. */
    public static Optional<Lag> in(Regressor regressor) {
        return regressor.kind() == Regressor.Kind.COLUMN ? parse(regressor.name()) : Optional.empty();
    }

    static Optional<Lag> bracketed(String name) {
        Matcher parts = BRACKETED.matcher(name);
        if (!parts.matches()) {
            return Optional.empty();
        }
        return Optional.of(new Lag(name, unescaped(parts.group(1)), Integer.parseInt(parts.group(2))));
    }

    static ResiduaException malformed(String name) {
        return new ResiduaException(name + " needs a column and from 1 to " + MOST_STEPS
                + " steps, as in lag[price:2]; write a space in the column's name as %20");
    }

    /** Returns the name, in the spelling that it was given in. */
    public String name() {
        return name;
    }

    /** Returns the name of the column that is lagged. */
    public String column() {
        return column;
    }

    /** Returns how many steps earlier the column is read. */
    public int steps() {
        return steps;
    }

    /**
     * Returns the series with a covariate of this name, or one for each category, which is {@code NaN} where the earlier
     * value is not known. It thus outlasts a cut of the series. Values that the covariate already has are kept; if they
     * are not those of the lag, or the series lacks the column, nothing is changed.
     */
    public TimeSeries addedTo(TimeSeries series) {
        TimeSeries wider = series;
        for (String source : sources(series)) {
            String target = name + source.substring(column.length());
            double[] earlier = series.covariate(source).orElseThrow();
            double[] own = series.covariate(target).orElse(new double[0]);
            double[] lagged = new double[Math.max(own.length, earlier.length + steps)];
            Arrays.setAll(lagged, t -> Double.isNaN(at(own, t)) ? at(earlier, t - steps) : own[t]);
            if (IntStream.range(0, own.length).anyMatch(t -> Math.abs(own[t] - at(earlier, t - steps)) > 0)) {
                return series;
            }
            fillFromOtherLags(lagged, series, source.substring(column.length()));
            wider = Arrays.equals(lagged, own) ? wider : wider.withCovariate(target, lagged);
        }
        return wider;
    }

    /** Where a series was cut, its other lags of the column still hold values from before the cut. */
    private void fillFromOtherLags(double[] lagged, TimeSeries series, String category) {
        for (String covariate : series.covariateNames()) {
            Lag other = covariate.endsWith(category)
                    ? parse(covariate.substring(0, covariate.length() - category.length()))
                            .orElse(null)
                    : null;
            if (other != null && other.column.equals(column)) {
                double[] known = series.covariate(covariate).orElseThrow();
                for (int t = 0; t < steps; t++) {
                    lagged[t] = Double.isNaN(lagged[t]) ? at(known, t - steps + other.steps) : lagged[t];
                }
            }
        }
    }

    /** Returns the covariates of the column: itself or its categories. */
    List<String> sources(TimeSeries series) {
        return new UserColumn(column)
                .coefficientNames(series).stream()
                        .filter(series.covariateNames()::contains)
                        .toList();
    }

    /** Makes a gap of each observation whose lagged value is not known. */
    TimeSeries prepare(TimeSeries given) {
        if (sources(given).isEmpty()) {
            return given;
        }
        TimeSeries series = addedTo(given);
        double[] values = series.values();
        for (String covariate : new UserColumn(name).coefficientNames(series)) {
            double[] lagged = series.covariate(covariate).orElseThrow();
            for (int t = 0; t < values.length; t++) {
                values[t] = Double.isNaN(at(lagged, t)) ? Double.NaN : values[t];
            }
        }
        return Arrays.equals(values, series.values()) ? series : series.withValues(values);
    }

    ResiduaException lacking(TimeSeries series, int index) {
        return new ResiduaException("the regressor " + name + " needs a value of '" + column + "' "
                + (index < steps
                        ? "before the series begins; ModelSpec.prepare leaves out the observations that lack one"
                        : "at " + series.describe(index - steps)));
    }

    /** Says where the fit has no observations for want of this lag, if that is anywhere. */
    Optional<String> warning(TimeSeries prepared) {
        double[] lagged = prepared.covariate(
                        new UserColumn(name).coefficientNames(prepared).get(0))
                .orElse(new double[0]);
        int[] unknown = IntStream.range(0, prepared.length())
                .filter(t -> Double.isNaN(at(lagged, t)))
                .toArray();
        if (unknown.length == 0 || sources(prepared).isEmpty()) {
            return Optional.empty();
        }
        return Optional.of("The regressor " + name + " has no value at " + prepared.describe(unknown[0])
                + (unknown.length == 1
                        ? ", so that time is left out."
                        : " and " + (unknown.length - 1) + " more, so those times are left out."));
    }

    private static double at(double[] values, int index) {
        return index >= 0 && index < values.length ? values[index] : Double.NaN;
    }

    /** Returns the name. */
    @Override
    public String toString() {
        return name;
    }
}
