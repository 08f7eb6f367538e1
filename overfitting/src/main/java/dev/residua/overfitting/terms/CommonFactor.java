package dev.residua.overfitting.terms;

import dev.residua.core.ResiduaException;
import dev.residua.core.math.Polynomials;
import dev.residua.core.model.ArimaProcess;
import dev.residua.core.model.ArmaFactor;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Root;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** An autoregressive and a moving-average root of the same kind, which cancel if they are equal. */
public record CommonFactor(Root ar, Root ma) {
    /** Returns the closest pair among the regular factors and the closest among the seasonal ones, closer first. */
    public static List<CommonFactor> of(ArimaProcess process) {
        return Stream.concat(
                        closest(process, ArmaFactor.AR, ArmaFactor.MA).stream(),
                        closest(process, ArmaFactor.SAR, ArmaFactor.SMA).stream())
                .sorted(Comparator.comparingDouble(CommonFactor::distance))
                .toList();
    }

    private static Optional<CommonFactor> closest(ArimaProcess process, ArmaFactor ar, ArmaFactor ma) {
        List<Root> maRoots = Root.of(process, ma);
        return maRoots.isEmpty()
                ? Optional.empty()
                : Root.of(process, ar).stream()
                        .flatMap(arRoot -> maRoots.stream().map(maRoot -> new CommonFactor(arRoot, maRoot)))
                        .min(Comparator.comparingDouble(CommonFactor::distance));
    }

    public double distance() {
        return ar.distanceTo(ma);
    }

    /** Returns the model with both roots divided out and all else as it was, unless that is no valid model. */
    public Optional<FittedModel> cancelIn(FittedModel model) {
        ModelSpec spec = model.spec();
        Map<String, Double> quotients = new HashMap<>();
        for (Root root : List.of(ar, ma)) {
            ArmaFactor factor = root.factor();
            if (Terms.free(spec, factor).size() < spec.order(factor)) {
                return Optional.empty();
            }
            double[] divisor = ar.isComplex() && ma.isComplex()
                    ? new double[] {1, -2 * root.real(), root.modulus() * root.modulus()}
                    : new double[] {1, -root.real()};
            double[] polynomial = factor.polynomial(model.process().coefficients(factor));
            double[] quotient = Polynomials.expand(polynomial, divisor, polynomial.length - divisor.length + 1);
            spec = spec.withOrder(factor, quotient.length - 1);
            for (int order = 1; order < quotient.length; order++) {
                quotients.put(factor.coefficientName(order), (factor.isAutoregressive() ? -1 : 1) * quotient[order]);
            }
        }
        FittedModel.Builder reduced = FittedModel.builder(model.series(), spec);
        for (String name : spec.coefficientNames(model.series())) {
            reduced.coefficient(
                    name, quotients.getOrDefault(name, model.estimate(name).orElseThrow()));
        }
        try {
            return Optional.of(reduced.build());
        } catch (ResiduaException notStationary) {
            return Optional.empty();
        }
    }
}
