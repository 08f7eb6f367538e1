package dev.residua.core.model;

import dev.residua.core.ResiduaException;

/**
 * The service through which a plugin adds a kind of {@link Regressor}. It reads the names {@code keyword[arguments]},
 * wherever a model is written as text.
 *
 * <p>An implementation needs a public constructor without arguments, and a {@code provides} line or an entry in {@code
 * META-INF/services}. It must be immutable. It is made at every start, so it should load nothing costly before {@link
 * #parse} is called. Methods that later releases add will have defaults.
 *
 * @since 1.1
 */
public interface RegressorProvider {
    /** Returns the word before the brackets: lower-case words joined by hyphens, unique among all providers. */
    String keyword();

    /** Returns an example and its meaning in one line, such as {@code paydays[2024-01-05]: the fortnightly paydays}. */
    String description();

    /**
     * Returns the regressor for the text between the brackets. For those of its own name, it must give an equal one.
     *
     * @throws ResiduaException if the text means nothing, with a message that says how to write it
     */
    Regressor parse(String arguments);
}
