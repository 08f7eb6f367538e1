package dev.residua.calendar.holidays;

import dev.residua.calendar.regressors.DatedEffect;
import java.util.Optional;

/**
 * A regressor of one column that may be added.
 *
 * @param peak its window, if that may still be adjusted
 * @param family the search that it came from
 */
record Offer(DatedEffect effect, Optional<Peak> peak, Family family) {
    static Offer of(DatedEffect effect, Family family) {
        return new Offer(effect, Optional.empty(), family);
    }

    static Offer of(Peak peak, Family family) {
        return new Offer(peak.effect(), Optional.of(peak), family);
    }

    /** A search, and how many rules it tries. */
    record Family(String name, int size) {}
}
