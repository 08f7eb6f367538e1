package dev.residua.report.effects;

import dev.residua.core.model.Lag;
import dev.residua.core.model.Meaning;
import dev.residua.core.model.Regressor;
import dev.residua.report.document.Words;
import dev.residua.report.effects.Effect.Topic;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The sentences for the user's columns, and for a plugin's regressors that are quantities or do not say what they are. */
record Columns(Reading reading) {
    List<Effect> effects() {
        Map<Regressor, List<Term>> bySource = new LinkedHashMap<>();
        for (Term term : reading.terms(Columns::isQuantity)) {
            bySource.computeIfAbsent(term.regressor().underlying(), source -> new ArrayList<>())
                    .add(term);
        }
        List<Effect> effects = new ArrayList<>();
        Map<String, List<Term>> byLaggedColumn = new LinkedHashMap<>();
        bySource.forEach((source, terms) -> {
            Term first = terms.get(0);
            if (terms.size() > 1 || !first.regressor().equals(source)) {
                effects.addAll(new Curve(reading, new Term(source, reading.model()), terms).effects());
            } else if (first.coefficients().equals(List.of(source.name()))) {
                byLaggedColumn
                        .computeIfAbsent(nameOf(first), name -> new ArrayList<>())
                        .add(first);
            } else {
                effects.addAll(eachColumn(first));
            }
        });
        byLaggedColumn.forEach((name, lags) -> effects.addAll(withLags(name, lags)));
        return effects;
    }

    private static boolean isQuantity(Term term) {
        return term.kind() == Regressor.Kind.COLUMN
                || (term.kind() == Regressor.Kind.CONTRIBUTED
                        && (term.meanings().isEmpty() || term.is(Meaning.Shape.QUANTITY)));
    }

    /** Returns the name of the column, without any lag. */
    static String nameOf(Term term) {
        return spoken(term.meanings(Meaning.Shape.QUANTITY).stream()
                .map(Meaning::name)
                .findFirst()
                .or(() -> Lag.in(term.regressor()).map(Lag::column))
                .orElse(term.regressor().name()));
    }

    /** A column may be given by its number, which alone would read as an amount. A category may follow in brackets. */
    static String spoken(String name) {
        return name.matches("\\d+(\\[.*)?") ? "column " + name : name;
    }

    private static int lagOf(Term term) {
        return Lag.in(term.regressor()).map(Lag::steps).orElse(0);
    }

    /** Returns such as " 3 months later", or nothing for a column that acts at once. */
    static String later(Term term, Dates dates) {
        int lag = lagOf(term);
        return lag == 0 ? "" : " " + Words.count(Math.abs(lag), dates.step()) + (lag > 0 ? " later" : " earlier");
    }

    /** Several lags of one column are summed up by the effect of a rise that lasts. */
    private List<Effect> withLags(String name, List<Term> lags) {
        List<Effect> effects = new ArrayList<>();
        for (Term term : lags) {
            Effect effect = ofColumn(term, 0, name);
            effects.add(lags.size() == 1 ? effect : effect.asDetail());
        }
        if (lags.size() > 1) {
            Rise rise = Rise.of(observed(lags.get(0).column(0)));
            Contrast total = reading.contrast();
            lags.forEach(term -> total.plus(term.regressor().name(), rise.step()));
            Estimate estimate = total.estimate();
            Size size = reading.scale().change(estimate);
            int longest = lags.stream().mapToInt(Columns::lagOf).max().orElseThrow();
            String within = longest > 0
                    ? " within " + Words.count(longest, reading.dates().step())
                    : "";
            String sentence = "A lasting " + rise.words(name) + size.either(" raises", " lowers") + " values by "
                    + size.amount() + " in all" + within + size.interval() + ".";
            effects.add(Effect.of(Topic.REGRESSOR, estimate, size, "the total effect of " + name, sentence)
                    .weighing(estimate.value() / rise.step() * rise.usual())
                    .from(lags));
        }
        return effects;
    }

    private List<Effect> eachColumn(Term term) {
        return IntStream.range(0, term.coefficients().size())
                .mapToObj(j -> ofColumn(term, j, spoken(term.coefficients().get(j))))
                .toList();
    }

    private Effect ofColumn(Term term, int position, String name) {
        double[] column = term.column(position);
        Rise rise = Rise.of(observed(column));
        String coefficient = term.coefficients().get(position);
        Estimate estimate = reading.contrast().plus(coefficient, rise.step()).estimate();
        String later = later(term, reading.dates());
        Size size;
        String sentence;
        if (rise.isFlag()) {
            int[] marked = IntStream.range(0, column.length)
                    .filter(t -> column[t] == 1)
                    .toArray();
            size = reading.scale().changeAt(estimate, marked);
            sentence = "When " + condition(term, coefficient, name) + ", values" + later + " are "
                    + size.higherOrLower() + (isCategory(term, coefficient) ? " than in the base category" : "");
        } else {
            size = reading.scale().change(estimate);
            sentence = "A " + rise.words(name) + size.either(" raises", " lowers") + " values" + later + " by "
                    + size.amount();
        }
        String cause = rise.isFlag() ? name : "a " + rise.words(name);
        return Effect.of(
                        Topic.REGRESSOR,
                        estimate,
                        size,
                        "the effect of " + cause + (later.isEmpty() ? "" : " on values" + later),
                        sentence + size.interval() + ".")
                .weighing(estimate.value() / rise.step() * rise.usual())
                .from(List.of(term));
    }

    private static boolean isCategory(Term term, String coefficient) {
        return term.kind() == Regressor.Kind.COLUMN
                && !coefficient.equals(term.regressor().name());
    }

    /** A category's coefficient is named {@code column[category]}. */
    private static String condition(Term term, String coefficient, String name) {
        if (!isCategory(term, coefficient)) {
            return name + " is 1";
        }
        int opening = term.regressor().name().length();
        return nameOf(term) + " is “" + coefficient.substring(opening + 1, coefficient.length() - 1) + "”";
    }

    private double[] observed(double[] column) {
        return Arrays.stream(reading.observed(0, column.length))
                .mapToDouble(t -> column[t])
                .toArray();
    }
}
