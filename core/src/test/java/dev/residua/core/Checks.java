package dev.residua.core;

import dev.residua.core.check.Cause;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.Remedy;
import dev.residua.core.check.Role;
import dev.residua.core.math.Autocorrelations;
import dev.residua.core.math.Polynomials;
import dev.residua.core.math.Tails;
import dev.residua.core.model.ArimaProcess;
import dev.residua.core.model.ArmaFactor;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelEstimator;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Small checks and an estimator whose distributions are known, for testing what runs them. */
final class Checks {
    /** Fits AR(p) without a mean by Yule and Walker's equations. */
    static final ModelEstimator YULE_WALKER = (series, spec) -> {
        int order = spec.order(ArmaFactor.AR);
        double[] partials =
                Autocorrelations.partial(Autocorrelations.of(spec.transform().apply(series), order));
        double[] ar = Polynomials.fromPartialAutocorrelations(Arrays.copyOfRange(partials, 1, order + 1));
        FittedModel.Builder model = FittedModel.builder(series, spec);
        IntStream.rangeClosed(1, order).forEach(lag -> model.coefficient("ar" + lag, -ar[lag]));
        return model.build();
    };

    private Checks() {}

    static DiagnosticCheck of(CheckInfo.Builder description, Function<CheckContext, CheckResult.Builder> test) {
        CheckInfo info = description.build();
        return new DiagnosticCheck() {
            @Override
            public CheckInfo info() {
                return info;
            }

            @Override
            public CheckResult evaluate(CheckContext context) {
                return test.apply(context).build();
            }
        };
    }

    /** Throws anything without declaring it, as code in another JVM language can. */
    static <R> R raise(Throwable failure) {
        return Checks.<R, RuntimeException>undeclared(failure);
    }

    @SuppressWarnings("unchecked")
    private static <R, T extends Throwable> R undeclared(Throwable failure) throws T {
        throw (T) failure;
    }

    static CheckInfo.Builder info(String id) {
        return CheckInfo.builder(id, "test", id);
    }

    static DiagnosticCheck fixed(String id, Role role, double p, Remedy... remedies) {
        return of(info(id).role(role), context -> {
            CheckResult.Builder result = CheckResult.builder(id).pValue(p);
            List.of(remedies).forEach(result::remedy);
            return result;
        });
    }

    /** Tests one autocorrelation as if nothing had been fitted, and suggests one more AR term. */
    static DiagnosticCheck lag(int lag) {
        return of(info("lag" + lag).role(Role.DEPENDENCE), context -> {
            double z = context.autocorrelations(lag)[lag] * Math.sqrt(context.n());
            CheckResult.Builder result = CheckResult.builder("lag").statistic(z).pValue(Tails.twoSidedNormal(z));
            context.model()
                    .map(FittedModel::spec)
                    .map(spec -> spec.withOrder(ArmaFactor.AR, spec.order(ArmaFactor.AR) + 1))
                    .ifPresent(larger -> result.remedy(
                            Remedy.of(Cause.ARMA_TERM, "Add a term.").withModel(larger)));
            return result;
        });
    }

    static TimeSeries autoregression(int n, long seed, double... coefficients) {
        return TimeSeries.of(ArimaProcess.of(ar(coefficients.length), 1)
                .withCoefficients(coefficients)
                .simulate(n, new SplittableRandom(seed)));
    }

    static ModelSpec ar(int order) {
        return ModelSpec.arima(order, 0, 0).withMean(false);
    }
}
