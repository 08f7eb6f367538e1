package dev.residua.core;

import dev.residua.core.check.CheckInfo;

/**
 * Told how far a diagnosis has come, from any of its threads.
 *
 * @since 1.0
 */
@FunctionalInterface
public interface ProgressListener {
    /**
     * Reports that {@code done} of at most {@code planned} replicates are finished. A clear case stops early. A
     * diagnosis makes one such call at a time.
     */
    void onProgress(int done, int planned);

    /**
     * Reports that the calling thread starts to run a check, on the data or on a replicate. Several threads may call
     * at once, thousands of times in a diagnosis, so this must be thread-safe and quick.
     *
     * @since 1.1
     */
    default void onCheckStart(CheckInfo check) {}

    /**
     * Reports that the check which the calling thread last started has returned or failed.
     *
     * @since 1.1
     */
    default void onCheckEnd(CheckInfo check) {}
}
