package dev.residua.core.score;

import dev.residua.core.model.Comparability;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Shocks;
import dev.residua.core.series.TimeSeries;

/**
 * Every threshold of the search for a model, with its reason or source. Prices and margins are in points of the {@link
 * Score}, which like AICC is twice a log-likelihood.
 */
public final class Policy {
    /** Kass and Raftery's (1995) scale of evidence starts to count at 2. */
    public static final double CLEAR = Comparability.CLEAR_DIFFERENCE;

    /** Strong evidence on that scale. It takes this to leave a default: the orders of the airline model, or plain shocks. */
    public static final double STRONG = 6;

    /** Very strong evidence on that scale, which a fit needs if it did not converge or has doubtful roots. */
    public static final double VERY_STRONG = 10;

    /** Twice that, for two changes that mostly made forecasts of withheld M3 values worse even on very strong evidence. */
    public static final double OVERWHELMING = 20;

    /** With this standard deviation in logs, the ends of a 95% interval differ by a factor of 50. */
    public static final double EXPLOSIVE_SPREAD = 1;

    /**
     * What a model without a difference must lead by. Estimates are biased away from a unit root, and a level wrongly taken
     * as fixed costs more in forecasts than a needless difference does.
     */
    public static final double FIXED_LEVEL = 4;

    /** The size, in standard deviations, of a wild value or a slump: about twice an outlier's critical value. */
    public static final double GROSS = 8;

    /** A slump takes several outliers side by side, within this many steps of the gross one. */
    public static final int SAME_EVENT = 3;

    /** A gain of under 1% is lost in the error of any comparison of forecasts that a user could make. */
    public static final double NEGLIGIBLE_GAIN = 0.01;

    /** Likewise for intervals that miss their coverage by under two points. */
    public static final double NEGLIGIBLE_COVERAGE_ERROR = 0.02;

    /** An interval that should be this many times as wide covers 90% in place of 95%. */
    public static final double NOTABLE_WIDENING = 1.2;

    /** A forecast that is off by this many standard errors has an error 12% larger, and its 95% interval covers 92%. */
    public static final double NOTABLE_SHIFT = 0.5;

    /** The least order of the autoregression that measures dependence spread over many lags, as in Hipel and McLeod (1994). */
    public static final int LONG_AUTOREGRESSION = 25;

    /** Zeros have no density on a transformed scale. Leaving out a larger share of them would bias a comparison. */
    public static final double MOST_ZERO_VALUES = 0.05;

    /** With a larger share of residuals that are zero, a variance near zero wins whatever the truth. */
    public static final double MOST_ZERO_RESIDUALS = 0.1;

    /** AR and MA roots that are nearer than this cancel, for series of the usual lengths. */
    public static final double CANCELLING_ROOTS = 0.1;

    /** An inverse root beyond this is on the unit circle, as far as an optimiser can tell. */
    public static final double ROOT_ON_CIRCLE = 0.99;

    /** An inverse root beyond this is worth trying as a difference more or less. The score then decides. */
    public static final double ROOT_NEAR_ONE = 0.9;

    /**
     * With an AR root this close to 1, a series strays over four times its typical step. The level shifts that a difference
     * hides are smaller than that, so no search for them can show that the level is fixed.
     */
    public static final double WANDERING_ROOT = 0.97;

    /** In a shorter series an outlier need not leave a large residual, and every search is quick anyway. */
    public static final int FEWEST_TO_SPARE_A_SEARCH = 80;

    /** A residual of over three standard deviations may be an outlier, which would take this much of its square as its price. */
    public static final double OUTLYING_SQUARE = 9;

    /** One such residual with this share of all the squares has bent the estimates. */
    public static final double BENDING_SHARE_OF_ONE = 0.15;

    /** So have several, if what they have beyond that price comes to this share. */
    public static final double BENDING_SHARE_OF_ALL = 0.3;

    /** An AR root that leaves this share after a whole season acts as a further difference. */
    public static final double LEFT_AFTER_A_SEASON = 0.7;

    /** In standard errors of the autocorrelation at the seasonal lag: too large for chance. */
    public static final double CLEAR_SEASONS = 3;

    /** TRAMO's limit. A higher order enters only where a check calls for it. */
    public static final int MOST_AR_TERMS = 3;

    /** Longer moving averages are rare, and their likelihood has several maxima. */
    public static final int MOST_MA_TERMS = 2;

    /** About a second's work, in the units of {@link ModelSpec#fitCost}. A search passes over costlier orders. */
    public static final double COSTLIEST_FIT = 2e7;

    /** Up to this cost, some 20,000 months of the airline model, a fit from several starts is quick enough to repeat. */
    public static final double QUICK_FIT = 1.5e6;

    /** Bounds the rounds of proposals for one model, should two checks undo each other's work. */
    public static final int MOST_PROPOSALS = 12;

    /** Bounds the steps of {@code improve}, each of which is a whole diagnosis. */
    public static final int MOST_IMPROVEMENTS = 20;

    /** Seeing what a remedy cures runs every failed check again, which takes seconds on a long series. */
    public static final int MOST_CURES_TRIED = 3;

    /** The share of a shortened series that is withheld to judge the shortening, as is usual for a test set. */
    public static final double WITHHELD_SHARE = 0.2;

    /** The MA coefficient of a smoothed mean of counts. The newest then weighs 0.1, as is usual for intermittent demand. */
    public static final double MEMORY_OF_COUNTS = -0.9;

    /** With fewer events in all, one large order in a month passes for an effect of the calendar. */
    public static final int FEWEST_EVENTS = 60;

    private Policy() {}

    /** Returns how many steps count as far ahead: 20 or two cycles, but no more than a year of days. */
    public static int longRange(TimeSeries series) {
        return Math.min(365, Math.max(20, 2 * series.period()));
    }

    /** Returns the price of an AR or MA term. It is BIC's, since the orders are picked among many. */
    public static double priceOfTerm(int n) {
        return Math.max(2, Math.log(n));
    }

    /**
     * Returns the price of an outlier: ln n for its size and 2 ln n for picking its date. That is about the square of the usual
     * critical value, so it matters little whether a marginal outlier is in or out.
     */
    public static double priceOfOutlier(int n) {
        return 3 * Math.log(n);
    }

    /**
     * Returns the price of a model's variance and tails. BIC would charge ln n a coefficient. GARCH's two are confined to a
     * small triangle, a break's date is found only roughly, and shrinking has already made the seasons pay, so their prices were
     * set by simulation, to tell the kinds apart about equally well.
     */
    public static double priceOfShocks(FittedModel model, int n) {
        double coefficient = Math.log(n);
        int ofTails = model.spec().shocks() == Shocks.T ? 1 : 0;
        int ofVariance = model.parameterCount() - model.freeCoefficientNames().size() - 1 - ofTails;
        double variance = switch (model.spec().variance().kind()) {
            case CONSTANT -> 0;
            case TREND -> coefficient;
            case GARCH -> 0.6 * coefficient;
            case BREAK -> 1 + 1.75 * coefficient * model.variance().dates().size();
            case SEASONAL -> 6 + 1.5 * ofVariance;
        };
        return variance + ofTails * coefficient;
    }
}
