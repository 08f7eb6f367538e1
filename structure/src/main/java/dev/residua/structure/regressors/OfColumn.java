package dev.residua.structure.regressors;

import dev.residua.core.ResiduaException;
import dev.residua.core.model.ArimaProcess;
import dev.residua.core.model.Regressor;
import dev.residua.core.series.TimeSeries;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** A regressor that is computed, date by date, from one of the user's columns of numbers. */
public abstract class OfColumn extends Regressor {
    static final String NUMBER = "[+-]?\\d*\\.?\\d++(?:[eE][+-]?\\d{1,2})?";

    private static final Pattern RESERVED = Pattern.compile("[\\s,=\"()\\[\\]%:]");
    private static final Pattern ESCAPED = Pattern.compile("(?:[^%]|%\\p{XDigit}{2})++");

    private final Regressor source;

    /** Takes what follows the column in the name, with its colon; it may be empty. */
    OfColumn(String keyword, Regressor source, String suffix) {
        super(keyword, escaped(source.name()) + suffix);
        this.source = source;
    }

    private static String escaped(String name) {
        return RESERVED.matcher(name)
                .replaceAll(match ->
                        String.format(Locale.ROOT, "%%%02X", (int) match.group().charAt(0)));
    }

    /** Reads the name of a column, in which some characters are written as in a URL. */
    static String unescaped(String text, String example) {
        if (!ESCAPED.matcher(text).matches()) {
            throw new ResiduaException("'" + text + "' names no column: write it like " + example
                    + ", with %20 for a space in the column's name and %25 for a per cent sign");
        }
        return URLDecoder.decode(text.replace("+", "%2B"), StandardCharsets.UTF_8);
    }

    /** Returns the regressor that this one is computed from. */
    public final Regressor source() {
        return source;
    }

    @Override
    public final Regressor underlying() {
        return source.underlying();
    }

    @Override
    public final List<String> covariates() {
        return source.covariates();
    }

    @Override
    public final List<String> warnings(TimeSeries series) {
        return source.warnings(series);
    }

    @Override
    public final double[][] columns(TimeSeries series, int length, ArimaProcess process) {
        if (!source.coefficientNames(series).equals(List.of(source.name()))) {
            throw new ResiduaException(
                    "the regressor " + name() + " needs a column of numbers, but '" + source + "' holds words");
        }
        return new double[][] {computed(source.columns(series, length, process)[0], series)};
    }

    /** Returns this regressor's column. That of the source has 0 where both it and the series lack a value. */
    abstract double[] computed(double[] values, TimeSeries series);
}
