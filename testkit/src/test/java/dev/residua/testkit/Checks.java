package dev.residua.testkit;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.math.Tails;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelEstimator;
import dev.residua.core.series.Residuals;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Small checks, sound and faulty, for the kit to judge. */
final class Checks {
    static final CheckInfo INFO = CheckInfo.builder("sample", "test", "Sample")
            .explanation("A check for tests.")
            .build();

    /** Least squares for an AR(1) with a mean, which is asymptotically maximum likelihood. */
    static final ModelEstimator AR1_ESTIMATOR = (series, spec) -> {
        CheckContext values = CheckContext.of(Residuals.of(series));
        return FittedModel.builder(series, spec)
                .coefficient("ar1", values.autocorrelations(1)[1])
                .coefficient("mean", values.mean())
                .build();
    };

    private Checks() {}

    static DiagnosticCheck of(CheckInfo info, Function<CheckContext, CheckResult> evaluation) {
        return new DiagnosticCheck() {
            @Override
            public CheckInfo info() {
                return info;
            }

            @Override
            public CheckResult evaluate(CheckContext context) {
                return evaluation.apply(context);
            }
        };
    }

    static DiagnosticCheck withP(ToDoubleFunction<CheckContext> p) {
        return of(INFO, context -> result(p.applyAsDouble(context)));
    }

    static CheckResult result(double p) {
        return CheckResult.builder("Seen.").pValue(p).build();
    }

    /** The t-test of a zero mean, which is exact on Gaussian noise. */
    static double meanP(CheckContext context) {
        int df = context.n() - 1;
        return Tails.twoSidedStudent(context.mean() / context.standardDeviation() * Math.sqrt(df), df);
    }

    static DiagnosticCheck ljungBox(int lags, boolean subtractsParameters) {
        return withP(context -> {
            double[] r = context.autocorrelations(lags);
            double n = context.n();
            double q = IntStream.rangeClosed(1, lags)
                    .mapToDouble(k -> n * (n + 2) * r[k] * r[k] / (n - k))
                    .sum();
            return Tails.chiSquared(
                    q, lags - (subtractsParameters ? context.residuals().fittedParameters() : 0));
        });
    }
}
