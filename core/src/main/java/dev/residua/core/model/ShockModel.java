package dev.residua.core.model;

import com.google.common.base.Suppliers;
import dev.residua.core.ResiduaException;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.shocks.BreakSearch;
import dev.residua.core.shocks.Draws;
import dev.residua.core.shocks.Garch;
import dev.residua.core.shocks.LogLinear;
import dev.residua.core.shocks.Seasons;
import dev.residua.core.shocks.ShockFit;
import dev.residua.core.shocks.VarianceForm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The variance and the distribution of a model's shocks, fitted to its residuals. Variances and shocks that it returns
 * are relative to the residuals' mean square.
 */
final class ShockModel implements ShockLaw {
    /** Keeps the likelihood finite where residuals are exactly zero. */
    private static final double LEAST_SQUARE = 1e-6;

    private static final int FEWEST_BESIDE_A_BREAK = 3;

    private final ModelSpec spec;
    private final double meanSquare;
    private final double[] residuals;
    private final double[] squares;
    private final Variance variance;
    private final ShockFit fit;
    private final Draws draws;
    private final List<String> idleBreaks = new ArrayList<>();
    private final Supplier<Integer> parameterCount = Suppliers.memoize(this::countParameters);

    /**
     * Takes a residual or {@code NaN} for each index, the coefficients that are not to be estimated, and the model whose
     * empirical shocks are to be kept, if any.
     */
    ShockModel(
            TimeSeries series,
            ModelSpec spec,
            double[] residuals,
            double meanSquare,
            Map<String, Double> given,
            @Nullable ShockModel source) {
        this.spec = spec;
        this.residuals = residuals;
        this.meanSquare = meanSquare;
        squares = new double[residuals.length];
        for (int t = 0; t < squares.length; t++) {
            double square = residuals[t] * residuals[t] / meanSquare;
            squares[t] = square < LEAST_SQUARE ? LEAST_SQUARE : square;
        }
        variance = spec.variance().equals(Variance.breaks())
                ? Variance.breaks(
                        BreakSearch.in(squares).stream().map(series::label).toArray(String[]::new))
                : spec.variance();
        VarianceForm form = form(series);
        Map<String, Double> held = new HashMap<>();
        idleBreaks.forEach(date -> held.put(LogLinear.LEVEL + "." + date, 0.0));
        given.forEach((name, value) -> {
            int index = form.names().indexOf(name);
            if (index < 0 && !ShockNames.isOfDistribution(spec, name)) {
                throw new ResiduaException(
                        "the variance has no coefficient '" + name + "', only " + String.join(", ", form.names()));
            }
            held.put(name, index < 0 ? value : form.rescaled(index, value, 1 / meanSquare));
        });
        idleBreaks.removeIf(date -> given.containsKey(LogLinear.LEVEL + "." + date));
        fit = new ShockFit(form, squares, spec.shocks() == Shocks.T, held);
        draws = switch (spec.shocks()) {
            case NORMAL, COUNTS -> Draws.NORMAL;
            case T -> Draws.student(fit.degreesOfFreedom());
            case EMPIRICAL ->
                source != null
                        ? source.draws
                        : Draws.like(Arrays.stream(standardised())
                                .filter(Double::isFinite)
                                .toArray());
        };
    }

    private VarianceForm form(TimeSeries series) {
        return switch (variance.kind()) {
            case CONSTANT -> LogLinear.constant(series.length());
            case GARCH -> new Garch();
            case SEASONAL -> Seasons.of(series, squares);
            case TREND -> LogLinear.trend(series.length());
            case BREAK -> steps(series);
        };
    }

    /** A break with next to nothing on one side is left at zero, so that the model still suits a shorter window. */
    private VarianceForm steps(TimeSeries series) {
        List<String> dates = variance.dates().stream()
                .sorted(Comparator.comparingInt(date -> series.locate(date).orElseThrow()))
                .toList();
        List<Integer> indices =
                dates.stream().map(date -> series.locate(date).orElseThrow()).toList();
        int from = 0;
        for (int i = 0; i < dates.size(); i++) {
            if (Math.min(count(from, indices.get(i)), count(indices.get(i), squares.length)) < FEWEST_BESIDE_A_BREAK) {
                idleBreaks.add(dates.get(i));
            } else {
                from = indices.get(i);
            }
        }
        return LogLinear.steps(dates, indices, series.length());
    }

    private int count(int from, int to) {
        int count = 0;
        for (int t = Math.max(0, from); t < Math.min(to, squares.length); t++) {
            count += Double.isNaN(squares[t]) ? 0 : 1;
        }
        return count;
    }

    /** Returns the variance with the dates of any breaks that were found. */
    Variance variance() {
        return variance;
    }

    @Override
    public List<String> warnings() {
        return idleBreaks.stream()
                .map(date -> "Too few residuals lie on one side of " + date
                        + " for a break in variance to be estimated there.")
                .toList();
    }

    @Override
    public double[] standardised() {
        double[] standardised = fit.variances(residuals.length);
        for (int t = 0; t < standardised.length; t++) {
            standardised[t] = residuals[t] / Math.sqrt(standardised[t]);
        }
        return standardised;
    }

    @Override
    public double[] variances(int length) {
        return fit.variances(length);
    }

    double gain() {
        return fit.gain();
    }

    /** Returns the number of estimated parameters: a date that was found counts, and a shrunk coefficient in part. */
    @Override
    public int parameterCount() {
        return parameterCount.get();
    }

    private int countParameters() {
        long free =
                names().stream().filter(name -> !spec.fixed().containsKey(name)).count() - idleBreaks.size();
        return (int) Math.max(0, Math.ceil(free - fit.shrinkage() - 1e-9))
                + variance.dates().size()
                - spec.variance().dates().size();
    }

    /** Returns the degrees of freedom that the estimated variance of the next steps is worth. */
    double certainty(int horizon) {
        List<String> names = fit.form().names();
        boolean[] fixed = new boolean[names.size()];
        IntStream.range(0, fixed.length)
                .forEach(j -> fixed[j] = spec.fixed().containsKey(names.get(j))
                        || idleBreaks.stream().anyMatch(names.get(j)::endsWith));
        return fit.certaintyOver(squares.length, squares.length + horizon, fixed);
    }

    @Override
    public OptionalDouble estimate(String name) {
        int index = fit.form().names().indexOf(name);
        if (index >= 0) {
            return OptionalDouble.of(
                    spec.fixed().getOrDefault(name, fit.form().rescaled(index, fit.coefficients()[index], meanSquare)));
        }
        return ShockNames.isOfDistribution(spec, name)
                ? OptionalDouble.of(spec.fixed().getOrDefault(name, fit.degreesOfFreedom()))
                : OptionalDouble.empty();
    }

    @Override
    public List<Coefficient> coefficients(Map<String, Double> givenErrors) {
        double[] errors = fit.standardErrors();
        List<String> names = names();
        List<Coefficient> all = new ArrayList<>();
        for (int j = 0; j < names.size(); j++) {
            String name = names.get(j);
            double error = name.equals(ShockFit.DF)
                    ? errors[j]
                    : fit.form().rescaled(j, errors[j], meanSquare) - fit.form().rescaled(j, 0, meanSquare);
            all.add(new Coefficient(
                    name,
                    estimate(name).orElseThrow(),
                    givenErrors.getOrDefault(name, error),
                    spec.fixed().containsKey(name) ? Coefficient.Origin.FIXED : Coefficient.Origin.ESTIMATED));
        }
        return all;
    }

    private List<String> names() {
        return Stream.concat(
                        fit.form().names().stream(),
                        spec.shocks() == Shocks.T ? Stream.of(ShockFit.DF) : Stream.empty())
                .toList();
    }

    /** Returns whether a sum of future shocks is normal, so that its quantiles need no simulation. */
    boolean isGaussian() {
        return spec.shocks() == Shocks.NORMAL && !fit.form().isRandom();
    }

    /** Returns a source of runs of shocks, each for {@code count} indices from {@code from}, given those before. */
    Function<RandomGenerator, double[]> sampler(int from, int count) {
        double[] expected = variances(from + count);
        double[] coefficients = fit.coefficients();
        VarianceForm form = fit.form();
        return random -> {
            double[] shocks = new double[count];
            double now = expected[from];
            for (int i = 0; i < count; i++) {
                now = i > 0 && form.isRandom()
                        ? form.next(coefficients, from + i, now, shocks[i - 1] * shocks[i - 1])
                        : expected[from + i];
                shocks[i] = Math.sqrt(now) * draws.next(random);
            }
            return shocks;
        };
    }
}
