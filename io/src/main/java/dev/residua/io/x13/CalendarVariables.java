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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * X-13's seasonal, trading-day and holiday variables.
 *
 * @param leapYearIsPrior whether {@code td} leaves February's length to a prior adjustment, as it does with logs
 * @param takesLength whether, if it does not, it brings the length of the month in place of the leap year
 */
record CalendarVariables(SeriesSpec series, boolean leapYearIsPrior, boolean takesLength) {
    private static final Pattern WINDOWED = Pattern.compile("([a-z1]+)\\[\\s*(-?\\d{1,2})\\s*]");
    private static final Pattern WAVES = Pattern.compile("sincos\\[([\\d\\s,]{1,40})]");
    private static final Pattern REGIME = Pattern.compile("([^/]+)(//?)([^/]+)(//?)");
    /** X-13 centres Easter on its mean over these years. */
    private static final Range EASTER_YEARS = new Range(1600, 2099);
    /** It gives each date of the other holidays the same weight, as one cycle of the calendar does. */
    private static final Range CYCLE_OF_YEARS = new Range(1901, 1928);

    static boolean impliesLength(String word) {
        return word.matches("(td|td1coef)(/.*)?");
    }

    /** Returns the dates at which a variable acts. */
    IntPredicate dates(String word, Argument source) {
        Matcher regime = REGIME.matcher(word);
        if (!regime.matches() || regime.group(2).equals(regime.group(4))) {
            return date -> true;
        }
        int change = series.dates().parse(regime.group(3), source);
        boolean after = regime.group(2).length() == 2;
        return date -> (date >= change) == after;
    }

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
                String length = series.dates().period() == 12 ? "lom" : "loq";
                yield leapYearIsPrior
                        ? Optional.of(days)
                        : plain(takesLength ? length : "lpyear").map(term -> Term.join(List.of(days, term)));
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
        int least = kind.equals("thank") ? -8 : kind.startsWith("easter") ? 0 : 1;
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
                    case "easter" ->
                        days == 0 ? Term.column(name, series, easterSunday()) : Term.of(Regressor.easter(days), series);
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

    /** The share of a yearly window, which excludes its end, that falls in each month, less its long-run mean to four decimals. */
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
                .mapToDouble(month -> Math.round(1e4 * mean(share, CYCLE_OF_YEARS, month)) / 1e4)
                .toArray();
        return Term.column(name, series, date -> share.applyAsDouble(date) - means[date % 12]);
    }

    private double mean(IntToDoubleFunction byDate, Range years, int season) {
        return IntStream.rangeClosed(years.first(), years.last())
                .mapToDouble(year -> byDate.applyAsDouble(series.dates().of(year, season + 1)))
                .average()
                .orElseThrow();
    }

    /** {@code easter[0]} is the Sunday itself. Whatever March has more than its mean, April has less. */
    private IntToDoubleFunction easterSunday() {
        int period = series.dates().period();
        IntToDoubleFunction inMarch = canadianEaster(1);
        double[] means = IntStream.range(0, period)
                .mapToDouble(season -> mean(inMarch, EASTER_YEARS, season))
                .toArray();
        return date -> inMarch.applyAsDouble(date) - means[date % period];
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
        if (days == 0) {
            IntToDoubleFunction sunday = easterSunday();
            return date -> IntStream.rangeClosed(date - date % period, date)
                    .mapToDouble(sunday)
                    .sum();
        }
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
            terms.add(wave("cos" + item, t -> Math.cos(step * (t % period))));
            if (2 * wave < period) {
                terms.add(wave("sin" + item, t -> Math.sin(step * (t % period))));
            }
        }
        return Term.join(terms);
    }

    /** January is t = 0. Release 1.1 counted it as 1, under the name without the t. */
    private Term wave(String name, IntToDoubleFunction byDate) {
        return Term.column(name + "t", series, byDate)
                .beside(Term.column(name, series, t -> byDate.applyAsDouble(t + 1)));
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
        String suffix = (after ? ".from." : ".before.") + series.dates().format(change);
        Map<String, double[]> columns = new LinkedHashMap<>(whole.columns());
        for (Regressor regressor : whole.regressors()) {
            if (!columns.containsKey(regressor.name())) {
                List<String> names = regressor.coefficientNames(series.values());
                double[][] own = values(regressor, first, series.all().length() + Term.FUTURE);
                IntStream.range(0, own.length).forEach(j -> columns.put(names.get(j), own[j]));
            }
        }
        Map<String, Term> parts = new LinkedHashMap<>();
        columns.forEach((name, column) -> parts.put(
                name, Term.column(name + suffix, series, t -> (t >= change) == after ? column[t - first] : 0)));
        whole.coefficients().forEach(name -> terms.add(parts.get(name)));
        return Term.join(terms).beside(Term.join(List.copyOf(parts.values())));
    }

    private double[][] values(Regressor regressor, int first, int length) {
        TimeSeries dated = TimeSeries.of().withTimeline(series.dates().timeline(first));
        return regressor.columns(dated, length, ArimaProcess.of(ModelSpec.arima(0, 0, 0), dated.period()));
    }
}
