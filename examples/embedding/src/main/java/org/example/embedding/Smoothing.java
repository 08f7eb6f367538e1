package org.example.embedding;

import java.util.Arrays;
import java.util.Comparator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** The host's own model: simple exponential smoothing, which starts at the first value. Residua knows nothing of it. */
record Smoothing(double start, double weight, double[] errors) {
    /** Takes the weight, in steps of 0.02, with the least squared one-step errors. */
    static Smoothing fit(double[] values) {
        return IntStream.rangeClosed(0, 50)
                .mapToObj(step -> filter(values, step / 50.0))
                .min(Comparator.comparingDouble(Smoothing::variance))
                .orElseThrow();
    }

    private static Smoothing filter(double[] values, double weight) {
        double[] errors = new double[values.length - 1];
        double level = values[0];
        for (int t = 1; t < values.length; t++) {
            errors[t - 1] = values[t] - level;
            level += weight * errors[t - 1];
        }
        return new Smoothing(values[0], weight, errors);
    }

    double variance() {
        double sum = 0;
        for (double error : errors) {
            sum += error * error;
        }
        return sum / errors.length;
    }

    double[] simulate(RandomGenerator random) {
        double deviation = Math.sqrt(variance());
        double[] values = new double[errors.length + 1];
        Arrays.fill(values, start);
        double level = start;
        for (int t = 1; t < values.length; t++) {
            double shock = deviation * random.nextGaussian();
            values[t] = level + shock;
            level += weight * shock;
        }
        return values;
    }
}
