package dev.residua.report.effects;

import dev.residua.core.math.Tails;
import dev.residua.core.model.FittedModel;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A weighted sum of a model's coefficients, which is built up term by term. */
final class Contrast {
    /** Waves that cancel over a day leave weights of this order, which must not ask for an unknown covariance. */
    private static final double ROUNDING = 1e-12;

    private final FittedModel model;
    private final Map<String, Double> weights = new LinkedHashMap<>();

    Contrast(FittedModel model) {
        this.model = model;
    }

    Contrast plus(String coefficient, double weight) {
        weights.merge(coefficient, weight, Double::sum);
        return this;
    }

    Contrast plus(Contrast other, double factor) {
        other.weights.forEach((coefficient, weight) -> plus(coefficient, factor * weight));
        return this;
    }

    /** Adds the average of a term's columns over some observations, times a factor. */
    Contrast plusAverage(Term term, int[] indices, double factor) {
        List<String> names = term.coefficients();
        for (int j = 0; j < names.size(); j++) {
            double[] column = term.column(j);
            double sum = 0;
            for (int t : indices) {
                sum += column[t];
            }
            plus(names.get(j), factor * sum / indices.length);
        }
        return this;
    }

    double value() {
        double sum = 0;
        for (Map.Entry<String, Double> weight : weights.entrySet()) {
            sum += weight.getValue() * model.estimate(weight.getKey()).orElseThrow();
        }
        return sum;
    }

    Estimate estimate() {
        double largest = weights.values().stream().mapToDouble(Math::abs).max().orElse(0);
        List<String> free = model.freeCoefficientNames().stream()
                .filter(name -> Math.abs(weights.getOrDefault(name, 0.0)) > ROUNDING * largest)
                .toList();
        double[] own = free.stream()
                .mapToDouble(name -> weights.getOrDefault(name, 0.0))
                .toArray();
        double variance = 0;
        for (int i = 0; i < own.length; i++) {
            for (int j = 0; j <= i; j++) {
                double covariance = model.covariance(free.get(i), free.get(j)).orElse(Double.NaN);
                variance += (i == j ? 1 : 2) * own[i] * own[j] * covariance;
            }
        }
        double error = free.isEmpty() || variance > 0 ? Math.sqrt(variance) : Double.NaN;
        Estimate normal = Estimate.normal(value(), error);
        return error > 0 ? normal.withPValue(pValue(value() / error)) : normal;
    }

    /** Maximum likelihood understates the variance, by much if there are few observations to each coefficient. */
    private double pValue(double ratio) {
        int count = model.effectiveObservations();
        int freedom = Math.max(1, count - model.freeCoefficientNames().size());
        return Tails.twoSidedStudent(ratio * Math.sqrt((double) freedom / count), freedom);
    }
}
