package dev.residua.heteroscedasticity;

import dev.residua.core.math.Tails;
import java.util.NavigableMap;

/** A smooth curve through three or more log-likelihoods, with its maximum and the likelihood interval around that. */
final class ProfileCurve {
    private static final int STEPS_BETWEEN_NODES = 32;

    final double[] powers;
    final double[] gains;
    final double best;
    final double maximum;
    /** The log-likelihood at the ends of the interval. */
    final double threshold;
    /** The interval is cut off at the first and the last power. */
    final double lower;

    final double upper;

    ProfileCurve(NavigableMap<Double, Double> nodes, double alpha) {
        double[] x = nodes.keySet().stream().mapToDouble(Double::doubleValue).toArray();
        double[] y = nodes.values().stream().mapToDouble(Double::doubleValue).toArray();
        int last = x.length - 1;
        powers = new double[last * STEPS_BETWEEN_NODES + 1];
        gains = new double[powers.length];
        int top = 0;
        for (int i = 0; i < powers.length; i++) {
            int node = Math.min(i / STEPS_BETWEEN_NODES, last - 1);
            double share = (double) i / STEPS_BETWEEN_NODES - node;
            powers[i] = x[node] + share * (x[node + 1] - x[node]);
            gains[i] = polynomial(x, y, Math.max(0, node - 1), Math.min(last, node + 2), powers[i]);
            top = gains[i] > gains[top] ? i : top;
        }
        best = powers[top];
        maximum = gains[top];
        threshold = maximum - Math.pow(Tails.normalQuantile(alpha / 2), 2) / 2;
        lower = crossing(top, -1);
        upper = crossing(top, 1);
    }

    /** Returns whether the interval reaches an end of the curve, and so may be wider. */
    boolean isOpen() {
        return lower == powers[0] || upper == powers[powers.length - 1];
    }

    private double crossing(int top, int direction) {
        int inside = top;
        for (int next = top + direction; next >= 0 && next < powers.length; next += direction) {
            if (gains[next] < threshold) {
                double share = (gains[inside] - threshold) / (gains[inside] - gains[next]);
                return powers[inside] + share * (powers[next] - powers[inside]);
            }
            inside = next;
        }
        return powers[inside];
    }

    /** Evaluates the polynomial through the nodes from {@code first} to {@code last}, by Neville's recursion. */
    private static double polynomial(double[] x, double[] y, int first, int last, double at) {
        if (first == last) {
            return y[first];
        }
        double share = (at - x[first]) / (x[last] - x[first]);
        return (1 - share) * polynomial(x, y, first, last - 1, at) + share * polynomial(x, y, first + 1, last, at);
    }
}
