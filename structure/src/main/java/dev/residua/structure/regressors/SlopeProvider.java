package dev.residua.structure.regressors;

import dev.residua.core.model.Regressor;
import dev.residua.core.model.RegressorProvider;

/** Reads {@link Slope}. */
public final class SlopeProvider implements RegressorProvider {
    @Override
    public String keyword() {
        return Slope.KEYWORD;
    }

    @Override
    public String description() {
        return "slope[2008-09]: a change in the slope of the trend, from that date on";
    }

    @Override
    public Regressor parse(String arguments) {
        return new Slope(arguments);
    }
}
