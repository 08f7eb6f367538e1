package dev.residua.core.choice;

import dev.residua.core.model.ArmaFactor;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import dev.residua.core.model.Transform;
import dev.residua.core.series.TimeSeries;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes the candidate specifications, so that each keeps what the request states. */
final class Shapes {
    private final Brief brief;
    private final int spareTerms;
    private final boolean startsWithDrift;
    private final boolean seasonal;

    Shapes(TimeSeries series, Brief brief, Pace pace) {
        this.brief = brief;
        spareTerms = pace.spareTerms();
        startsWithDrift = pace.carriesSlopes();
        seasonal = series.period() > 1 && series.observedCount() > 2 * series.period() + 3;
    }

    /** Returns whether enough cycles were observed for seasonal terms. */
    boolean allowsSeasons() {
        return seasonal;
    }

    boolean allowsDrift(ModelSpec spec) {
        return brief.drift() && spec.differences() + spec.seasonalDifferences() == 1;
    }

    /** Returns the default for some differences: an MA term for each kind taken, and AR(1) without a regular one. */
    ModelSpec byDefault(ModelSpec base, int regular, int seasonalDifferences) {
        ModelSpec spec = base.withDifferences(regular, seasonalDifferences);
        spec = brief.drift() ? spec.withDrift(startsWithDrift && allowsDrift(spec)) : spec;
        spec = withOrders(spec, false, (regular == 0 ? 1 : 0) + spareTerms, regular == 0 ? spareTerms : 1);
        return withOrders(spec, true, 0, seasonalDifferences);
    }

    /** Returns the part of a model that describes its regression errors. */
    static ModelSpec ofErrors(ModelSpec spec) {
        ModelSpec plain = spec.withTransform(Transform.none()).withRunningTotal(false);
        for (Regressor effect : spec.regressors()) {
            plain = plain.minus(effect);
        }
        return plain;
    }

    /** Sets the regular or the seasonal AR and MA orders. */
    ModelSpec withOrders(ModelSpec spec, boolean ofSeasons, int ar, int ma) {
        return withOrder(
                withOrder(spec, ofSeasons ? ArmaFactor.SAR : ArmaFactor.AR, ar),
                ofSeasons ? ArmaFactor.SMA : ArmaFactor.MA,
                ma);
    }

    /** A coefficient that was fixed at zero may lie beyond the order; one fixed at another value sets the least order. */
    private ModelSpec withOrder(ModelSpec spec, ArmaFactor factor, int order) {
        ModelSpec shaped = spec.withOrder(factor, order);
        if (brief.stated().fixed().isEmpty()) {
            return shaped;
        }
        Pattern names = Pattern.compile(factor.coefficientName(1).replace("1", "([1-9]\\d?)"));
        for (Map.Entry<String, Double> held : brief.stated().fixed().entrySet()) {
            Matcher name = names.matcher(held.getKey());
            if (name.matches() && held.getValue() != 0) {
                shaped = shaped.withOrder(factor, Math.max(shaped.order(factor), Integer.parseInt(name.group(1))));
            }
        }
        for (Map.Entry<String, Double> held : brief.stated().fixed().entrySet()) {
            Matcher name = names.matcher(held.getKey());
            if (name.matches()) {
                shaped = Integer.parseInt(name.group(1)) <= shaped.order(factor)
                        ? shaped.withFixed(held.getKey(), held.getValue())
                        : shaped.withFree(held.getKey());
            }
        }
        return shaped;
    }
}
