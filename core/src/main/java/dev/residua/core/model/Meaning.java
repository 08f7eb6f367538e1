package dev.residua.core.model;

import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/**
 * What a {@link Regressor} stands for, in words that a report can build a sentence around. The regressor gives the words
 * and the observations that they apply to, and the report works out the size of the effect and its interval. Immutable.
 *
 * <p>A regressor that marks paydays could return {@code Meaning.occasion("a payday", t -> column[t] == 1)}. The report
 * then says "A payday is 12% higher (95%: 9 to 15%)."
 *
 * @since 1.2.0
 */
public final class Meaning {
    private final Shape shape;
    private final String name;
    private final IntPredicate observations;
    private final IntFunction<String> phases;

    private Meaning(Shape shape, String name, IntPredicate observations, IntFunction<String> phases) {
        this.shape = shape;
        this.name = name;
        this.observations = observations;
        this.phases = phases;
    }

    /**
     * Describes some marked observations, such as a holiday. Occasions of the same name are reported as one, and an
     * occasion that mostly falls within a more frequent one is reported with the total of both.
     *
     * @param name a singular phrase that can stand before "is 10% higher", such as "Christmas Day" or "each day of the sale"
     * @param observations tells from the index of an observation whether the occasion has its full effect there
     * @return the meaning
     */
    public static Meaning occasion(String name, IntPredicate observations) {
        return new Meaning(Shape.OCCASION, name, observations, index -> "");
    }

    /**
     * Describes a pattern that repeats, and averages zero over one turn. Cycles of the same name are added up. If the
     * regressor has an {@linkplain Regressor#onset onset}, it is a change in that pattern.
     *
     * @param name a noun for one turn, such as "week"
     * @param phases gives for the index of an observation the words that place it in the turn, such as "on Fridays"
     * @return the meaning
     */
    public static Meaning cycle(String name, IntFunction<String> phases) {
        return new Meaning(Shape.CYCLE, name, index -> true, phases);
    }

    /**
     * Describes a column that grows by the same amount at each step, from the regressor's {@linkplain Regressor#onset
     * onset} if it has one.
     *
     * @return the meaning
     */
    public static Meaning growth() {
        return new Meaning(Shape.GROWTH, "growth", index -> true, index -> "");
    }

    /**
     * Describes a single column that counts or measures something.
     *
     * @param name a phrase that can follow "a rise of 1 in", such as "the number of paydays"
     * @return the meaning
     */
    public static Meaning quantity(String name) {
        return new Meaning(Shape.QUANTITY, name, index -> true, index -> "");
    }

    /** Returns which kind of sentence suits it. */
    public Shape shape() {
        return shape;
    }

    /** Returns the words for the occasion, the cycle or the quantity. */
    public String name() {
        return name;
    }

    /** Returns whether an occasion includes the observation at this index. The other shapes include them all. */
    public boolean includes(int index) {
        return observations.test(index);
    }

    /** Returns the words that place the observation at this index in a cycle. The other shapes give empty text. */
    public String phase(int index) {
        return phases.apply(index);
    }

    /** The kinds of meaning. Later releases may add others. */
    public enum Shape {
        /** See {@link Meaning#occasion}. */
        OCCASION,
        /** See {@link Meaning#cycle}. */
        CYCLE,
        /** See {@link Meaning#growth}. */
        GROWTH,
        /** See {@link Meaning#quantity}. */
        QUANTITY
    }
}
