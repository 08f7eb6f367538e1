package dev.residua.io;

import dev.residua.core.ResiduaException;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.RegressorProvider;
import dev.residua.io.formats.TextDecoder;
import dev.residua.io.saved.Fields;
import dev.residua.io.saved.FieldsJson;
import dev.residua.io.saved.StoredModel;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Saved models, one for each name of a series. Immutable and safe to share between threads.
 *
 * <pre>{@code
 * ModelFile.of(model).write(path);
 * Forecast next = ModelFile.read(path).model().applyTo(longerSeries).forecast(12);
 * }</pre>
 *
 * <p>The file is JSON, which the resource {@code model.schema.json} beside this class describes. It holds the data that
 * each model was fitted to. Every later release reads it.
 *
 * @since 1.1
 */
public final class ModelFile {
    private final Map<String, Fields> models;
    private final @Nullable List<RegressorProvider> providers;

    private ModelFile(Map<String, Fields> models, @Nullable List<RegressorProvider> providers) {
        this.models = models;
        this.providers = providers;
    }

    /**
     * Saves models under the names of their series.
     *
     * @throws ResiduaException if two have the same name
     */
    public static ModelFile of(FittedModel... models) {
        return of(Arrays.stream(models).map(StoredModel::write).toList());
    }

    private static ModelFile of(List<Fields> stored) {
        Map<String, Fields> byName = new LinkedHashMap<>();
        for (Fields fields : stored) {
            String name = StoredModel.name(fields);
            if (byName.put(name, fields) != null) {
                throw new ResiduaException("there are two models for the series '" + name + "'");
            }
        }
        return new ModelFile(byName, null);
    }

    /** Joins files. Of two models for one series, the later takes the place of the earlier. */
    public static ModelFile join(Collection<ModelFile> files) {
        Map<String, Fields> all = new LinkedHashMap<>();
        files.forEach(file -> all.putAll(file.models));
        return new ModelFile(all, null);
    }

    /**
     * Reads a file. A fault within one model shows only when that model is asked for.
     *
     * @throws IOException if the file cannot be read
     * @throws ResiduaException if it holds anything but models, or one of a newer format
     */
    public static ModelFile read(Path path) throws IOException {
        try (InputStream bytes = Files.newInputStream(path);
                Reader text = TextDecoder.of(bytes)) {
            return read(text);
        } catch (ResiduaException e) {
            throw new ResiduaException("cannot load " + path + ": " + e.getMessage(), e);
        }
    }

    /** As {@link #read(Path)}, from the text that {@link #toJson()} gives. */
    public static ModelFile parse(String json) {
        try {
            return read(new StringReader(json));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (ResiduaException e) {
            throw new ResiduaException("cannot load the text: " + e.getMessage(), e);
        }
    }

    private static ModelFile read(Reader text) throws IOException {
        List<Fields> stored = FieldsJson.read(text);
        if (stored.isEmpty()) {
            throw new ResiduaException("it is empty");
        }
        return of(stored);
    }

    /** Reads plugins' regressors with these providers, in place of those that Residua's own class loader sees. */
    public ModelFile withProviders(List<RegressorProvider> providers) {
        return new ModelFile(models, List.copyOf(providers));
    }

    /** Returns only the models whose series' names pass a test. */
    public ModelFile keeping(Predicate<String> name) {
        Map<String, Fields> kept = new LinkedHashMap<>(models);
        kept.keySet().removeIf(name.negate());
        return new ModelFile(kept, providers);
    }

    /** Returns the names of the series, in the order of the file. */
    public Set<String> names() {
        return Collections.unmodifiableSet(models.keySet());
    }

    /**
     * Returns the specification of a series' model.
     *
     * @throws ResiduaException if there is none, or it cannot be read
     */
    public ModelSpec spec(String name) {
        Fields fields = stored(name);
        return reading(
                name,
                () -> providers == null
                        ? ModelSpec.parse(StoredModel.notation(fields))
                        : ModelSpec.parse(StoredModel.notation(fields), providers));
    }

    /**
     * Returns a series' model as it was saved, on the data that it was fitted to. See {@link FittedModel#applyTo}.
     *
     * @throws ResiduaException if there is none, or it cannot be read
     */
    public FittedModel model(String name) {
        ModelSpec spec = spec(name);
        return reading(name, () -> StoredModel.read(stored(name), spec));
    }

    /**
     * Returns the file's one model.
     *
     * @throws ResiduaException unless there is just one, and it can be read
     */
    public FittedModel model() {
        if (models.size() != 1) {
            throw new ResiduaException("there are " + models.size() + " saved models, so name the series");
        }
        return model(names().iterator().next());
    }

    /** Returns the text of the file: one model indented, or several with a line each. */
    public String toJson() {
        StringWriter text = new StringWriter();
        try {
            FieldsJson.write(models.values(), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /**
     * Writes the file under another name and renames it, so that a failure leaves the old one whole.
     *
     * @throws IOException if it cannot be written
     */
    public void write(Path path) throws IOException {
        boolean exists = Files.exists(path);
        Path target = exists ? path.toRealPath() : path.toAbsolutePath();
        if (exists && !Files.isRegularFile(target)) {
            throw new IOException(path + " is not a regular file");
        }
        Path draft = target.resolveSibling(".residua-" + UUID.randomUUID() + ".tmp");
        try {
            try (Writer out = Files.newBufferedWriter(draft, StandardOpenOption.CREATE_NEW)) {
                if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
                }
                FieldsJson.write(models.values(), out);
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private Fields stored(String name) {
        Fields fields = models.get(name);
        if (fields == null) {
            throw new ResiduaException("no model was saved for the series '" + name + "'");
        }
        return fields;
    }

    private static <T> T reading(String name, Supplier<T> part) {
        try {
            return part.get();
        } catch (ResiduaException e) {
            throw new ResiduaException("cannot load the model of '" + name + "': " + e.getMessage(), e);
        }
    }
}
