package dev.residua.structure.regressors;

import dev.residua.core.model.Regressor;
import dev.residua.core.model.RegressorProvider;
import java.util.List;

/** Lists the transfer function that {@code regressor-lags} advises. Core reads it. */
public final class TransferProvider implements RegressorProvider {
    @Override
    public String keyword() {
        return "transfer";
    }

    @Override
    public String description() {
        return "transfer[gas:3..5]: the column gas, or an event like TC2001-09, at lags 3 to 5 and then decaying";
    }

    @Override
    public Regressor parse(String arguments) {
        return Regressor.parse(keyword() + "[" + arguments + "]", List.of());
    }
}
