package dev.residua.io.x13;

import dev.residua.core.model.ArimaProcess;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import dev.residua.core.series.EasterSunday;
import dev.residua.core.series.TimeSeries;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * X-13's seasonal, trading-day and holiday variables.
 *
 * @param leapYearIsPrior whether {@code td} leaves February's length to a prior adjustment, as it does with logs
 */
record CalendarVariables(SeriesSpec series, boolean leapYearIsPrior) {
    private static final Pattern WINDOWED = Pattern.compile("([a-z1]+)\\[\\s*(-?\\d{1,2})\\s*]");
    private static final Pattern WAVES = Pattern.compile("sincos\\[([\\d\\s,]{1,40})]");
    private static final Pattern REGIME = Pattern.compile("([^/]+)(//?)([^/]+)(//?)");
    private static final int FIRST_YEAR = 1600;
    private static final int YEARS = 500;

    Optional<Term> read(String word, Argument source) {
        Matcher regime = REGIME.matcher(word);
        if (regime.matches()) {
            return read(regime.group(1), source).map(whole -> regime(whole, regime, source));
        }
        Matcher waves = WAVES.matcher(word);
        if (waves.matches()) {
            return Optional.of(waves(waves.group(1), source));
        }
        if (word.equals("seasonal")) {
            return Optional.of(Term.of(Regressor.seasonal(), series));
        }
        Matcher windowed = WINDOWED.matcher(word);
        Optional<Term> term = windowed.matches()
                ? windowed(windowed.group(1), Integer.parseInt(windowed.group(2)), source)
                : plain(word);
        if (term.isPresent() && !series.dates().hasCalendar()) {
            throw source.fault("has " + word + ", which needs monthly or quarterly data");
        }
        return term;
    }

    private Optional<Term> plain(String word) {
        return switch (word) {
            case "td", "td1coef" -> {
                Term days = Term.of(word.equals("td") ? Regressor.tradingDay() : Regressor.weekdays(), series);
                yield Optional.of(
                        leapYearIsPrior ? days : Term.join(List.of(days, Term.of(Regressor.leapYear(), series))));
            }
            case "tdnolpyear" -> Optional.of(Term.of(Regressor.tradingDay(), series));
            case "td1nolpyear" -> Optional.of(Term.of(Regressor.weekdays(), series));
            case "lpyear" -> Optional.of(Term.of(Regressor.leapYear(), series));
            case "lom", "loq" ->
                Optional.of(Term.column(
                        word,
                        series,
                        t -> series.dates().days(t) - 365.25 / series.dates().period()));
            default -> Optional.empty();
        };
    }

    private Optional<Term> windowed(String kind, int days, Argument source) {
        String name = kind + "[" + days + "]";
        int least = kind.equals("thank") ? -8 : 1;
        int most = kind.startsWith("tdstock") ? 31 : kind.equals("thank") ? 17 : 25;
        boolean isMonthlyOnly = kind.matches("labor|thank|tdstock|tdstock1coef");
        if (!isMonthlyOnly && !kind.matches("easter|sceaster|easterstock")) {
            return Optional.empty();
        }
        if (days < least || days > most || (isMonthlyOnly && series.dates().period() != 12)) {
            throw source.fault("has " + name + ", which needs from " + least + " to " + most + " days"
                    + (isMonthlyOnly ? " and monthly data" : ""));
        }
        return Optional.of(
                switch (kind) {
                    case "easter" -> Term.of(Regressor.easter(days), series);
                    case "easterstock" -> Term.column(name, series, easterStock(days));
                    case "sceaster" -> Term.column(name, series, canadianEaster(days));
                    case "labor" -> holiday(name, year -> laborDay(year).minusDays(days), CalendarVariables::laborDay);
                    case "thank" ->
                        holiday(name, year -> thanksgiving(year).minusDays(days), year -> LocalDate.of(year, 12, 25));
                    case "tdstock" ->
                        Term.join(IntStream.rangeClosed(1, 6)
                                .mapToObj(day -> stockDay(name, days, DayOfWeek.of(day)))
                                .toList());
                    default ->
                        Term.column(name, series, t -> switch (stockDay(t, days)) {
                            case MONDAY -> -0.6;
                            case TUESDAY -> -0.2;
                            case WEDNESDAY -> 0.2;
                            case THURSDAY -> 0.6;
                            case FRIDAY -> 1;
                            case SATURDAY -> 0;
                            case SUNDAY -> -1;
                        });
                });
    }

    private Term stockDay(String name, int dayOfMonth, DayOfWeek day) {
        return Term.column(name + "." + day.name().substring(0, 3).toLowerCase(Locale.ROOT), series, t -> {
            DayOfWeek counted = stockDay(t, dayOfMonth);
            return counted == day ? 1 : counted == DayOfWeek.SUNDAY ? -1 : 0;
        });
    }

    private DayOfWeek stockDay(int date, int dayOfMonth) {
        return series.dates()
                .firstDay(date)
                .withDayOfMonth(Math.min(dayOfMonth, series.dates().days(date)))
                .getDayOfWeek();
    }

    /** The share of a yearly window, which excludes its end, that falls in each month, less its long-run mean. */
    private Term holiday(String name, IntFunction<LocalDate> from, IntFunction<LocalDate> to) {
        Dates dates = series.dates();
        IntToDoubleFunction share = date -> {
            long first = from.apply(date / 12).toEpochDay();
            long end = to.apply(date / 12).toEpochDay();
            long overlap = Math.min(end, dates.firstDay(date + 1).toEpochDay())
                    - Math.max(first, dates.firstDay(date).toEpochDay());
            return Math.max(0, overlap) / (double) (end - first);
        };
        double[] means = IntStream.range(0, 12)
                .mapToDouble(month -> IntStream.range(FIRST_YEAR, FIRST_YEAR + YEARS)
                                .mapToDouble(year -> share.applyAsDouble(12 * year + month))
                                .sum()
                        / YEARS)
                .toArray();
        return Term.column(name, series, date -> share.applyAsDouble(date) - means[date % 12]);
    }

    private static LocalDate laborDay(int year) {
        return LocalDate.of(year, 9, 1).with(TemporalAdjusters.firstInMonth(DayOfWeek.MONDAY));
    }

    private static LocalDate thanksgiving(int year) {
        return LocalDate.of(year, 11, 1).with(TemporalAdjusters.dayOfWeekInMonth(4, DayOfWeek.THURSDAY));
    }

    /** A stock holds the flow's effect so far that year, which is back at zero once April is over. */
    private IntToDoubleFunction easterStock(int days) {
        int period = series.dates().period();
        Regressor flow = Regressor.easter(days);
        return date -> Arrays.stream(values(flow, date - date % period, date % period + 1)[0])
                .sum();
    }

    /** March gets the share of the days up to and including Easter that fall in it, and April as much less. */
    private IntToDoubleFunction canadianEaster(int days) {
        Dates dates = series.dates();
        return date -> {
            int year = date / dates.period();
            int march = dates.of(LocalDate.of(year, 3, 1));
            LocalDate easter = EasterSunday.western(year);
            int inApril = easter.getMonth() == Month.APRIL ? easter.getDayOfMonth() : 0;
            return (date == march ? 1 : date == march + 1 ? -1 : 0) * Math.max(0, days - inApril) / (double) days;
        };
    }

    private Term waves(String list, Argument source) {
        int period = series.dates().period();
        List<Term> terms = new ArrayList<>();
        for (String item : list.strip().split("[\\s,]+", -1)) {
            double wave = source.number(item);
            if (wave < 1 || 2 * wave > period) {
                throw source.fault("has sincos[" + list + "], whose numbers must be from 1 to " + period / 2);
            }
            double step = 2 * Math.PI * wave / period;
            terms.add(Term.column("cos" + item, series, t -> Math.cos(step * (t % period + 1))));
            if (2 * wave < period) {
                terms.add(Term.column("sin" + item, series, t -> Math.sin(step * (t % period + 1))));
            }
        }
        return Term.join(terms);
    }

    /** {@code td/date/} adds a change before the date; {@code td/date//} acts only before it, and {@code td//date/} only from it. */
    private Term regime(Term whole, Matcher regime, Argument source) {
        int change = series.dates().parse(regime.group(3), source);
        boolean after = regime.group(2).length() == 2;
        boolean before = regime.group(4).length() == 2;
        if ((after && before)
                || !series.fitted().contains(change)
                || change == series.fitted().first()) {
            throw source.fault(
                    "has " + regime.group() + ", which needs one side of a date within the span of the model");
        }
        int first = series.all().first();
        List<Term> terms = new ArrayList<>(after || before ? List.of() : List.of(whole));
        for (Regressor regressor : whole.regressors()) {
            List<String> names = regressor.coefficientNames(series.values());
            double[] own = whole.columns().get(regressor.name());
            double[][] columns = own != null
                    ? new double[][] {own}
                    : values(regressor, first, series.all().length() + Term.FUTURE);
            for (int j = 0; j < columns.length; j++) {
                double[] column = columns[j];
                String name = names.get(j)
                        + (after ? ".from." : ".before.")
                        + series.dates().format(change);
                terms.add(Term.column(name, series, t -> (t >= change) == after ? column[t - first] : 0));
            }
        }
        return Term.join(terms);
    }

    private double[][] values(Regressor regressor, int first, int length) {
        TimeSeries dated = TimeSeries.of().withTimeline(series.dates().timeline(first));
        return regressor.columns(dated, length, ArimaProcess.of(ModelSpec.arima(0, 0, 0), dated.period()));
    }
}
