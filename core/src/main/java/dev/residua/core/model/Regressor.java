package dev.residua.core.model;

import dev.residua.core.ResiduaException;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An effect that a model estimates by regression, with one column or several. Equal by name. Immutable.
 *
 * <p>A plugin adds a kind by extending this class and providing a {@link RegressorProvider} that reads its name. Where
 * the series has dates, each value of a column must follow from its date alone, so that a model means the same in
 * every window of the series.
 *
 * @since 1.0
 */
public abstract class Regressor {
    private static final Pattern EASTER = Pattern.compile("(?i)easter\\[(\\d{1,3})]");
    private static final Pattern OUTLIER =
            Pattern.compile("(?i)(AO|LS|TC|IO|SLS)(\\d[\\dQTZ:+-]*)(?:\\[(\\d*\\.?\\d+)])?");
    private static final Pattern RAMP = Pattern.compile("(?i)RP(\\d[\\dQTZ:+-]*)\\.\\.(\\d[\\dQTZ:+-]*)");

    private static final Pattern CONTRIBUTED =
            Pattern.compile("([a-z][a-z0-9]*(?:-[a-z0-9]+)*+)\\[([^\\s,=\"()\\[\\]]*)]");

    private static final Map<String, Supplier<Regressor>> NAMED = Map.of(
            "td",
            Regressor::tradingDay,
            "td1",
            Regressor::weekdays,
            "leap-year",
            Regressor::leapYear,
            "seasonal",
            Regressor::seasonal);

    private final String name;
    private final Kind kind;

    Regressor(String name, Kind kind) {
        this.name = name;
        this.kind = kind;
    }

    /**
     * Creates a plugin's regressor, named {@code keyword[arguments]}. The name must say everything about it, so that its
     * provider can make it again.
     *
     * @param keyword lower-case words joined by hyphens, as {@link RegressorProvider#keyword()} gives it
     * @param arguments any text without white space, commas, quotes, equals signs, parentheses or brackets
     * @throws ResiduaException if either is not of that form
     * @since 1.1
     */
    protected Regressor(String keyword, String arguments) {
        this(contributedName(keyword, arguments), Kind.CONTRIBUTED);
    }

    private static String contributedName(String keyword, String arguments) {
        String name = keyword + "[" + arguments + "]";
        if (!CONTRIBUTED.matcher(name).matches()) {
            throw new ResiduaException(
                    "'" + name
                            + "' cannot name a regressor: write it like fourier[year:3], with no space, comma, quote, equals sign or further bracket");
        }
        return name;
    }

    /** Returns {@code td}: the number of Mondays, …, Saturdays in the month or quarter, each less its Sundays. */
    public static Regressor tradingDay() {
        return new TradingDay(false);
    }

    /** Returns {@code td1}: the number of weekdays less 5/2 times that of weekend days. */
    public static Regressor weekdays() {
        return new TradingDay(true);
    }

    /** Returns {@code leap-year}: 0.75 where February has 29 days, −0.25 where it has 28, else 0. */
    public static Regressor leapYear() {
        return new LeapYear();
    }

    /** Returns {@code easter[w]}: the share of the w days before Easter, 1 to 25, less its long-run mean. */
    public static Regressor easter(int days) {
        return new Easter(days);
    }

    /** Returns {@code seasonal}: an effect for each season, which sum to zero. */
    public static Regressor seasonal() {
        return new SeasonalDummies();
    }

    /** Returns an outlier at a date as {@link Timeline} labels it, or at a 1-based position. */
    public static Regressor outlier(OutlierType type, String dateOrPosition) {
        return new Intervention(type, dateOrPosition, OptionalDouble.empty());
    }

    /** Returns a temporary change that decays at the given rate, between 0 and 1, in place of the default. */
    public static Regressor temporaryChange(String dateOrPosition, double decay) {
        return new Intervention(OutlierType.TC, dateOrPosition, OptionalDouble.of(decay));
    }

    /** Returns a change of level that grows evenly between two dates; its coefficient is the change a period. */
    public static Regressor ramp(String from, String to) {
        return new Ramp(from, to);
    }

    /**
     * Returns the series' covariate of this name. If there is none, it stands for all that are named
     * {@code name[category]}, each with a coefficient of its own. A name like {@code price_lag2} is a {@link Lag}.
     */
    public static Regressor column(String name) {
        return new UserColumn(name);
    }

    /**
     * Reads {@code td}, {@code td1}, {@code leap-year}, {@code easter[8]}, {@code seasonal}, {@code LS1983-02},
     * {@code AO29}, {@code TC1966-07[0.8]}, {@code RP2008-09..2009-03}, a {@link Lag} or a {@link TransferFunction}. A name like {@code keyword[arguments]} goes to
     * the {@link RegressorProvider} of that keyword, if Residua's own class loader sees one. Anything else names a
     * column, and so does any text in double quotes, within which a quote is doubled.
     */
    public static Regressor parse(String text) {
        return parse(text, InstalledProviders.ALL);
    }

    /**
     * As {@link #parse(String)}, with these providers, such as those of {@code Diagnostics.catalog()}.
     *
     * @since 1.1
     */
    public static Regressor parse(String text, Iterable<RegressorProvider> providers) {
        String name = text.strip();
        Optional<String> quoted = Notation.unquoted(name);
        if (quoted.isPresent()) {
            return column(quoted.get());
        }
        return builtIn(name).or(() -> contributed(name, providers)).orElseGet(() -> column(name));
    }

    private static Optional<Regressor> contributed(String name, Iterable<RegressorProvider> providers) {
        Matcher parts = CONTRIBUTED.matcher(name);
        if (parts.matches()) {
            for (RegressorProvider provider : providers) {
                if (provider.keyword().equals(parts.group(1))) {
                    return Optional.of(ask(provider, name, parts.group(2)));
                }
            }
        }
        return Optional.empty();
    }

    private static Regressor ask(RegressorProvider provider, String name, String arguments) {
        try {
            return Objects.requireNonNull(provider.parse(arguments), "it returned no regressor");
        } catch (ResiduaException refusal) {
            throw refusal;
        } catch (Exception | LinkageError | AssertionError | StackOverflowError fault) {
            throw new ResiduaException(
                    provider.getClass().getName() + " failed to read the regressor " + name + ": " + fault, fault);
        }
    }

    /** Returns whether the name of a column would be read as something else, here or beside any plugin. */
    static boolean isReserved(String name) {
        return name.contains("[")
                || NAMED.containsKey(name)
                || OUTLIER.matcher(name).matches()
                || RAMP.matcher(name).matches();
    }

    private static Optional<Regressor> builtIn(String name) {
        Matcher easter = EASTER.matcher(name);
        if (easter.matches()) {
            return Optional.of(easter(Integer.parseInt(easter.group(1))));
        }
        Matcher outlier = OUTLIER.matcher(name);
        if (outlier.matches()) {
            String decay = outlier.group(3);
            return Optional.of(new Intervention(
                    OutlierType.valueOf(outlier.group(1).toUpperCase(Locale.ROOT)),
                    outlier.group(2).toUpperCase(Locale.ROOT),
                    decay == null ? OptionalDouble.empty() : OptionalDouble.of(Double.parseDouble(decay))));
        }
        Matcher ramp = RAMP.matcher(name);
        if (ramp.matches()) {
            return Optional.of(ramp(ramp.group(1), ramp.group(2)));
        }
        if (name.startsWith("lag[") && CONTRIBUTED.matcher(name).matches()) {
            Lag lag = Lag.bracketed(name).orElseThrow(() -> Lag.malformed(name));
            return Optional.of(column(Lag.of(lag.column(), lag.steps()).name()));
        }
        return Optional.ofNullable(NAMED.get(name)).map(Supplier::get).or(() -> TransferNotation.parse(name));
    }

    /** Returns the name, which {@link #parse} reads. That of a column may need quotes. */
    public final String name() {
        return name;
    }

    /** Returns what kind of effect this is. */
    public final Kind kind() {
        return kind;
    }

    /**
     * Returns whether this is an outlier, a ramp, a calendar effect or an event: what a cleaned series leaves out. Trends,
     * cycles and covariates are not.
     *
     * @since 1.1
     */
    public boolean isOutlierOrCalendar() {
        return switch (kind) {
            case OUTLIER, RAMP, TRADING_DAY, LEAP_YEAR, EASTER -> true;
            case MEAN, DRIFT, SEASONAL, COLUMN, CONTRIBUTED, TRANSFER -> false;
        };
    }

    /** Returns the type, if this is an outlier. */
    public Optional<OutlierType> outlierType() {
        return Optional.empty();
    }

    /** Returns the index of the first observation that an outlier or ramp affects; it may lie outside the series. */
    public OptionalInt onset(TimeSeries series) {
        return OptionalInt.empty();
    }

    /**
     * Returns the names of the series' covariates that it reads, so that they are loaded along with the values.
     *
     * @since 1.1
     */
    public List<String> covariates() {
        return kind == Kind.COLUMN ? List.of(name) : List.of();
    }

    /**
     * Returns the {@linkplain #column column} that this regressor is computed from, date by date, or else the regressor
     * itself. An observation is left out where that column, which may be a {@link Lag}, has no value.
     *
     * @since 1.2.0
     */
    public Regressor underlying() {
        return this;
    }

    /**
     * Returns what a reader should know about this regressor's values, such as that a list of holidays is incomplete.
     * The sentences join the {@linkplain FittedModel#warnings() model's warnings}, and so reach every report.
     *
     * @param series the series that the model describes
     * @return whole sentences; by default none
     * @since 1.2.0
     */
    public List<String> warnings(TimeSeries series) {
        return List.of();
    }

    /**
     * Returns what a plugin's regressor stands for, so that a report can state its effect in the data's own terms. Without
     * this, a report gives the effect of each column under its coefficient's name. A regressor that is computed from an
     * {@link #underlying()} column needs none, as it is described together with that column.
     *
     * @param series the series that the model describes; the meanings refer to its indices
     * @return one meaning, or one for each occasion that the regressor marks; by default none
     * @since 1.2.0
     */
    public List<Meaning> meanings(TimeSeries series) {
        return List.of();
    }

    /** Returns the name of each column's coefficient. In a plugin's regressor, each begins with {@link #name()}. */
    public List<String> coefficientNames(TimeSeries series) {
        return List.of(name);
    }

    /**
     * Returns the columns, not differenced.
     *
     * @param length the number of rows; more than the series has for forecasts
     * @param process the model's errors, on which only the mean and innovational outliers depend
     * @throws ResiduaException if the series lacks the dates or values needed
     */
    public abstract double[][] columns(TimeSeries series, int length, ArimaProcess process);

    /**
     * Adds the {@link #columns}, each times its coefficient, to an array. Override this only to do it more quickly.
     *
     * @param sum receives the effect at each index from 0, and may reach beyond the series
     * @param coefficients a value for each of the {@link #coefficientNames}
     * @param series the series that the model describes
     * @param process the model's errors
     * @throws ResiduaException if the series lacks the dates or values needed
     * @since 1.2.0
     */
    protected void addEffect(double[] sum, double[] coefficients, TimeSeries series, ArimaProcess process) {
        addColumns(sum, coefficients, columns(series, sum.length, process));
    }

    /** Returns the series with any covariate that this regressor makes, and a gap wherever it has no value. */
    TimeSeries prepare(TimeSeries series) {
        return series;
    }

    /** Returns how the effect in a fitted model moves with each coefficient. */
    double[][] columnsIn(FittedModel model, int length) {
        return columns(model.series(), length, model.process());
    }

    /** Adds to an array what this regressor adds to a fitted model's transformed series. */
    void addEffectIn(FittedModel model, double[] sum) {
        addEffect(sum, estimatesIn(model), model.series(), model.process());
    }

    final double[] estimatesIn(FittedModel model) {
        List<String> names = coefficientNames(model.series());
        double[] estimates = new double[names.size()];
        for (int j = 0; j < estimates.length; j++) {
            estimates[j] = model.estimate(names.get(j)).orElseThrow();
        }
        return estimates;
    }

    static void addColumns(double[] sum, double[] coefficients, double[][] columns) {
        for (int j = 0; j < columns.length; j++) {
            double coefficient = coefficients[j];
            double[] column = columns[j];
            for (int t = 0; t < sum.length; t++) {
                sum[t] += coefficient * column[t];
            }
        }
    }

    /** Returns whether a coefficient is one of this regressor's, for any series. */
    boolean hasCoefficient(String coefficient) {
        return kind == Kind.CONTRIBUTED ? coefficient.startsWith(name) : coefficient.equals(name);
    }

    /** Returns the coefficient that the others imply, if there is one. */
    Optional<Implied> implied(TimeSeries series) {
        return Optional.empty();
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof Regressor that && kind == that.kind && name.equals(that.name);
    }

    @Override
    public final int hashCode() {
        return name.hashCode();
    }

    @Override
    public final String toString() {
        return name;
    }

    /** A coefficient that is {@code weight} times the sum of a regressor's own. */
    record Implied(String name, double weight) {}

    /** What a regressor stands for. Later releases may add kinds. */
    public enum Kind {
        /** The mean of the differenced series. */
        MEAN,
        /** A straight line in time. */
        DRIFT,
        /** {@code td} or {@code td1}. */
        TRADING_DAY,
        /** The length of February. */
        LEAP_YEAR,
        /** The days before Easter. */
        EASTER,
        /** Fixed seasonal effects. */
        SEASONAL,
        /** An outlier of some {@link OutlierType}. */
        OUTLIER,
        /** A gradual change of level. */
        RAMP,
        /** A covariate of the series. */
        COLUMN,
        /**
         * A kind that a plugin adds.
         *
         * @since 1.1
         */
        CONTRIBUTED,
        /**
         * A {@link TransferFunction}.
         *
         * @since 1.2.0
         */
        TRANSFER
    }
}
