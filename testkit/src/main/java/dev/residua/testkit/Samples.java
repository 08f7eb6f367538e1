package dev.residua.testkit;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.InputLevel;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelEstimator;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.Residuals;
import dev.residua.core.series.TimeSeries;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The ordinary and the degenerate input that the contract is tried on. */
final class Samples {
    private static final int MONTHS = 12;
    private static final int ALIKE = 12;
    private static final int TINY = 9;
    private static final TrueModel AIRLINE =
            TrueModel.of(ModelSpec.arima(0, 1, 1).withSeasonal(0, 1, 1), -0.4, -0.6);

    private final Setup setup;
    private final InputLevel needs;
    private final @Nullable ModelEstimator estimator;
    private final RandomGenerator random;
    private final int n;

    Samples(Setup setup) {
        this.setup = setup;
        needs = setup.check.info().needs();
        estimator = needs == InputLevel.REFITTABLE
                ? setup.requireEstimator()
                : setup.findEstimator().orElse(null);
        random = new SplittableRandom(setup.seed);
        n = Math.max(setup.shortest, setup.check.info().minimumResiduals());
    }

    /** Returns groups of samples that differ in their values alone, as the replicates of one calibration do. */
    List<List<Sample>> ordinary() {
        List<Alternative> faults = List.of(
                Alternative.NONE, Alternative.missedMa(0.3), Alternative.heavyTails(6), Alternative.varianceTrend(1.5));
        List<List<Sample>> groups = new ArrayList<>();
        for (Form form : forms()) {
            groups.add(IntStream.range(0, ALIKE)
                    .mapToObj(i -> faults.get(i % faults.size()))
                    .map(fault -> sample(form, fault.toString(), draw(form, fault, n)))
                    .toList());
        }
        return groups;
    }

    List<Sample> degenerate() {
        Map<String, Distortion> distortions = new LinkedHashMap<>();
        distortions.put("ties", (t, x) -> Math.rint(x));
        distortions.put("two values", (t, x) -> 1 + Math.floorMod((long) Math.floor(10 * x), 2));
        distortions.put("alternating values", (t, x) -> t % 2 == 0 ? 1 : -1);
        distortions.put("gaps", (t, x) -> t == 0 || t % 17 == 5 || (t > n / 2 && t < n / 2 + 5) ? Double.NaN : x);
        distortions.put("every second value missing", (t, x) -> t % 2 == 0 ? x : Double.NaN);
        distortions.put("a constant", (t, x) -> 3);
        distortions.put("zeros but for one value", (t, x) -> t == n / 2 ? 1 : 0);
        distortions.put("a constant first half", (t, x) -> t < n / 2 ? 0 : x);
        distortions.put("a straight line", (t, x) -> t);
        distortions.put("one huge value", (t, x) -> t == n / 2 ? 1e12 : x);
        int least = setup.check.info().minimumResiduals();
        List<Sample> samples = new ArrayList<>();
        for (Form form : forms()) {
            distortions.forEach((name, distortion) -> {
                double[] values = draw(form, Alternative.NONE, n);
                Arrays.setAll(values, t -> distortion.apply(t, values[t]));
                samples.add(sample(form, name, values));
            });
            IntStream.concat(IntStream.rangeClosed(2, TINY), IntStream.of(least, least + 1, 2 * form.period + 1))
                    .distinct()
                    .forEach(few ->
                            samples.add(sample(form, "only " + few + " residuals", draw(form, Alternative.NONE, few))));
        }
        return samples;
    }

    private List<Form> forms() {
        List<Form> forms = new ArrayList<>();
        for (int period : new int[] {1, setup.period > 1 ? setup.period : MONTHS}) {
            TrueModel model = period == 1 ? TrueModel.AR1 : AIRLINE;
            if (setup.model != null && period == setup.period) {
                model = setup.model;
            }
            for (InputLevel level : InputLevel.values()) {
                boolean suits = level == InputLevel.BACKTEST ? needs == level : level.compareTo(needs) >= 0;
                if (suits && (level != InputLevel.REFITTABLE || estimator != null)) {
                    forms.add(new Form(level, period, model));
                }
            }
        }
        return forms;
    }

    private double[] draw(Form form, Alternative fault, int count) {
        Sampler sampler = new Sampler(setup, form.period, fault);
        return form.level == InputLevel.RESIDUALS || form.level == InputLevel.BACKTEST
                ? sampler.residuals(count, random).values()
                : sampler.series(form.model, count, random).values();
    }

    private Sample sample(Form form, String fault, double[] values) {
        String kind = switch (form.level) {
            case RESIDUALS -> "residuals";
            case BACKTEST -> "a backtest";
            case MODEL, REFITTABLE -> "a series for " + form.model.spec();
        };
        double[] fitted = random.doubles(values.length, 10, 20).toArray();
        return new Sample(kind + " of period " + form.period + " with " + fault, form.level, unit -> {
            TimeSeries series = setup.series(times(unit, values), form.period);
            if (form.level == InputLevel.RESIDUALS) {
                return CheckContext.of(Residuals.of(series).withFittedValues(times(unit, fitted)));
            }
            if (form.level == InputLevel.BACKTEST) {
                return WalkBacktest.of(series, unit);
            }
            if (estimator == null) {
                return CheckContext.of(withTrueCoefficients(series, form.model));
            }
            FittedModel model = estimator.fit(series, form.model.spec());
            return form.level == InputLevel.MODEL ? CheckContext.of(model) : CheckContext.of(model, estimator);
        });
    }

    private static FittedModel withTrueCoefficients(TimeSeries series, TrueModel model) {
        FittedModel.Builder builder = FittedModel.builder(series, model.spec());
        List<String> names = model.spec().coefficientNames(series);
        double mean = DoubleStream.of(series.values())
                .filter(Double::isFinite)
                .average()
                .orElse(0);
        for (int i = 0; i < names.size(); i++) {
            double regression = names.get(i).equals("mean") ? mean : 0;
            builder.coefficient(
                    names.get(i),
                    i < model.coefficients().size() ? model.coefficients().get(i) : regression);
        }
        return builder.build();
    }

    private static double[] times(double unit, double[] values) {
        return DoubleStream.of(values).map(value -> unit * value).toArray();
    }

    private record Form(InputLevel level, int period, TrueModel model) {}

    private interface Distortion {
        double apply(int t, double value);
    }
}
