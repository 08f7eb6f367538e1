package dev.residua.core.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes a model as the command's options, for {@link ModelSpec#toOptions}. Nothing else in core knows of a shell. */
final class OptionNotation {
    private static final Pattern SAFE_IN_A_SHELL = Pattern.compile("[\\w,.=:+-]+");
    private static final Pattern SAFE_IN_DOUBLE_QUOTES = Pattern.compile("[^\"$`\\\\!]*");

    private OptionNotation() {}

    /** Returns the options that, appended to those of {@code base}, give {@code spec}; all of them without a base. */
    static String of(ModelSpec spec, @Nullable ModelSpec base) {
        ModelSpec from = base == null ? ModelSpec.arima(0, 0, 0) : base;
        StringJoiner text = new StringJoiner(" ");
        if (!spec.transform().equals(from.transform())) {
            text.add("--transform " + quoted(spec.transform().toString()));
        }
        boolean newSeasonal = !Notation.seasonalOrders(spec, ",").equals(Notation.seasonalOrders(from, ","));
        if (base == null || !Notation.orders(spec, ",").equals(Notation.orders(from, ","))) {
            text.add("--order " + Notation.orders(spec, ","));
        }
        if (newSeasonal) {
            text.add("--seasonal " + Notation.seasonalOrders(spec, ","));
        }
        boolean meanWasStated = from.hasMean() == from.isDifferenced();
        if (spec.hasMean() != (meanWasStated ? from.hasMean() : !spec.isDifferenced())) {
            text.add(spec.hasMean() ? "--mean" : "--no-mean");
        }
        if (spec.hasDrift() != from.hasDrift()) {
            text.add(spec.hasDrift() ? "--drift" : "--no-drift");
        }
        addList(text, "--regressors", Notation.regressors(spec), Notation.regressors(from));
        if (!spec.variance().equals(from.variance())) {
            text.add("--variance " + quoted(spec.variance().toString()));
        }
        if (spec.shocks() != from.shocks()) {
            text.add("--shocks " + spec.shocks());
        }
        if (spec.isRunningTotal() != from.isRunningTotal()) {
            text.add(spec.isRunningTotal() ? "--running-total" : "--no-running-total");
        }
        addList(text, "--closed", Notation.closures(spec), Notation.closures(from));
        addList(text, "--fix", Notation.fixed(spec), Notation.fixed(from));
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
}
