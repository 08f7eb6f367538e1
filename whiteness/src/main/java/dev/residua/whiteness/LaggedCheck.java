package dev.residua.whiteness;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.OptionValue;
import java.util.Arrays;

/** A check over lags 1 to L, where L is the option {@code lags} or else the context's default. */
abstract class LaggedCheck implements DiagnosticCheck {
    static final String LAGS = "lags";
    static final String LAST_LAG = "The last lag; by default two seasonal cycles or 10, and fewer for a short series.";

    private static final int MAX_LAGS = 5000;
    private static final int AUTOMATIC = 0;

    private final int requested;

    LaggedCheck() {
        requested = AUTOMATIC;
    }

    LaggedCheck(int lags) {
        if (lags < 1 || lags > MAX_LAGS) {
            throw OptionValue.of(LAGS, Integer.toString(lags)).invalid("from 1 to " + MAX_LAGS);
        }
        requested = lags;
    }

    abstract DiagnosticCheck withLags(int lags);

    abstract CheckResult evaluateUpTo(int lags, CheckContext context);

    abstract double discrepancyUpTo(int lags, CheckContext context);

    @Override
    public DiagnosticCheck withOption(OptionValue option) {
        if (!option.name().equals(LAGS)) {
            throw option.unknown();
        }
        return withLags(option.asInt());
    }

    @Override
    public CheckResult evaluate(CheckContext context) {
        int lags = lags(context);
        if (lags >= context.n()) {
            return CheckResult.skipped("Needs more residuals than its " + lags + " lags, and has " + context.n() + ".");
        }
        if (Arrays.stream(context.pairs(lags), 1, lags + 1).allMatch(pairs -> pairs == 0)) {
            return CheckResult.skipped("Gaps leave no pair of residuals up to lag " + lags + ".");
        }
        return evaluateUpTo(lags, context);
    }

    @Override
    public double discrepancy(CheckContext context) {
        int lags = lags(context);
        return lags < context.n() ? discrepancyUpTo(lags, context) : Double.NaN;
    }

    private int lags(CheckContext context) {
        return requested == AUTOMATIC ? context.defaultLags() : requested;
    }
}
