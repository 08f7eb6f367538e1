package dev.residua.report.effects;

import dev.residua.core.exhibit.Numbers;
import dev.residua.report.effects.Effect.Topic;
import dev.residua.report.effects.Reading.Stretch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The sentences for several terms that are computed from one column, such as its square or a change in its effect. Their
 * shape is read from their columns, so it does not matter which plugin made them.
 */
record Curve(Reading reading, Term source, List<Term> terms) {
    private static final double ROUNDING = 1e-8;
    private static final double TENTH_MORE = 1.1;
    private static final int DIGITS = 3;

    List<Effect> effects() {
        List<Effect> effects = new ArrayList<>();
        for (Stretch stretch : reading.stretches(terms)) {
            within(reading.observed(stretch.start(), stretch.end()), words(stretch))
                    .forEach(effect -> effects.add(stretch.owning(effect)));
        }
        return effects;
    }

    private String words(Stretch stretch) {
        boolean isLast = stretch.end() == reading.series().length();
        if (stretch.start() == 0) {
            return isLast ? "" : "before " + reading.dates().name(stretch.end()) + ", ";
        }
        return "from " + reading.dates().name(stretch.start())
                + (isLast ? " on, " : " until " + reading.dates().name(stretch.end() - 1) + ", ");
    }

    private List<Effect> within(int[] observed, String stretch) {
        double[] x = source.column(0);
        int[] rising = Arrays.stream(observed)
                .boxed()
                .sorted(Comparator.comparingDouble(t -> x[t]))
                .mapToInt(Integer::intValue)
                .toArray();
        if (rising.length == 0 || x[rising[0]] == x[rising[rising.length - 1]]) {
            return List.of();
        }
        String name = Columns.nameOf(source);
        Rise rise = Rise.of(Arrays.stream(rising).mapToDouble(t -> x[t]).toArray());
        double level = reading.scale().level(Arrays.stream(observed));
        int[] central = central(rising);
        double weight = between(central[0], central[central.length - 1]).value();
        Optional<Effect> straight = slopeIn(x, rising, rise.step())
                .map(slope -> effect(slope, level, stretch, "a " + rise.words(name)))
                .or(() -> slopeIn(Arrays.stream(x).map(Math::log).toArray(), rising, Math.log(TENTH_MORE))
                        .map(slope -> effect(slope, level, stretch, "a rise of 10% in " + name)));
        if (straight.isPresent()) {
            return List.of(straight.get().weighing(weight));
        }
        int[] points = {central[0], bend(central), central[central.length - 1]};
        List<Effect> effects = new ArrayList<>();
        for (int i = 1; i < points.length; i++) {
            if (x[points[i]] > x[points[i - 1]]) {
                String cause = "a rise in " + name + " from " + Numbers.format(x[points[i - 1]], DIGITS) + " to "
                        + Numbers.format(x[points[i]], DIGITS);
                effects.add(effect(between(points[i - 1], points[i]), level, stretch, cause));
            }
        }
        // One weight keeps the two parts together, and in order.
        double largest = effects.stream().mapToDouble(Effect::weight).max().orElse(0);
        return effects.stream().map(effect -> effect.weighing(largest)).toList();
    }

    /** Leaves out the lowest and the highest tenth, unless the column then no longer varies. */
    private int[] central(int[] rising) {
        int cut = rising.length / 10;
        double[] x = source.column(0);
        return x[rising[cut]] < x[rising[rising.length - 1 - cut]]
                ? Arrays.copyOfRange(rising, cut, rising.length - cut)
                : rising;
    }

    /** Returns the observation at which the curve lies furthest from the straight line between its ends. */
    private int bend(int[] rising) {
        double[] x = source.column(0);
        double[] effect = new double[x.length];
        for (Term term : terms) {
            double[] own = reading.model().effectOf(term.regressor());
            Arrays.setAll(effect, t -> effect[t] + own[t]);
        }
        int low = rising[0];
        int high = rising[rising.length - 1];
        double slope = (effect[high] - effect[low]) / (x[high] - x[low]);
        return Arrays.stream(rising)
                .boxed()
                .max(Comparator.comparingDouble(t -> Math.abs(effect[t] - effect[low] - slope * (x[t] - x[low]))))
                .orElseThrow();
    }

    /** Returns the effect of a step in x, if every column is a straight line in x at these observations. */
    private Optional<Contrast> slopeIn(double[] x, int[] rising, double step) {
        int low = rising[0];
        int high = rising[rising.length - 1];
        for (Term term : terms) {
            for (int j = 0; j < term.coefficients().size(); j++) {
                double[] column = term.column(j);
                double slope = (column[high] - column[low]) / (x[high] - x[low]);
                double tolerance = ROUNDING * Math.abs(column[high] - column[low]);
                boolean isStraight = Arrays.stream(rising)
                        .allMatch(t -> Math.abs(column[t] - column[low] - slope * (x[t] - x[low])) <= tolerance);
                if (!isStraight) {
                    return Optional.empty();
                }
            }
        }
        return Optional.of(reading.contrast().plus(between(low, high), step / (x[high] - x[low])));
    }

    private Contrast between(int from, int to) {
        Contrast difference = reading.contrast();
        for (Term term : terms) {
            difference.plusAverage(term, new int[] {to}, 1).plusAverage(term, new int[] {from}, -1);
        }
        return difference;
    }

    private Effect effect(Contrast contrast, double level, String stretch, String cause) {
        Estimate estimate = contrast.estimate();
        Size size = reading.scale().change(estimate, level);
        String sentence = stretch + cause + size.either(" raises", " lowers") + " values"
                + Columns.later(source, reading.dates()) + " by " + size.amount() + size.interval() + ".";
        return Effect.of(Topic.REGRESSOR, estimate, size, stretch + "the effect of " + cause, sentence);
    }
}
