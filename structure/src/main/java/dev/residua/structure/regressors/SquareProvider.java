package dev.residua.structure.regressors;

import dev.residua.core.model.Regressor;
import dev.residua.core.model.RegressorProvider;

/** Reads {@link Square}. */
public final class SquareProvider implements RegressorProvider {
    @Override
    public String keyword() {
        return Square.KEYWORD;
    }

    @Override
    public String description() {
        return "square[price]: the square of the column price, for an effect that curves";
    }

    @Override
    public Regressor parse(String arguments) {
        return new Square(Regressor.column(OfColumn.unescaped(arguments, "square[price]")));
    }
}
