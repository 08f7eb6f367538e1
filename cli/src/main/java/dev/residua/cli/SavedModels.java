package dev.residua.cli;

import dev.residua.core.Catalog;
import dev.residua.core.ResiduaException;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.Regressor;
import dev.residua.io.ModelFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The models of --load, matched to series by name. One model serves one series whatever its name. */
final class SavedModels {
    private final ModelFile file;
    private final List<Regressor> regressors;
    private final Set<String> used = ConcurrentHashMap.newKeySet();

    SavedModels(Path path, Catalog catalog) throws IOException {
        file = ModelFile.read(path).withProviders(catalog.regressorProviders());
        regressors = findRegressors();
    }

    List<Regressor> regressors() {
        return regressors;
    }

    private List<Regressor> findRegressors() {
        Set<Regressor> all = new LinkedHashSet<>();
        for (String name : file.names()) {
            try {
                all.addAll(SeriesCommand.termsToRead(file.spec(name)));
            } catch (ResiduaException reportedWithItsSeries) {
                Log.failure(reportedWithItsSeries);
            }
        }
        return List.copyOf(all);
    }

    private String nameFor(String series, boolean inBatch) {
        return !inBatch && file.names().size() == 1 ? file.names().iterator().next() : series;
    }

    FittedModel modelFor(String series, boolean inBatch) {
        String name = nameFor(series, inBatch);
        used.add(name);
        return file.model(name);
    }

    /** A series that has stopped arriving must not pass unnoticed. */
    void noteUnused(Console console) {
        List<String> unused =
                file.names().stream().filter(name -> !used.contains(name)).toList();
        if (!unused.isEmpty()) {
            console.note(
                    "no series was read for " + unused.size() + " of the saved models; the first is " + unused.get(0));
        }
    }
}
