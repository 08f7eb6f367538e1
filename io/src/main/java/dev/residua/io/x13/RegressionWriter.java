package dev.residua.io.x13;

import dev.residua.core.ResiduaException;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.OutlierType;
import dev.residua.core.model.Regressor;
import dev.residua.core.model.TransferFunction;
import dev.residua.core.model.Transform;
import dev.residua.core.series.TimeSeries;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the {@code regression} spec. A regressor that X-13 lacks, or would drop or refuse, becomes a user variable. */
final class RegressionWriter {
    private static final String MEAN = "mean";
    private static final int MOST_EASTERS = 3;
    private static final int FIRST_YEAR_OF_TRADING_DAYS = 1776;
    /** X-13 looks its holidays up in a table of these years. */
    private static final Range YEARS_OF_HOLIDAYS = new Range(1901, 2100);

    private final FittedModel model;
    private final ModelSpec spec;
    private final TimeSeries series;
    private final Dates dates;
    private final Range span;
    /** The date of the series' index 0, which is before the span if the series begins with gaps. */
    private final int origin;

    private final @Nullable SpecFile source;
    private final List<String> variables = new ArrayList<>();
    private final List<String> coefficients = new ArrayList<>();
    private final Map<String, double[]> users = new LinkedHashMap<>();
    private final Map<String, Double> fixed = new HashMap<>();
    private String adjustment = "";

    RegressionWriter(
            FittedModel model, Dates dates, int origin, Range span, @Nullable SpecFile source, Consumer<String> notes) {
        this.model = model;
        this.dates = dates;
        this.origin = origin;
        this.span = span;
        this.source = source;
        spec = model.spec();
        series = model.series();
        restateFixed();
        if (!spec.hasMean() && fixed.containsKey(MEAN)) {
            variables.add("const");
            coefficients.add(MEAN);
        }
        spec.regressionTerms().forEach(term -> add(term, notes));
        coefficients.addAll(users.keySet());
    }

    /** X-13's square root is 2√y − 1.75, and its other powers are λ² higher than ours. */
    private void restateFixed() {
        boolean isRoot = spec.transform().equals(Transform.sqrt());
        spec.fixed().forEach((name, value) -> fixed.put(name, isRoot ? 2 * value : value));
        double offset = TransformSpec.offset(spec.transform()) - (isRoot ? 2 : 0);
        if (offset != 0 && !levelIsFree()) {
            fixed.merge(MEAN, offset, Double::sum);
        }
    }

    private boolean levelIsFree() {
        return spec.isDifferenced() || (spec.hasMean() && !spec.fixed().containsKey(MEAN));
    }

    private void add(Regressor term, Consumer<String> notes) {
        if (term.kind() == Regressor.Kind.LEAP_YEAR && tradingDayImpliesLeapYear()) {
            return;
        }
        if (isLengthAdjustment(term)) {
            adjustment = term.name().equals(LengthEffect.LEAP_YEAR) ? "lpyear" : dates.period() == 12 ? "lom" : "loq";
            return;
        }
        List<String> names = term.coefficientNames(series);
        Optional<String> variable = variable(term).filter(this::hasRoomFor);
        if (variable.isPresent()) {
            variables.add(variable.get());
            coefficients.addAll(names);
            return;
        }
        if (term.outlierType().equals(Optional.of(OutlierType.IO))) {
            notes.accept(
                    "X-13 has no innovational outliers, so " + term + " is a user variable with its fitted shape.");
        }
        if (term instanceof TransferFunction) {
            notes.accept("X-13 has no transfer functions, so " + term + " becomes user variables at its fitted decay.");
        }
        double[][] columns = columns(term, Term.FUTURE);
        for (int j = 0; j < columns.length; j++) {
            if (!TransferFunction.isDecay(names.get(j))) {
                users.put(names.get(j), Arrays.copyOfRange(columns[j], span.first() - origin, columns[j].length));
            }
        }
    }

    private boolean tradingDayImpliesLeapYear() {
        return spec.transform().equals(Transform.log())
                && LengthEffect.isLeapDayAlone(spec)
                && hasRoomFor("lpyear")
                && spec.regressors().stream().anyMatch(each -> each.kind() == Regressor.Kind.TRADING_DAY)
                && spec.fixed().getOrDefault("leap-year", 0.0) == LengthEffect.leapDayInLogs(dates.period());
    }

    /** One that holds in a single regime is not {@code adjust}, and X-13 takes none beside a regressor of the length. */
    private boolean isLengthAdjustment(Regressor term) {
        return source != null
                && List.of(LengthEffect.LENGTH, LengthEffect.LEAP_YEAR).contains(term.name())
                && spec.transform().equals(Transform.log())
                && spec.fixed().getOrDefault(term.name(), 0.0) == 1
                && source.block("regression").words("variables").stream().noneMatch(word -> word.contains("//"))
                && !spec.regressors().contains(Regressor.leapYear());
    }

    private Optional<String> variable(Regressor term) {
        return switch (term.kind()) {
            case MEAN -> Optional.of("const");
            case DRIFT ->
                Optional.of("const")
                        .filter(word -> !spec.hasMean()
                                && !spec.fixed().containsKey("drift")
                                && spec.differences() + spec.seasonalDifferences() == 1);
            case TRADING_DAY ->
                Optional.of(
                        tradingDayImpliesLeapYear() ? term.name().replace("td1", "td1coef") : term.name() + "nolpyear");
            case LEAP_YEAR -> Optional.of("lpyear");
            case EASTER, SEASONAL -> Optional.of(term.name());
            case OUTLIER -> outlier(term);
            case RAMP -> ramp(term);
            case COLUMN -> Optional.of(term.name()).filter(this::isComputed);
            case CONTRIBUTED, TRANSFER -> Optional.empty();
        };
    }

    private Optional<String> outlier(Regressor term) {
        int date = origin + term.onset(series).orElseThrow();
        return term.outlierType()
                .filter(type -> span.contains(date))
                .filter(type -> type == OutlierType.AO
                        || (type == OutlierType.LS && levelIsFree() && date > span.first())
                        || (type == OutlierType.TC
                                && dates.hasCalendar()
                                && !term.name().contains("[")))
                .map(type -> type.name().toLowerCase(Locale.ROOT) + dates.format(date));
    }

    private Optional<String> ramp(Regressor term) {
        int[] ends = Arrays.stream(term.name().substring(2).split("\\.\\.", -1))
                .mapToInt(when -> origin + series.locate(when).orElseThrow())
                .toArray();
        return levelIsFree() && span.holdsRamp(ends[0], ends[1])
                ? Optional.of("rp" + dates.format(ends[0]) + "-" + dates.format(ends[1]))
                : Optional.empty();
    }

    /** A column is X-13's variable of that name only if it was computed for this very span, and is not the user's. */
    private boolean isComputed(String name) {
        return source != null
                && source.series.fitted().equals(span)
                && !source.block("regression").words(RegressionSpec.USER).contains(name.toLowerCase(Locale.ROOT))
                && name.matches("(labor|thank|easter|sceaster|easterstock|tdstock1coef)\\[-?\\d+]"
                        + "|(SO|ls|rp|qi|qd|tl)\\d{4}\\.[\\w.-]+");
    }

    /** X-13 takes one kind of trading day and three windows of Easter, and knows its calendar for some years only. */
    private boolean hasRoomFor(String variable) {
        int firstYear = span.first() / dates.period();
        if (variable.matches("td.*|lpyear")) {
            return firstYear >= FIRST_YEAR_OF_TRADING_DAYS && (variable.equals("lpyear") || count("td.*") == 0);
        }
        if (variable.matches("(.*easter|labor|thank).*")) {
            return YEARS_OF_HOLIDAYS.contains(firstYear)
                    && YEARS_OF_HOLIDAYS.contains(span.last() / dates.period() + 1)
                    && (!variable.contains("easter") || count(".*easter.*") < MOST_EASTERS);
        }
        return true;
    }

    private long count(String pattern) {
        return variables.stream().filter(word -> word.matches(pattern)).count();
    }

    /** Returns the columns as far ahead as they are known. */
    private double[][] columns(Regressor term, int future) {
        try {
            int length = series.length() + future;
            return term instanceof TransferFunction function
                    ? function.columns(
                            series, length, model.estimate(function.decayName()).orElseThrow())
                    : term.columns(series, length, model.process());
        } catch (ResiduaException unknownSoFarAhead) {
            if (future == 0) {
                throw unknownSoFarAhead;
            }
            return columns(term, future - 1);
        }
    }

    /** Returns the value of {@code adjust} for the {@code transform} spec, if the model has one. */
    Optional<String> adjustment() {
        return Optional.of(adjustment).filter(word -> !word.isEmpty());
    }

    boolean isEmpty() {
        return coefficients.isEmpty();
    }

    boolean hasUserVariables() {
        return !users.isEmpty();
    }

    boolean hasVariablesOfAFlow() {
        return count("td(?!stock).*|lpyear|easter\\[.*") > 0;
    }

    /** Returns for how many steps after the span every variable is known. */
    int future() {
        return users.values().stream()
                .mapToInt(column -> Math.min(Term.FUTURE, column.length - span.length()))
                .min()
                .orElse(Term.FUTURE);
    }

    String write(TimeSeries observed) {
        WriteLimits.checkRegressors(coefficients.size(), users.size(), observed);
        if (isEmpty()) {
            return "";
        }
        // X-13's own starting value is 0.1.
        Stream<String> values = coefficients.stream()
                .map(name -> fixed.containsKey(name) ? SpecLines.number(fixed.get(name)) + "f" : "0.1");
        return "regression {\n"
                + (variables.isEmpty() ? "" : SpecLines.list("variables", variables.stream(), " "))
                + (users.isEmpty() ? "" : userData())
                + (coefficients.stream().anyMatch(fixed::containsKey) ? SpecLines.list("b", values, ", ") : "")
                + "}\n";
    }

    private String userData() {
        List<String> names = new ArrayList<>();
        for (String name : users.keySet()) {
            // X-13 does not tell capitals from small letters.
            String plain = name.replaceAll("[^A-Za-z0-9]", "");
            boolean usable = plain.matches("[A-Za-z].{0,19}")
                    && !plain.matches("(?i)(user|s?ar|s?ma)\\d+|mean|mon|tue|wed|thu|fri|sat")
                    && names.stream().noneMatch(plain::equalsIgnoreCase);
            names.add(usable ? plain : "user" + (names.size() + 1));
        }
        Stream<String> cells = IntStream.range(0, span.length() + future())
                .boxed()
                .flatMap(t -> users.values().stream().map(column -> SpecLines.number(column[t])));
        return SpecLines.list("user", names.stream(), " ")
                + SpecLines.argument("start", dates.format(span.first()))
                + SpecLines.list("data", cells, " ");
    }
}
