package dev.residua.core.shocks;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the one or two dates at which the variance most likely changes. */
public final class BreakSearch {
    public static final int SHORTEST_STRETCH = 8;

    /** Pairs of dates are tried on a grid of at most so many, and then refined. */
    private static final int GRID = 60;

    private final int[] indices;
    private final double[] sums;
    private final int shortest;

    private BreakSearch(double[] squares) {
        indices = IntStream.range(0, squares.length)
                .filter(t -> !Double.isNaN(squares[t]))
                .toArray();
        sums = new double[indices.length + 1];
        for (int i = 0; i < indices.length; i++) {
            sums[i + 1] = sums[i] + squares[indices[i]];
        }
        shortest = Math.max(SHORTEST_STRETCH, indices.length / 10);
    }

    /** Returns the first index of each new stretch. A second break must gain the ln n that its size and date cost. */
    public static List<Integer> in(double[] squares) {
        BreakSearch search = new BreakSearch(squares);
        int n = search.indices.length;
        if (n < 2 * search.shortest) {
            return List.of();
        }
        int single = search.bestBetween(0, n);
        int[] pair = search.bestPair();
        boolean two =
                pair.length > 0 && search.cost(0, single) + search.cost(single, n) - search.cost(pair) > Math.log(n);
        return Arrays.stream(two ? pair : new int[] {single})
                .mapToObj(i -> search.indices[i])
                .toList();
    }

    private int[] bestPair() {
        int n = indices.length;
        int stride = 1 + n / GRID;
        int[] best = {};
        double least = Double.POSITIVE_INFINITY;
        double[] lastCosts = new double[GRID];
        for (int i = 0; 2 * shortest + i * stride <= n - shortest; i++) {
            lastCosts[i] = cost(2 * shortest + i * stride, n);
        }
        for (int first = shortest; first <= n - 2 * shortest; first += stride) {
            double firstCost = cost(0, first);
            int i = (first - shortest) / stride;
            for (int second = first + shortest; second <= n - shortest; second += stride) {
                double cost = firstCost + cost(first, second) + lastCosts[i++];
                if (cost < least) {
                    least = cost;
                    best = new int[] {first, second};
                }
            }
        }
        if (best.length > 0) {
            best[0] = bestBetween(0, best[1]);
            best[1] = bestBetween(best[0], n);
        }
        return best;
    }

    private int bestBetween(int from, int to) {
        int best = from + shortest;
        double least = Double.POSITIVE_INFINITY;
        for (int split = from + shortest; split <= to - shortest; split++) {
            double cost = cost(from, split) + cost(split, to);
            if (cost < least) {
                least = cost;
                best = split;
            }
        }
        return best;
    }

    private double cost(int[] pair) {
        return cost(0, pair[0]) + cost(pair[0], pair[1]) + cost(pair[1], indices.length);
    }

    /** Returns the negative log-likelihood of a stretch with a variance of its own, up to a constant. */
    private double cost(int from, int to) {
        return (to - from) * Math.log((sums[to] - sums[from]) / (to - from)) / 2;
    }
}
