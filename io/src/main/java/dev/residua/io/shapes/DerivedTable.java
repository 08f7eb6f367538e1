package dev.residua.io.shapes;

import dev.residua.io.dialect.Delimiter;
import dev.residua.io.formats.Table;
import dev.residua.io.layout.ReadOptions;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A table made from another, from which it takes all but its rows. */
abstract class DerivedTable implements Table {
    final Table source;

    DerivedTable(Table source) {
        this.source = source;
    }

    @Override
    public @Nullable Delimiter delimiter() {
        return source.delimiter();
    }

    @Override
    public boolean startsWithHeader() {
        return source.startsWithHeader();
    }

    @Override
    public ReadOptions complete(ReadOptions given) {
        return source.complete(given);
    }

    @Override
    public void noteFindings(Consumer<String> notes) {
        source.noteFindings(notes);
    }
}
