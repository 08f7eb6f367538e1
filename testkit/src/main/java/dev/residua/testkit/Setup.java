package dev.residua.testkit;

import dev.residua.core.ResiduaException;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.model.ModelEstimator;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** The settings of a {@link CheckKit}, which changes them only on a fresh copy. */
final class Setup {
    final DiagnosticCheck check;
    int shortest = 100;
    int longest = 300;
    int period = 1;
    int replicates = 2000;
    long seed = 1;
    double allowance;
    boolean refit;
    boolean separateDiscrepancy;
    List<String> covariates = List.of();
    NullBounds.Shape shape = NullBounds.Shape.UNIFORM;

    @Nullable
    Timeline timeline;

    @Nullable
    ModelEstimator estimator;

    @Nullable
    TrueModel model;

    Setup(DiagnosticCheck check) {
        this.check = check;
    }

    Setup(Setup other) {
        check = other.check;
        shortest = other.shortest;
        longest = other.longest;
        period = other.period;
        replicates = other.replicates;
        seed = other.seed;
        allowance = other.allowance;
        refit = other.refit;
        separateDiscrepancy = other.separateDiscrepancy;
        covariates = other.covariates;
        shape = other.shape;
        timeline = other.timeline;
        estimator = other.estimator;
        model = other.model;
    }

    String id() {
        return check.info().id();
    }

    Optional<ModelEstimator> findEstimator() {
        return Optional.ofNullable(estimator)
                .or(() -> ServiceLoader.load(ModelEstimator.class).findFirst());
    }

    ModelEstimator requireEstimator() {
        return findEstimator()
                .orElseThrow(() -> new ResiduaException(
                        "no estimator was found: add residua-arima to the tests, or call withRefit(estimator)"));
    }

    TimeSeries series(double[] values, int period) {
        TimeSeries series = TimeSeries.of(values);
        SplittableRandom random = new SplittableRandom(seed).split();
        for (String name : covariates) {
            double[] walk = new double[values.length];
            Arrays.setAll(walk, t -> (t == 0 ? 0 : walk[t - 1]) + random.nextGaussian());
            series = series.withCovariate(name, walk);
        }
        return (timeline == null ? series : series.withTimeline(timeline)).withPeriod(period);
    }
}
