package dev.residua.report.effects;

import dev.residua.report.document.Words;
import java.util.List;
import java.util.OptionalInt;

/**
 * One thing that a model says about the data.
 *
 * @param weight how far it moves the transformed series, by which effects are put in order
 * @param regressors the names of those that it comes from; none if the ARIMA part carries it
 * @param index that of the observation at which it happened or began, if it has a date
 */
public record Effect(
        Topic topic,
        String sentence,
        Size size,
        Standing standing,
        double weight,
        List<String> regressors,
        OptionalInt index) {

    /**
     * Returns an effect that has the sentence given, unless it cannot be told from zero.
     *
     * @param subject what the sentence then speaks of, such as "the effect of price"
     */
    static Effect of(Topic topic, Estimate estimate, Size size, String subject, String sentence) {
        boolean isClear = !estimate.mayBeZero();
        return new Effect(
                topic,
                Words.capitalised(
                        isClear ? sentence : subject + " cannot be told from zero" + size.signedInterval() + "."),
                size,
                isClear ? Standing.CLEAR : Standing.UNCLEAR,
                Math.abs(estimate.value()),
                List.of(),
                OptionalInt.empty());
    }

    /** Returns a figure that is not a change, so that zero does not come into it. */
    static Effect stated(Topic topic, String sentence, Size size, double weight) {
        return new Effect(topic, sentence, size, Standing.CLEAR, weight, List.of(), OptionalInt.empty());
    }

    /** Returns the largest of several figures, where chance could explain them all. */
    static Effect unclear(Topic topic, String sentence, Size size, double weight) {
        return new Effect(topic, sentence, size, Standing.UNCLEAR, weight, List.of(), OptionalInt.empty());
    }

    Effect from(List<Term> terms) {
        List<String> names =
                terms.stream().map(term -> term.regressor().name()).distinct().toList();
        return new Effect(topic, sentence, size, standing, weight, names, index);
    }

    Effect at(int observation) {
        return new Effect(topic, sentence, size, standing, weight, regressors, OptionalInt.of(observation));
    }

    Effect weighing(double newWeight) {
        return new Effect(topic, sentence, size, standing, Math.abs(newWeight), regressors, index);
    }

    Effect asDetail() {
        return new Effect(topic, sentence, size, Standing.DETAIL, weight, regressors, index);
    }

    /** What an effect is about. A short report tries to show something of each. */
    public enum Topic {
        /** A lasting change of level. */
        BREAK,
        /** One of the user's columns, or a regressor that does not describe itself. */
        REGRESSOR,
        /** Seasons, weekdays, times of day and other cycles. */
        CYCLE,
        /** Holidays, events and trading days. */
        CALENDAR,
        GROWTH,
        /** A change that passed. */
        OUTLIER,
        /** The average level. */
        LEVEL
    }

    /** How much of a reader's attention an effect deserves, the most first. */
    public enum Standing {
        CLEAR,
        /** It cannot be told from zero. */
        UNCLEAR,
        /** It fills in what another effect sums up, as the other months do for the highest and the lowest. */
        DETAIL
    }
}
