package dev.residua.core;

/**
 * Told how far a calibration has come, from any of its threads but by one at a time.
 *
 * @since 1.0
 */
@FunctionalInterface
public interface ProgressListener {
    /** Reports that {@code done} of at most {@code planned} replicates are finished. A clear case stops early. */
    void onProgress(int done, int planned);
}
