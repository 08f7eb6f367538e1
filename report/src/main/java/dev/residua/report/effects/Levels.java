package dev.residua.report.effects;

import com.google.common.base.Suppliers;
import dev.residua.core.model.OutlierType;
import dev.residua.core.model.Regressor;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The level of a series before a shift, and what became of it afterwards. */
final class Levels {
    /** With fewer values from a shift on, it could as well be a blip. */
    private static final int FEWEST_TO_LAST = 4;

    private static final int FEWEST_FOR_LEVEL = 4;
    private static final int FEWEST_TO_COMPARE = 8;
    private static final int PARTS = 4;
    private static final double HALF = 0.5;

    private final Reading reading;
    private final List<Term> shifts;
    private final Supplier<double[]> effectOfShifts;
    private final Supplier<double[]> effectOfBlips;
    private final Supplier<double[]> errorsAndGrowth;

    Levels(Reading reading) {
        this.reading = reading;
        shifts = reading.terms(Levels::isShift);
        double[] zeros = new double[reading.series().length()];
        effectOfShifts = Suppliers.memoize(() -> reading.withEffects(zeros, shifts));
        effectOfBlips = Suppliers.memoize(() -> reading.withEffects(zeros, reading.terms(Levels::isBlip)));
        errorsAndGrowth = Suppliers.memoize(
                () -> reading.withEffects(reading.model().regressionErrors(), Growth.trendsIn(reading)));
    }

    static boolean isShift(Term term) {
        return term.kind() == Regressor.Kind.RAMP
                || term.regressor().outlierType().filter(OutlierType.LS::equals).isPresent();
    }

    private static boolean isBlip(Term term) {
        return term.regressor()
                .outlierType()
                .filter(type -> type != OutlierType.LS && type != OutlierType.SLS)
                .isPresent();
    }

    /**
     * Returns the transformed level just before an index. A whole seasonal period is averaged, so that the season does
     * not count. Outliers within that period are taken out, and shifts count as they stand at its end.
     */
    double before(int onset) {
        int count = Math.max(reading.series().period(), FEWEST_FOR_LEVEL);
        int from = Math.max(0, onset - count);
        int[] period =
                reading.observed(from, Math.min(from + count, reading.series().length()));
        double[] shifted = effectOfShifts.get();
        double[] blips = effectOfBlips.get();
        double within = Arrays.stream(period)
                .mapToDouble(t -> shifted[t] + blips[t])
                .average()
                .orElse(0);
        double atEnd = onset > 0 && onset <= shifted.length ? shifted[onset - 1] : 0;
        return period.length == 0
                ? reading.scale().level()
                : reading.scale().level(Arrays.stream(period)) - within + atEnd;
    }

    /** Returns the end of the sentence on a shift. Its column never ends, but growth or the errors can undo it. */
    String afterShift(int onset, double shift) {
        int length = reading.series().length();
        if (length - onset < FEWEST_TO_LAST) {
            return ". It is too early to tell whether that will last.";
        }
        if (onset <= 0 || shifts.stream().anyMatch(term -> term.onset().orElse(onset) > onset)) {
            return ".";
        }
        double[] latest = moves(onset, Math.max(onset, length - compared()), length, shift);
        if (latest.length >= FEWEST_TO_LAST
                && average(latest) < -HALF
                && Estimate.meanOf(latest).upper() < 0) {
            return ", but has since come more than halfway back.";
        }
        int part = Math.max(compared(), (length - onset + PARTS - 1) / PARTS);
        boolean staysThroughout = IntStream.iterate(length, end -> end > onset, end -> end - part)
                .map(end -> Math.max(onset, end - part))
                .mapToDouble(start -> average(moves(onset, start, Math.min(length, start + part), shift)))
                .allMatch(move -> Math.abs(move) <= HALF);
        return staysThroughout && Math.abs(average(latest)) <= HALF ? ", and stayed there." : ".";
    }

    /** Returns how many observations before a shift the later ones are compared with: whole seasonal periods. */
    private int compared() {
        int period = reading.series().period();
        return period * ((FEWEST_TO_COMPARE + period - 1) / period);
    }

    /** Returns how far each value lies from one of its season just before the shift, in units of the shift. */
    private double[] moves(int onset, int from, int to, double shift) {
        double[] level = errorsAndGrowth.get();
        int count = compared();
        return IntStream.range(from, to)
                .mapToDouble(t -> {
                    int earlier = onset - count + (t - onset) % count;
                    return earlier < 0 ? Double.NaN : (level[t] - level[earlier]) / shift;
                })
                .filter(Double::isFinite)
                .toArray();
    }

    private static double average(double[] values) {
        return Arrays.stream(values).average().orElse(Double.NaN);
    }
}
