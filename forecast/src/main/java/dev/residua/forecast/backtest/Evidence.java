package dev.residua.forecast.backtest;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The tests within one check, each with what it found, joined into one p-value by Simes's rule with weights. */
final class Evidence<T> {
    static final String TOO_FEW = "There are too few origins for a test, or they are too close together.";

    private final List<Test<T>> tests = new ArrayList<>();

    private record Test<T>(double pValue, double weight, T finding) {}

    void add(double pValue, double weight, T finding) {
        if (!Double.isNaN(pValue)) {
            tests.add(new Test<>(pValue, weight, finding));
        }
    }

    /** Returns {@code NaN} if nothing was tested. */
    double pValue() {
        double total = tests.stream().mapToDouble(Test::weight).sum();
        double least = tests.isEmpty() ? Double.NaN : 1;
        double weight = 0;
        for (Test<T> test :
                tests.stream().sorted(Comparator.comparingDouble(Test::pValue)).toList()) {
            weight += test.weight;
            least = Math.min(least, test.pValue * total / weight);
        }
        return least;
    }

    Optional<T> strongest() {
        return tests.stream()
                .min(Comparator.comparingDouble(test -> test.pValue / test.weight))
                .map(Test::finding);
    }
}
