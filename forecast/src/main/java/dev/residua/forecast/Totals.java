package dev.residua.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Adds forecasts up. Errors at different steps depend on one another and may be far from normal, so a sum's distribution is
 * read from simulated paths. A sum of one step needs none, and is that step's own forecast.
 */
final class Totals {
    /** Puts a 95% limit within about 1% of its distance from the point. */
    private static final int MOST_PATHS = 20_000;

    private static final int FEWEST_PATHS = 2000;

    /** Drawing a path takes a pass over the series and the horizon, and this many values take a second or two. */
    private static final double MOST_VALUES_PASSED = 1e8;

    private static final int MOST_SUMS_KEPT = 5_000_000;
    private static final int MOST_VALUES_AT_ONCE = 1_000_000;

    /** A simulated median that lies within so many standard errors of the summed forecasts differs only by chance. */
    private static final double CHANCE = 4;

    private Totals() {}

    /** Returns a total for each bracket that has a step to forecast. With {@code means}, the sheet's points are means. */
    static List<Total> of(ForecastSheet sheet, List<Bracket> brackets, boolean means, long seed) {
        List<Bracket> open =
                brackets.stream().filter(each -> each.forecastSteps() > 0).toList();
        List<Bracket> drawn =
                open.stream().filter(each -> needsPaths(sheet, each)).toList();
        double[][] sums = drawn.isEmpty() ? new double[0][] : sortedSums(sheet, drawn, seed);
        int next = 0;
        Total[] totals = new Total[open.size()];
        for (int i = 0; i < totals.length; i++) {
            Bracket bracket = open.get(i);
            totals[i] = needsPaths(sheet, bracket)
                    ? simulated(sheet, bracket, sums[next++], means)
                    : ofOneStep(sheet, bracket);
        }
        return List.of(totals);
    }

    private static boolean needsPaths(ForecastSheet sheet, Bracket bracket) {
        return bracket.forecastSteps() > 1 || Double.isNaN(sheet.limit().at(bracket.firstStep(), 0.95));
    }

    static double sumOfPoints(ForecastSheet sheet, Bracket bracket) {
        return IntStream.rangeClosed(bracket.firstStep(), bracket.lastStep())
                .mapToDouble(sheet.point())
                .sum();
    }

    private static Total ofOneStep(ForecastSheet sheet, Bracket bracket) {
        return new Total(
                bracket, sumOfPoints(sheet, bracket), coverage -> sheet.limit().at(bracket.firstStep(), coverage));
    }

    private static Total simulated(ForecastSheet sheet, Bracket bracket, double[] sorted, boolean means) {
        double summed = sumOfPoints(sheet, bracket);
        double margin = CHANCE * 0.5 / Math.sqrt(sorted.length);
        boolean addsUp =
                means || (quantile(sorted, 0.5 - margin) <= summed && summed <= quantile(sorted, 0.5 + margin));
        return new Total(
                bracket, addsUp ? summed : quantile(sorted, 0.5), coverage -> quantile(sorted, (1 + coverage) / 2));
    }

    /** Takes a value that was drawn, so that sums of whole numbers get whole limits. */
    private static double quantile(double[] sorted, double probability) {
        return sorted[(int) Math.min(sorted.length - 1, probability * sorted.length)];
    }

    private static double[][] sortedSums(ForecastSheet sheet, List<Bracket> brackets, long seed) {
        int affordable =
                (int) Math.max(FEWEST_PATHS, MOST_VALUES_PASSED / (sheet.past().length() + sheet.horizon()));
        int count = Math.min(MOST_PATHS, Math.min(affordable, MOST_SUMS_KEPT / brackets.size()));
        double[][] sums = new double[brackets.size()][count];
        SplittableRandom seeds = new SplittableRandom(seed);
        int done = 0;
        while (done < count) {
            int atOnce = Math.min(count - done, MOST_VALUES_AT_ONCE / sheet.horizon());
            for (double[] path : sheet.futures().draw(atOnce, seeds.nextLong())) {
                for (int i = 0; i < sums.length; i++) {
                    sums[i][done] = brackets.get(i).sumOf(path);
                }
                done++;
            }
        }
        Arrays.stream(sums).forEach(Arrays::sort);
        return sums;
    }
}
