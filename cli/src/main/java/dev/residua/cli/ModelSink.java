package dev.residua.cli;

import dev.residua.core.ResiduaException;
import dev.residua.io.ModelFile;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects the models for --save, and writes them once all is done. A series that got no new model keeps its old one. */
final class ModelSink implements Closeable {
    private final Destination destination;
    private final ModelFile old;
    private final boolean updates;
    private final List<ModelFile> models = new ArrayList<>();
    private final Set<String> withoutModel = new HashSet<>();

    private ModelSink(Destination destination, ModelFile old, boolean updates) {
        this.destination = destination;
        this.old = old;
        this.updates = updates;
    }

    /** With {@code updates}, the models that the file has for other series stay. */
    static ModelSink open(Path path, boolean updates, String input, Console console) throws IOException {
        ModelFile old = ModelFile.of();
        if (Files.isRegularFile(path) && Files.size(path) > 0) {
            try {
                old = ModelFile.read(path);
            } catch (ResiduaException e) {
                throw new ResiduaException(
                        "--save replaces only a file of models; choose another name, as Residua " + e.getMessage(), e);
            }
        }
        return new ModelSink(Destination.file(path, input, console), old, updates);
    }

    void add(String name, @Nullable Outcome outcome) {
        if (outcome == null || outcome.model() == null) {
            withoutModel.add(name);
        } else {
            models.add(ModelFile.of(outcome.model()));
        }
    }

    void commit(Console console) throws IOException {
        if (models.isEmpty()) {
            console.note("no series has a model, so --save wrote nothing");
            return;
        }
        ModelFile fresh = ModelFile.join(models);
        if (fresh.names().size() < models.size()) {
            throw new ResiduaException("two series have the same name, so their models cannot be saved in one file");
        }
        ModelFile kept = old.keeping(name -> updates || withoutModel.contains(name));
        if (!withoutModel.isEmpty()) {
            console.note(withoutModel.size() + " series got no new model; "
                    + kept.keeping(withoutModel::contains).names().size() + " of them keep an earlier one");
        }
        destination.writer().write(ModelFile.join(List.of(kept, fresh)).toJson());
        destination.commit();
    }

    @Override
    public void close() throws IOException {
        destination.close();
    }
}
