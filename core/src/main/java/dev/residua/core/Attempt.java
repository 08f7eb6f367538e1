package dev.residua.core;

import java.util.concurrent.Callable;
import java.util.function.Function;

/** Calls a plugin's code so that nothing it throws, an {@link Error} or an undeclared exception included, ends the run. */
final class Attempt {
    private Attempt() {}

    /** Returns the result of the call, or what {@code recovery} makes of its failure. An interrupt still cancels. */
    static <T> T of(Callable<T> call, Function<Throwable, T> recovery) {
        try {
            return call.call();
        } catch (Throwable failure) {
            if (failure instanceof InterruptedException) {
                Thread.currentThread().interrupt();
            }
            Workers.checkNotInterrupted();
            return recovery.apply(failure);
        }
    }
}
