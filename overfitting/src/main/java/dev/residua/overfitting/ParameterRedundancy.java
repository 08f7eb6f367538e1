package dev.residua.overfitting;

import dev.residua.core.check.Cause;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.InputLevel;
import dev.residua.core.check.Remedy;
import dev.residua.core.check.Role;
import dev.residua.core.exhibit.Table;
import dev.residua.core.model.Comparability;
import dev.residua.core.model.FittedModel;
import dev.residua.overfitting.terms.CommonFactor;
import dev.residua.overfitting.terms.Refits;
import java.util.List;
import java.util.Optional;

/**
 * Looks for a factor that the AR and MA polynomials nearly share, as (1 − 0.8B + 0.12B²) and (1 − 0.2B) do.
 *
 * <p>The statistic is the distance between the closest inverse roots. It warns if the model with both divided out has
 * an AICC that is not 2 or more above that of the model at hand. Source: Hipel and McLeod (1994), section 7.2.
 *
 * @since 1.0
 */
public final class ParameterRedundancy implements DiagnosticCheck {
    private static final CheckInfo INFO = CheckInfo.builder("parameter-redundancy", "overfitting", "Common factors")
            .nullHypothesis("The AR and MA parts share no factor.")
            .explanation("An AR and an MA root that are nearly equal cancel. The model then has two terms too many,"
                    + " and its estimates are unstable, with large standard errors. Use the reduced model, which has"
                    + " both roots divided out.")
            .citation("Hipel and McLeod (1994), Time Series Modelling of Water Resources and Environmental Systems,"
                    + " section 7.2")
            .needs(InputLevel.MODEL)
            .role(Role.ADVISORY)
            .build();

    /** Creates the check. */
    public ParameterRedundancy() {}

    /** Returns the check. It has no options. */
    public static ParameterRedundancy withDefaults() {
        return new ParameterRedundancy();
    }

    @Override
    public CheckInfo info() {
        return INFO;
    }

    @Override
    public CheckResult evaluate(CheckContext context) {
        FittedModel model = context.model().orElseThrow();
        List<CommonFactor> pairs = CommonFactor.of(model.process());
        if (pairs.isEmpty()) {
            return CheckResult.skipped("The model has no AR and MA terms that could cancel.");
        }
        for (CommonFactor pair : pairs) {
            Optional<FittedModel> reduced = pair.cancelIn(model)
                    .map(start -> Refits.from(context, start.spec(), start).orElse(start))
                    .filter(smaller ->
                            smaller.criteria().aicc() - model.criteria().aicc() < Comparability.CLEAR_DIFFERENCE);
            if (reduced.isPresent()) {
                return redundant(model, pair, reduced.get());
            }
        }
        CommonFactor closest = pairs.get(0);
        return CheckResult.builder("The AR and MA terms that come closest to cancelling have the inverse roots "
                        + describe(closest) + ".")
                .statistic(closest.distance())
                .warnIf(false)
                .build();
    }

    private static CheckResult redundant(FittedModel model, CommonFactor pair, FittedModel reduced) {
        double change = reduced.criteria().aicc() - model.criteria().aicc();
        Table.Builder table = Table.builder("reduced-model", "The reduced model, " + reduced.spec())
                .guide("Its estimates should be steadier than those of the larger model.")
                .column("name", "Coefficient")
                .column("estimate", "Estimate")
                .column("standardError", "s.e.");
        reduced.coefficients().forEach(each -> table.row(each.name(), each.estimate(), each.standardError()));
        return CheckResult.builder("An AR and an MA term cancel each other (inverse roots " + describe(pair) + "): "
                        + reduced.spec() + " fits as well.")
                .statistic(pair.distance())
                .value("aiccChange", change)
                .table(table.build())
                .warnIf(true)
                .remedy(Remedy.of(
                                Cause.NEEDLESS_TERM,
                                "Use " + reduced.spec() + ": an AR and an MA term cancel each other, and dropping both "
                                        + (change < 0
                                                ? Refits.describeAiccChange(change, true)
                                                : "changes AICC by less than 2")
                                        + ".")
                        .withModel(reduced.spec())
                        .withGain(
                                reduced.logLikelihood() - model.logLikelihood(),
                                reduced.parameterCount() - model.parameterCount(),
                                1))
                .build();
    }

    private static String describe(CommonFactor pair) {
        return pair.ar() + " (" + pair.ar().factor() + ") and " + pair.ma() + " ("
                + pair.ma().factor() + ")";
    }
}
