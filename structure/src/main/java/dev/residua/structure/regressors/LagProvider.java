package dev.residua.structure.regressors;

import dev.residua.core.model.Regressor;
import dev.residua.core.model.RegressorProvider;
import java.util.List;

/** Lists the regressor that {@code regressor-lags} advises. Core reads it. */
public final class LagProvider implements RegressorProvider {
    @Override
    public String keyword() {
        return "lag";
    }

    @Override
    public String description() {
        return "lag[price:2]: the column price as it was 2 steps before";
    }

    @Override
    public Regressor parse(String arguments) {
        return Regressor.parse(keyword() + "[" + arguments + "]", List.of());
    }
}
