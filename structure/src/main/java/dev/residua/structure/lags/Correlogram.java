package dev.residua.structure.lags;

import dev.residua.core.check.CheckContext;
import dev.residua.core.math.LeastSquares;
import dev.residua.core.math.Polynomials;
import dev.residua.core.math.Tails;
import dev.residua.core.series.TimeSeries;
import dev.residua.structure.scores.Linearised;
import dev.residua.structure.scores.Remainder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The residuals against the surprises in one column, at each lead and lag. As those are white, a correlation has a variance of
 * about 1/n even if the residuals are not.
 */
public final class Correlogram {
    /** Bounds the work of a replicate. */
    private static final int LONGEST_LAG = 200;

    private static final int LONGEST_LEAD = 12;

    // How the chance of a false alarm is shared. Among the lags and among the leads, a share falls as 1 over the
    // distance.
    private static final double FOR_LAGS = 0.7;
    private static final double FOR_LEADS = 0.15;
    private static final double FOR_SLOW_DECAY = 0.15;

    /** An effect that fades at about this rate is too thinly spread for any one lag to show it. */
    private static final double SLOW_DECAY = 0.8;

    private final CheckContext context;
    private final Linearised model;
    private final String column;
    private final double[] surprises;
    private final int lags;
    private final int leads;

    public Correlogram(CheckContext context, String column) {
        this.context = context;
        this.column = column;
        model = Linearised.of(context);
        TimeSeries series = model.series();
        double[] given = series.covariate(column).orElseThrow();
        double[] values = new double[series.length()];
        Arrays.setAll(values, t -> t < given.length ? given[t] : Double.NaN);
        surprises = Prewhitening.of(values, series.period());
        // Box and Jenkins go up to n/4. Far from the few events of a dummy column, any outlier would pass for an
        // effect.
        lags = (int) Math.min(Math.min(LONGEST_LAG, context.n() / 4), Math.round(events()) + 1);
        leads = Math.min(LONGEST_LEAD, lags);
    }

    /** Returns how many equal surprises would be as evenly spread as these: n/3 if they are normal, and 1 for a pulse. */
    private double events() {
        double fourth = Arrays.stream(surprises).map(z -> z * z * z * z).sum();
        return fourth > 0 ? Math.pow(LeastSquares.dot(surprises, surprises), 2) / fourth : 0;
    }

    public String column() {
        return column;
    }

    /** Returns the steps that are tried, of which a negative one is a lead. */
    public int[] steps() {
        return IntStream.rangeClosed(-leads, lags).toArray();
    }

    /** Returns the correlation of the residuals with the surprises so many steps before them. */
    public double correlation(int steps) {
        double[] residuals = context.standardized();
        double mean = Arrays.stream(surprises).average().orElseThrow();
        double[] centred = Arrays.stream(surprises).map(z -> z - mean).toArray();
        double scale = Math.sqrt(LeastSquares.dot(residuals, residuals)
                * LeastSquares.dot(centred, centred)
                * residuals.length
                / centred.length);
        return scale > 0 ? LeastSquares.dot(residuals, shifted(centred, steps)) / scale : 0;
    }

    /** Returns the test with the smallest p-value, once each has paid for its share of the search. */
    public Link strongest(boolean withLeads) {
        List<Link> links = new ArrayList<>();
        double ofLags = 1 + harmonicSum(lags);
        double ofLeads = harmonicSum(leads);
        for (int steps = withLeads ? -leads : 0; steps <= lags; steps++) {
            double share = steps < 0 ? FOR_LEADS / ofLeads : FOR_LAGS / ofLags;
            links.add(test(shifted(surprises, steps), steps, false, 1, share / Math.max(1, Math.abs(steps))));
        }
        double[] faded = Polynomials.applyInverse(new double[] {1, -SLOW_DECAY}, surprises);
        links.add(test(shifted(faded, 1), 1, true, inflationOfFaded(), FOR_SLOW_DECAY));
        return links.stream().min(Link.STRONGEST_FIRST).orElseThrow();
    }

    /** The faded surprises are not white, so Bartlett's formula applies where the residuals are not either. */
    private double inflationOfFaded() {
        double[] correlations = context.autocorrelations(context.defaultLags());
        double inflation = 1;
        for (int lag = 1; lag <= context.defaultLags(); lag++) {
            inflation += 2 * correlations[lag] * Math.pow(SLOW_DECAY, lag);
        }
        return Math.max(1, inflation);
    }

    private Link test(double[] trial, int steps, boolean isFaded, double inflation, double share) {
        Remainder remainder = model.remainder();
        double f = remainder.fisher(trial) / inflation;
        double t = Math.copySign(Math.sqrt(f), LeastSquares.dot(trial, remainder.values()));
        return new Link(
                this, steps, isFaded, t, remainder.gain(f), share, Tails.fisher(f, 1, remainder.freedom()) / share);
    }

    private double[] shifted(double[] values, int steps) {
        int[] indices = model.indices();
        double[] shifted = new double[indices.length];
        for (int i = 0; i < shifted.length; i++) {
            int t = indices[i] - steps;
            shifted[i] = t >= 0 && t < values.length ? values[t] : 0;
        }
        return shifted;
    }

    private static double harmonicSum(int count) {
        return IntStream.rangeClosed(1, count).mapToDouble(k -> 1.0 / k).sum();
    }

    /**
     * One test of the residuals against a column.
     *
     * @param isFaded whether it is of all the surprises from that step back, with weights that fade
     * @param gain the rise in log-likelihood that goes with t
     * @param share its share of the chance of a false alarm, by which its p-value was divided
     */
    public record Link(
            Correlogram source, int steps, boolean isFaded, double t, double gain, double share, double pValue) {
        /** A p-value can underflow to zero. */
        public static final Comparator<Link> STRONGEST_FIRST =
                Comparator.comparingDouble(Link::pValue).thenComparingDouble(link -> -Math.abs(link.t()));
    }
}
