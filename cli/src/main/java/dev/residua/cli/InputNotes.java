package dev.residua.cli;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;

/** What was skipped or assumed in reading. Standard error gets it, and so does a report that may be read without that. */
final class InputNotes {
    private final Console console;
    private final boolean areReported;
    private final List<String> ofFile = new CopyOnWriteArrayList<>();

    InputNotes(Console console, boolean areReported) {
        this.console = console;
        this.areReported = areReported;
    }

    /** Takes a note that concerns every series of the file. */
    void add(String note) {
        console.note(note);
        ofFile.add(note);
    }

    /** Returns the notes for the report on a series that has these of its own. */
    List<String> forReport(List<String> own) {
        return areReported ? Stream.concat(ofFile.stream(), own.stream()).toList() : List.of();
    }
}
