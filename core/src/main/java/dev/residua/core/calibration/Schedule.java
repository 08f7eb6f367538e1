package dev.residua.core.calibration;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.Role;

/** How many replicates a calibration may draw, and when it may stop. It never looks at the machine or the clock. */
final class Schedule {
    private static final int FULL_REPLICATES = 999;
    private static final int FEWER_REPLICATES = 199;
    private static final int MAX_DEFAULT_REPLICATES = 19_999;
    private static final int MAX_LENGTH_FOR_FULL = 1000;
    private static final int MAX_LENGTH = 5000;
    private static final double MAX_WORK_FOR_FULL = 3e5;
    private static final double MAX_WORK = 3e6;
    private static final int FEWEST_ROWS = 100;

    /** The first stage has at least this many rows beyond α. */
    private static final int FIRST_TAIL = 5;

    /** In Monte Carlo standard errors. */
    private static final double CLEAR_MARGIN = 1.75;

    /** Few replicates understate evidence far out in a tail, so calling a model adequate early needs more room. */
    private static final double MARGIN_FOR_ADEQUATE = 2.25;

    private final Settings settings;
    private final int planned;

    Schedule(Settings settings, CheckContext context) {
        this.settings = settings;
        planned = settings.replicates().orElseGet(() -> bySize(context, settings.alpha()));
    }

    int planned() {
        return planned;
    }

    /** Each stage adds half as many again, up to the next count at which 5% of the rows is a whole number. */
    int endOfStage(int drawn) {
        if (settings.replicates().isPresent()) {
            return planned;
        }
        double rows = Math.max(1.5 * (drawn + 1), Math.max(FEWEST_ROWS, FIRST_TAIL / settings.alpha()));
        return (int) Math.min(planned, 20 * Math.ceil(rows / 20) - 1);
    }

    /** After Besag and Clifford: more replicates are drawn only while they could change the verdict's level. */
    boolean isSettled(MinP minP, double alpha, int drawn) {
        // The fewer are left, the less they can move the evidence.
        double room = Math.sqrt(1 - (double) drawn / planned);
        double clear = CLEAR_MARGIN * room;
        double dependence = minP.margin(Role.DEPENDENCE, alpha);
        double assumptions = minP.margin(Role.ASSUMPTION, alpha);
        return dependence > clear
                || (dependence < -clear && assumptions > clear)
                || Math.max(dependence, assumptions) < -MARGIN_FOR_ADEQUATE * room;
    }

    private static int bySize(CheckContext context, double alpha) {
        int length = context.residuals().asSeries().length();
        double work = context.model()
                .map(model -> model.spec().fitCost(model.series()))
                .orElse(0.0);
        if (length > MAX_LENGTH || work > MAX_WORK) {
            return 0;
        }
        int usual = length <= MAX_LENGTH_FOR_FULL && work <= MAX_WORK_FOR_FULL ? FULL_REPLICATES : FEWER_REPLICATES;
        return (int) Math.min(MAX_DEFAULT_REPLICATES, Math.max(usual, Math.round(10 / alpha) - 1));
    }
}
