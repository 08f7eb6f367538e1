package dev.residua.testkit;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.InputLevel;
import java.util.function.DoubleFunction;

/** Named input for the contract, which can be built afresh in any unit of measurement. */
record Sample(String name, InputLevel level, DoubleFunction<CheckContext> inUnit) {
    CheckContext context() {
        return inUnit.apply(1);
    }

    @Override
    public String toString() {
        return name;
    }
}
