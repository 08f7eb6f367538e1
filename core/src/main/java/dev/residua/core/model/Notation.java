package dev.residua.core.model;

import com.google.common.primitives.Doubles;
import dev.residua.core.ResiduaException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes and reads the short form of a model, {@code (0 1 1)(0 1 1) log td1}. What is written reads back the same. */
final class Notation {
    private static final String ORDERS = "\\(\\s*(\\d{1,6})[\\s,]+(\\d{1,6})[\\s,]+(\\d{1,6})\\s*\\)";
    private static final Pattern MODEL =
            Pattern.compile("(?i:s?arima)?\\s*" + ORDERS + "(?:\\s*" + ORDERS + ")?(.*)", Pattern.DOTALL);
    private static final String QUOTED = "\"(?:[^\"]++|\"\")*+\"";
    private static final Pattern QUOTED_NAME = Pattern.compile(QUOTED);
    private static final Pattern WORD =
            Pattern.compile("(" + QUOTED + ")(?:=([^\\s,]*))?|closed=" + QUOTED + ":[^\\s,]*|[^\\s,]+");
    private static final Pattern PLAIN = Pattern.compile("[^\\p{javaWhitespace},\"()=]+");
    private static final Set<String> KEYWORDS = Set.of("none", "log", "sqrt", "mean", "no-mean", "drift", "css");
    private static final String POWER = "lambda=";
    private static final String VARIANCE = "variance=";
    private static final String SHOCKS = "shocks=";
    // These have a key, as a column may be called logit or running-total.
    private static final String TRANSFORM = "transform=";
    private static final String CLOSED = "closed=";
    private static final String RUNNING_TOTAL = "values=running-total";

    private Notation() {}

    static String exact(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    static String format(ModelSpec spec) {
        StringJoiner text = new StringJoiner(" ");
        text.add("(" + orders(spec, " ") + ")" + (spec.isSeasonal() ? "(" + seasonalOrders(spec, " ") + ")" : ""));
        String transform = spec.transform().toString();
        if (spec.transform().isLogit()) {
            text.add(TRANSFORM + transform);
        } else if (!spec.transform().equals(Transform.none())) {
            text.add(Character.isLetter(transform.charAt(0)) ? transform : POWER + transform);
        }
        if (spec.statesMean()) {
            text.add(spec.hasMean() ? "mean" : "no-mean");
        }
        if (spec.hasDrift()) {
            text.add("drift");
        }
        regressors(spec).forEach(text::add);
        if (spec.variance().kind() != Variance.Kind.CONSTANT) {
            text.add(VARIANCE + spec.variance());
        }
        if (spec.shocks() != Shocks.NORMAL) {
            text.add(SHOCKS + spec.shocks());
        }
        if (spec.isRunningTotal()) {
            text.add(RUNNING_TOTAL);
        }
        closures(spec).forEach(closure -> text.add(CLOSED + closure));
        fixed(spec).forEach(text::add);
        if (spec.method() == EstimationMethod.CSS) {
            text.add("css");
        }
        return text.toString();
    }

    static ModelSpec parse(String text, Iterable<RegressorProvider> providers) {
        Matcher model = MODEL.matcher(text.strip());
        if (!model.matches()
                || QUOTED_NAME.matcher(model.group(7)).replaceAll("").contains("(")) {
            throw new ResiduaException("cannot read the model '" + text + "': write it like (0 1 1)(0 1 1) log td1");
        }
        ModelSpec spec = ModelSpec.arima(number(model, 1), number(model, 2), number(model, 3));
        if (model.group(4) != null) {
            spec = spec.withSeasonal(number(model, 4), number(model, 5), number(model, 6));
        }
        Matcher words = WORD.matcher(model.group(7));
        while (words.find()) {
            if (words.group(1) == null) {
                spec = withWord(spec, words.group(), providers);
            } else {
                String name = unquoted(words.group(1)).orElseThrow();
                spec = words.group(2) == null
                        ? spec.plus(Regressor.column(name))
                        : withFixed(spec, name, words.group(2));
            }
        }
        return spec;
    }

    private static int number(Matcher model, int group) {
        return Integer.parseInt(model.group(group));
    }

    private static ModelSpec withWord(ModelSpec spec, String word, Iterable<RegressorProvider> providers) {
        if (word.startsWith(POWER)) {
            return spec.withTransform(Transform.parse(word.substring(POWER.length())));
        }
        // Before a number, these words are the names of coefficients.
        if (word.matches(VARIANCE + "\\p{Alpha}.*")) {
            return spec.withVariance(Variance.parse(word.substring(VARIANCE.length())));
        }
        if (word.matches(SHOCKS + "\\p{Alpha}.*")) {
            return spec.withShocks(Arrays.stream(Shocks.values())
                    .filter(shocks -> word.equalsIgnoreCase(SHOCKS + shocks))
                    .findFirst()
                    .orElseThrow(() -> new ResiduaException(
                            "cannot read '" + word + "': shocks are normal, t, empirical or counts")));
        }
        if (word.matches(TRANSFORM + "\\p{Alpha}.*")) {
            return spec.withTransform(Transform.parse(word.substring(TRANSFORM.length())));
        }
        if (word.startsWith(CLOSED) && Doubles.tryParse(word.substring(CLOSED.length())) == null) {
            List<Closure> closures = new ArrayList<>(spec.closures());
            closures.add(Closure.parse(word.substring(CLOSED.length())));
            return spec.withClosures(closures);
        }
        if (word.equals(RUNNING_TOTAL)) {
            return spec.withRunningTotal(true);
        }
        int equals = word.lastIndexOf('=');
        if (equals > 0) {
            return withFixed(spec, word.substring(0, equals), word.substring(equals + 1));
        }
        return switch (word) {
            case "none", "log", "sqrt" -> spec.withTransform(Transform.parse(word));
            case "mean", "no-mean" -> spec.withMean(word.equals("mean"));
            case "drift" -> spec.withDrift(true);
            case "css" -> spec.withMethod(EstimationMethod.CSS);
            default -> spec.plus(Regressor.parse(word, providers));
        };
    }

    private static ModelSpec withFixed(ModelSpec spec, String name, String value) {
        try {
            return spec.withFixed(name, Double.parseDouble(value));
        } catch (NumberFormatException e) {
            throw new ResiduaException(
                    "cannot read '" + name + "=" + value + "': a fixed coefficient is written ar2=0", e);
        }
    }

    /** Returns the text between the double quotes of a quoted name. */
    static Optional<String> unquoted(String text) {
        return QUOTED_NAME.matcher(text).matches()
                ? Optional.of(text.substring(1, text.length() - 1).replace("\"\"", "\""))
                : Optional.empty();
    }

    static String quotedIf(boolean needed, String name) {
        return needed || !PLAIN.matcher(name).matches() ? '"' + name.replace("\"", "\"\"") + '"' : name;
    }

    static List<String> regressors(ModelSpec spec) {
        return spec.regressors().stream()
                .map(each -> each.kind() == Regressor.Kind.COLUMN && !isBracketedLag(each.name())
                        ? quotedIf(KEYWORDS.contains(each.name()) || Regressor.isReserved(each.name()), each.name())
                        : each.name())
                .toList();
    }

    private static boolean isBracketedLag(String name) {
        return Lag.bracketed(name)
                .filter(lag -> Lag.of(lag.column(), lag.steps()).name().equals(name))
                .isPresent();
    }

    static List<String> closures(ModelSpec spec) {
        return spec.closures().stream().map(Closure::toString).toList();
    }

    static List<String> fixed(ModelSpec spec) {
        return spec.fixed().entrySet().stream()
                .map(entry ->
                        quotedIf(POWER.equals(entry.getKey() + "="), entry.getKey()) + "=" + exact(entry.getValue()))
                .toList();
    }

    static String orders(ModelSpec spec, String separator) {
        return spec.order(ArmaFactor.AR) + separator + spec.differences() + separator + spec.order(ArmaFactor.MA);
    }

    static String seasonalOrders(ModelSpec spec, String separator) {
        return spec.order(ArmaFactor.SAR)
                + separator
                + spec.seasonalDifferences()
                + separator
                + spec.order(ArmaFactor.SMA);
    }
}
