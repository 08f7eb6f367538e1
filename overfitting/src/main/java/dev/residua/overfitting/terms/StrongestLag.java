package dev.residua.overfitting.terms;

import dev.residua.core.check.CheckContext;
import dev.residua.core.model.ArmaFactor;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The lag of the largest residual autocorrelation that neither the model nor a next term covers.
 *
 * @param ar the autoregressive term at that lag, a seasonal one at a multiple of the period
 * @param searched how many lags were looked at
 */
public record StrongestLag(Term ar, int searched) {
    private static final int MAX_SEARCHED_LAG = 60;

    public static Optional<StrongestLag> of(CheckContext context, List<Term> next) {
        int period = context.residuals().period();
        double[] r = context.autocorrelations(context.defaultLags());
        Set<Integer> covered = new HashSet<>();
        next.forEach(term -> covered.add(term.lag(period)));
        Terms.free(context.model().orElseThrow().spec()).forEach(term -> covered.add(term.lag(period)));
        int best = 0;
        int searched = 0;
        for (int lag = 1; lag < r.length; lag++) {
            if (!covered.contains(lag) && (lag <= MAX_SEARCHED_LAG || (period > 1 && lag % period == 0))) {
                searched++;
                best = best == 0 || Math.abs(r[lag]) > Math.abs(r[best]) ? lag : best;
            }
        }
        if (searched == 0) {
            return Optional.empty();
        }
        boolean seasonal = period > 1 && best % period == 0;
        Term ar = seasonal ? new Term(ArmaFactor.SAR, best / period) : new Term(ArmaFactor.AR, best);
        return Optional.of(new StrongestLag(ar, searched));
    }

    public Term ma() {
        return new Term(ar.factor().isSeasonal() ? ArmaFactor.SMA : ArmaFactor.MA, ar.order());
    }
}
