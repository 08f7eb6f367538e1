package dev.residua.structure.regressors;

import dev.residua.core.model.Regressor;
import dev.residua.core.model.RegressorProvider;

/** Reads {@link Logarithm}. */
public final class LogarithmProvider implements RegressorProvider {
    @Override
    public String keyword() {
        return Logarithm.KEYWORD;
    }

    @Override
    public String description() {
        return "log[price]: the natural logarithm of the column price";
    }

    @Override
    public Regressor parse(String arguments) {
        return new Logarithm(Regressor.column(OfColumn.unescaped(arguments, "log[price]")));
    }
}
