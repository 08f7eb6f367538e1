package dev.residua.structure;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.Remedy;
import dev.residua.core.check.Stage;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.model.ArmaFactor;
import dev.residua.structure.scores.Delay;
import dev.residua.structure.scores.Linearised;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * A score test for a threshold autoregression: does the series behave differently once an earlier value has passed some level?
 *
 * <p>It tries delays of 1 to 3 steps, or up to the AR order if that is higher, and at most 6. The statistic is the largest
 * squared score at the best delay, studentised so that it holds under ARCH. The p-value allows for the search.
 *
 * @since 1.1
 */
public final class Threshold implements DiagnosticCheck {
    private static final CheckInfo INFO = Family.check("threshold", "Threshold non-linearity")
            .nullHypothesis("High and low values carry over to the next step in the same proportion.")
            .explanation("A linear model treats highs and lows alike. If one kind lingers and the other passes"
                    + " quickly, as with unemployment or animal populations, the residuals bend when they are drawn"
                    + " against an earlier value. A transform may straighten that; otherwise the series needs a"
                    + " threshold model.")
            .citation("Tong (1990); Hansen (1996)")
            .weight(1)
            .build();

    private static final int FEWEST_DELAYS = 3;
    private static final int MOST_DELAYS = 6;

    /** Creates the check. */
    public Threshold() {}

    /** Returns the check. It has no options. */
    public static Threshold withDefaults() {
        return new Threshold();
    }

    @Override
    public CheckInfo info() {
        return INFO;
    }

    @Override
    public double discrepancy(CheckContext context) {
        List<Delay> delays = delays(context);
        return delays.stream()
                .mapToDouble(delay -> evidence(delay, delays.size()))
                .max()
                .orElse(Double.NaN);
    }

    @Override
    public CheckResult evaluate(CheckContext context) {
        List<Delay> delays = delays(context);
        if (delays.isEmpty()) {
            return Family.nothingLeft();
        }
        Delay best = Collections.max(delays, Comparator.comparingDouble(delay -> evidence(delay, delays.size())));
        double price = price(best, delays.size());
        String finding = best.finding();
        return CheckResult.builder(finding + ", with z = " + Numbers.fixed(Math.sqrt(best.statistic()), 1) + ".")
                .statistic(best.statistic())
                .pValue(Math.min(1, price * best.pValue()))
                .value("delay", best.steps())
                .chart(best.chart())
                .remedy(Remedy.of(
                                "nonlinearity",
                                Stage.DYNAMICS,
                                finding + ". Unless a transform evens that out, this needs a threshold autoregression"
                                        + " (SETAR) with a delay of " + best.steps() + ", which Residua does not fit.")
                        .withGain(best.gain(), 1, best.steps() == 1 ? 1 : (int) price))
                .build();
    }

    private static List<Delay> delays(CheckContext context) {
        int order = Family.spec(context).map(spec -> spec.order(ArmaFactor.AR)).orElse(0);
        return Delay.upTo(Math.min(MOST_DELAYS, Math.max(FEWEST_DELAYS, order)), Linearised.of(context));
    }

    /** Far out, 2 ln k more in a squared score makes it about k times rarer. */
    private static double evidence(Delay delay, int delays) {
        return delay.statistic() - 2 * Math.log(price(delay, delays));
    }

    /** Returns by how much a delay's p-value is multiplied. The first is the usual one, and has two thirds of α. */
    private static double price(Delay delay, int delays) {
        return delay.steps() == 1 ? 1.5 : 3 * (delays - 1);
    }
}
