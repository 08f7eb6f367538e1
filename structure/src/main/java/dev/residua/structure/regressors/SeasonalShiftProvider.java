package dev.residua.structure.regressors;

import dev.residua.core.model.Regressor;
import dev.residua.core.model.RegressorProvider;

/** Reads {@link SeasonalShift}. */
public final class SeasonalShiftProvider implements RegressorProvider {
    @Override
    public String keyword() {
        return SeasonalShift.KEYWORD;
    }

    @Override
    public String description() {
        return "seasonal-shift[2008-09]: a change in the seasonal pattern, from that date on";
    }

    @Override
    public Regressor parse(String arguments) {
        return new SeasonalShift(arguments);
    }
}
