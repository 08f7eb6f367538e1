package dev.residua.core.task;

import java.util.concurrent.Callable;
import java.util.function.Function;

/** Calls a plugin's code so that nothing it throws, an {@link Error} or an undeclared exception included, ends the run. */
public final class Attempt {
    private Attempt() {}

    /** Returns the result of the call, or what {@code recovery} makes of its failure. An interrupt still cancels, and a lack of memory still ends the run. */
    public static <T> T of(Callable<T> call, Function<Throwable, T> recovery) {
        try {
            return call.call();
        } catch (Throwable failure) {
            if (failure instanceof InterruptedException) {
                Thread.currentThread().interrupt();
            }
            Threads.checkNotInterrupted();
            rethrowIfOutOfMemory(failure);
            return recovery.apply(failure);
        }
    }

    /** Whichever code happens to allocate next meets a full heap, so blaming it would make the results random. */
    private static void rethrowIfOutOfMemory(Throwable failure) {
        for (Throwable cause : Log.causes(failure)) {
            if (cause instanceof OutOfMemoryError exhausted) {
                throw exhausted;
            }
        }
    }
}
