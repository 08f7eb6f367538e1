package dev.residua.core.model;

import dev.residua.core.ResiduaException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes and reads models as text: the short form {@code (0 1 1)(0 1 1) log td1}, and command-line options. */
final class Notation {
    private static final String ORDERS = "\\(\\s*(\\d{1,6})[\\s,]+(\\d{1,6})[\\s,]+(\\d{1,6})\\s*\\)";
    private static final Pattern MODEL = Pattern.compile("(?i:s?arima)?\\s*" + ORDERS + "(?:\\s*" + ORDERS + ")?(.*)");
    private static final Pattern WORD = Pattern.compile("\"([^\"]+)\"|[^\\s,]+");
    private static final Pattern SAFE_IN_A_SHELL = Pattern.compile("[\\w,.=:+-]+");
    private static final Pattern SAFE_IN_DOUBLE_QUOTES = Pattern.compile("[^\"$`\\\\!]*");
    private static final String POWER = "lambda=";

    private Notation() {}

    static String exact(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    static String format(ModelSpec spec) {
        StringJoiner text = new StringJoiner(" ");
        text.add("(" + orders(spec, " ") + ")" + (spec.isSeasonal() ? "(" + seasonalOrders(spec, " ") + ")" : ""));
        String transform = spec.transform().toString();
        if (!spec.transform().equals(Transform.none())) {
            text.add(Character.isLetter(transform.charAt(0)) ? transform : POWER + transform);
        }
        if (spec.hasMean() == spec.isDifferenced()) {
            text.add(spec.hasMean() ? "mean" : "no-mean");
        }
        if (spec.hasDrift()) {
            text.add("drift");
        }
        regressors(spec).forEach(name -> text.add(name.contains(" ") ? '"' + name + '"' : name));
        fixed(spec).forEach(text::add);
        if (spec.method() == EstimationMethod.CSS) {
            text.add("css");
        }
        return text.toString();
    }

    static ModelSpec parse(String text) {
        Matcher model = MODEL.matcher(text.strip());
        if (!model.matches() || model.group(7).contains("(")) {
            throw new ResiduaException("cannot read the model '" + text + "': write it like (0 1 1)(0 1 1) log td1");
        }
        ModelSpec spec = ModelSpec.arima(number(model, 1), number(model, 2), number(model, 3));
        if (model.group(4) != null) {
            spec = spec.withSeasonal(number(model, 4), number(model, 5), number(model, 6));
        }
        Matcher words = WORD.matcher(model.group(7));
        while (words.find()) {
            String quoted = words.group(1);
            spec = quoted == null ? withWord(spec, words.group()) : spec.plus(Regressor.column(quoted));
        }
        return spec;
    }

    private static int number(Matcher model, int group) {
        return Integer.parseInt(model.group(group));
    }

    private static ModelSpec withWord(ModelSpec spec, String word) {
        if (word.startsWith(POWER)) {
            return spec.withTransform(Transform.parse(word.substring(POWER.length())));
        }
        int equals = word.lastIndexOf('=');
        if (equals > 0) {
            try {
                return spec.withFixed(word.substring(0, equals), Double.parseDouble(word.substring(equals + 1)));
            } catch (NumberFormatException e) {
                throw new ResiduaException("cannot read '" + word + "': a fixed coefficient is written ar2=0", e);
            }
        }
        return switch (word) {
            case "none", "log", "sqrt" -> spec.withTransform(Transform.parse(word));
            case "mean", "no-mean" -> spec.withMean(word.equals("mean"));
            case "drift" -> spec.withDrift(true);
            case "css" -> spec.withMethod(EstimationMethod.CSS);
            default -> spec.plus(Regressor.parse(word));
        };
    }

    /** Returns the options that, appended to those of {@code base}, give {@code spec}; all of them without a base. */
    static String options(ModelSpec spec, @Nullable ModelSpec base) {
        ModelSpec from = base == null ? ModelSpec.arima(0, 0, 0) : base;
        StringJoiner text = new StringJoiner(" ");
        if (!spec.transform().equals(from.transform())) {
            text.add("--transform " + spec.transform());
        }
        boolean newSeasonal = !seasonalOrders(spec, ",").equals(seasonalOrders(from, ","));
        if (base == null || !orders(spec, ",").equals(orders(from, ","))) {
            text.add("--order " + orders(spec, ","));
        }
        if (newSeasonal) {
            text.add("--seasonal " + seasonalOrders(spec, ","));
        }
        boolean meanWasStated = from.hasMean() == from.isDifferenced();
        if (spec.hasMean() != (meanWasStated ? from.hasMean() : !spec.isDifferenced())) {
            text.add(spec.hasMean() ? "--mean" : "--no-mean");
        }
        if (spec.hasDrift() != from.hasDrift()) {
            text.add(spec.hasDrift() ? "--drift" : "--no-drift");
        }
        addList(text, "--regressors", regressors(spec), regressors(from));
        addList(text, "--fix", fixed(spec), fixed(from));
        if (spec.method() != from.method()) {
            text.add("--method " + spec.method().name().toLowerCase(Locale.ROOT));
        }
        return text.toString();
    }

    private static void addList(StringJoiner text, String flag, List<String> items, List<String> before) {
        if (!items.equals(before)) {
            List<String> all = new ArrayList<>(items);
            if (!items.containsAll(before)) {
                all.add(0, "none");
            }
            text.add(flag + " " + quoted(String.join(",", all)));
        }
    }

    private static String quoted(String argument) {
        if (SAFE_IN_A_SHELL.matcher(argument).matches()) {
            return argument;
        }
        return SAFE_IN_DOUBLE_QUOTES.matcher(argument).matches()
                ? '"' + argument + '"'
                : "'" + argument.replace("'", "'\\''") + "'";
    }

    private static List<String> regressors(ModelSpec spec) {
        return spec.regressors().stream().map(Regressor::name).toList();
    }

    private static List<String> fixed(ModelSpec spec) {
        return spec.fixed().entrySet().stream()
                .map(entry -> entry.getKey() + "=" + exact(entry.getValue()))
                .toList();
    }

    private static String orders(ModelSpec spec, String separator) {
        return spec.order(ArmaFactor.AR) + separator + spec.differences() + separator + spec.order(ArmaFactor.MA);
    }

    private static String seasonalOrders(ModelSpec spec, String separator) {
        return spec.order(ArmaFactor.SAR)
                + separator
                + spec.seasonalDifferences()
                + separator
                + spec.order(ArmaFactor.SMA);
    }
}
