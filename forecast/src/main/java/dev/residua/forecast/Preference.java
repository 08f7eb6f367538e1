package dev.residua.forecast;

import java.util.List;

/**
 * Which of two models a forecast history prefers, read as the U.S. Census Bureau (2019, RegARIMA Model Diagnostics) reads
 * its chart: recent errors count more than old ones, the seasonal lead more than one step, and a lead that is inconclusive
 * leaves the choice to the other.
 *
 * @param direction negative for the first model, positive for the second, and zero or not a number for neither
 * @param isClear whether a lead is conclusive, and none is so for the other model
 * @param reason which lead decided, as the end of a sentence
 */
record Preference(double direction, boolean isClear, String reason) {
    private static final double ALPHA = 0.05;
    private static final double SEASONAL_WEIGHT = 2;

    /** Takes the differences by rising lead. */
    static Preference of(List<SquaredErrorDifference> differences) {
        List<SquaredErrorDifference> recent = differences.stream()
                .map(SquaredErrorDifference::favouringRecent)
                .toList();
        List<SquaredErrorDifference> conclusive =
                recent.stream().filter(each -> each.pValue().orElse(1) <= ALPHA).toList();
        if (conclusive.isEmpty()) {
            double direction = recent.stream()
                    .mapToDouble(each -> (each.lead() > 1 ? SEASONAL_WEIGHT : 1) * logRatio(each))
                    .sum();
            return new Preference(
                    direction,
                    false,
                    recent.size() == 1
                            ? "the errors differ by no more than chance allows."
                            : "the difference is not clear either one step or one seasonal cycle ahead, so both"
                                    + " horizons count, the longer one twice as much.");
        }
        SquaredErrorDifference longest = conclusive.get(conclusive.size() - 1);
        boolean agree = conclusive.stream().allMatch(each -> logRatio(each) < 0 == logRatio(longest) < 0);
        String ahead = History.leadName(longest.lead());
        if (!agree) {
            return new Preference(
                    logRatio(longest),
                    false,
                    "the two horizons favour different models, so the errors " + ahead + " decide.");
        }
        return new Preference(
                logRatio(longest),
                true,
                conclusive.size() == 1
                        ? "the errors " + ahead + " differ clearly."
                        : "the errors differ clearly at both horizons.");
    }

    private static double logRatio(SquaredErrorDifference difference) {
        return Math.log(difference.firstRmse() / difference.secondRmse());
    }
}
