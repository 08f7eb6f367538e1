package dev.residua.cli;

import java.io.IOException;
import picocli.CommandLine.Command;

/** One of the things that {@code residua} does. The annotation gives them all the same style of help. */
@Command(sortOptions = false, abbreviateSynopsis = true, optionListHeading = "%n", footerHeading = "%nExamples:%n")
abstract class Subcommand {
    /** Returns the exit status. */
    abstract int run(Console console) throws IOException;
}
