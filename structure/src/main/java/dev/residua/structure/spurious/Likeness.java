package dev.residua.structure.spurious;

import dev.residua.core.math.Autocorrelations;
import dev.residua.core.math.LeastSquares;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.OutlierType;
import dev.residua.core.model.Regressor;
import dev.residua.structure.scores.UnitRoot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The ways in which a model's regressors may resemble its series without acting on it: both wander, both have seasons that
 * the model lacks, or both drift. Each is judged on the effects of the user's columns, with the model's own differences.
 */
public final class Likeness {
    /** In standard errors of an autocorrelation. It is high, since those of values less a moving average vary more. */
    private static final double CLEAR_SEASONS = 4;

    /** A longer season is a matter for the harmonics of {@code omitted-cycle}. */
    private static final int LONGEST_PERIOD = 24;

    /** The mean change of a series that drifts, in standard errors. */
    private static final double CLEAR_DRIFT = 2;

    private final FittedModel model;
    private final ModelSpec spec;

    public Likeness(FittedModel model) {
        this.model = model;
        spec = model.spec();
    }

    /** Returns the regressors that are made from the user's columns, and whose effect is estimated. */
    public List<Regressor> terms() {
        return spec.regressors().stream()
                .filter(term -> !term.covariates().isEmpty() && !spec.fixed().containsKey(term.name()))
                .toList();
    }

    /** Returns those that wander or trend, unless the model has a regular difference. */
    public List<Regressor> wandering() {
        return spec.differences() > 0
                ? List.of()
                : termsWhose(effect -> {
                    UnitRoot test = UnitRoot.of(lessLastCycle(Spikes.asGaps(effect)));
                    return test.t() > test.onePerCentPoint(1);
                });
    }

    /** Returns those with a seasonal pattern, if the residuals have one too. */
    public List<Regressor> seasonal() {
        return seasonalBeside(model.residuals().asSeries().values());
    }

    /** Returns those with a seasonal pattern, if the series has one that no other term accounts for. */
    public List<Regressor> standingForSeasons() {
        double[] values = model.regressionErrors();
        for (Regressor term : terms()) {
            double[] effect = model.effectOf(term);
            Arrays.setAll(values, t -> values[t] + effect[t]);
        }
        return seasonalBeside(values);
    }

    private List<Regressor> seasonalBeside(double[] values) {
        boolean mayLackSeasons = spec.seasonalDifferences() == 0 && spec.differences() < 2;
        return mayLackSeasons && hasSeasons(values) ? termsWhose(this::hasSeasons) : List.of();
    }

    /** Returns those that drift, if the model has one difference and no drift of its own. */
    public List<Regressor> drifting() {
        boolean lacksDrift =
                spec.differences() + spec.seasonalDifferences() == 1 && !spec.hasDrift() && !spec.hasMean();
        return lacksDrift ? termsWhose(this::drifts) : List.of();
    }

    /** Returns whether the model has a drift, or the series or a regressor shows one. */
    boolean hasAnyDrift() {
        return spec.hasDrift()
                || (spec.isDifferenced() && spec.hasMean())
                || drifts(spec.transform().apply(model.series()))
                || !termsWhose(this::drifts).isEmpty();
    }

    /**
     * Returns what the regression leaves, with the model's seasonal difference, once the wandering effects have been
     * estimated again by ordinary least squares. Beside an AR root near 1 the model's own estimates follow the changes
     * from step to step, and would miss a tie that closes slowly. Lone wild values are gaps.
     */
    public double[] errors(List<Regressor> wandering) {
        double[] errors = lessLastCycle(Spikes.asGaps(model.regressionErrors()));
        int[] known = IntStream.range(0, errors.length)
                .filter(t -> !Double.isNaN(errors[t]))
                .toArray();
        List<double[]> columns = new ArrayList<>();
        columns.add(Arrays.stream(known).mapToDouble(t -> 1).toArray());
        if (hasLine()) {
            columns.add(Arrays.stream(known).asDoubleStream().toArray());
        }
        wandering.forEach(term -> columns.add(pick(lessLastCycle(effect(term)), known)));
        double[] left = LeastSquares.of(columns.toArray(double[][]::new)).residuals(pick(errors, known));
        for (int i = 0; i < known.length; i++) {
            errors[known[i]] = left[i];
        }
        return errors;
    }

    private boolean hasLine() {
        return spec.hasDrift() && !spec.isDifferenced();
    }

    private static double[] pick(double[] values, int[] indices) {
        return Arrays.stream(indices).mapToDouble(t -> values[t]).toArray();
    }

    /**
     * Returns how many unrelated walks would leave errors that look as steady as these do by chance. A drift moves the
     * critical value about as one more walk does, and a lasting change whose date was picked as two.
     */
    public int walks(int wandering) {
        long dated = spec.regressors().stream()
                .filter(term -> term.onset(model.series()).isPresent())
                .filter(term -> term.outlierType().orElse(OutlierType.LS) == OutlierType.LS)
                .count();
        return 1 + wandering + (hasLine() ? 1 : 0) + 2 * (int) dated;
    }

    private List<Regressor> termsWhose(Predicate<double[]> effectHas) {
        return terms().stream().filter(term -> effectHas.test(effect(term))).toList();
    }

    private double[] effect(Regressor term) {
        double[] effect = model.effectOf(term);
        Arrays.setAll(effect, t -> Double.isNaN(model.series().value(t)) ? Double.NaN : effect[t]);
        return effect;
    }

    private double[] lessLastCycle(double[] values) {
        return spec.seasonalDifferences() == 0
                ? values
                : changes(values, model.series().period());
    }

    /** The mean of the cycle around each value is taken off first, since a trend too would correlate with the last cycle. */
    private boolean hasSeasons(double[] values) {
        int period = model.series().period();
        if (period < 2 || period > LONGEST_PERIOD) {
            return false;
        }
        double[] detrended = new double[Math.max(0, values.length - period + 1)];
        Arrays.setAll(
                detrended,
                t -> values[t + period / 2]
                        - Arrays.stream(values, t, t + period).sum() / period);
        int known = (int) Arrays.stream(detrended).filter(Double::isFinite).count();
        return known > 2 * period && Autocorrelations.of(detrended, period)[period] * Math.sqrt(known) > CLEAR_SEASONS;
    }

    /** Seasons would hide a drift in the changes from step to step, so those of whole cycles are taken then. */
    private boolean drifts(double[] values) {
        int lag = hasSeasons(values) ? model.series().period() : 1;
        double[] changes =
                Arrays.stream(changes(values, lag)).filter(Double::isFinite).toArray();
        double mean = Arrays.stream(changes).average().orElse(0);
        double squares =
                Arrays.stream(changes).map(each -> Math.pow(each - mean, 2)).sum();
        return Math.abs(mean) * changes.length > CLEAR_DRIFT * Math.sqrt(lag * squares);
    }

    private static double[] changes(double[] values, int lag) {
        double[] changes = new double[values.length];
        Arrays.setAll(changes, t -> t < lag ? Double.NaN : values[t] - values[t - lag]);
        return changes;
    }
}
