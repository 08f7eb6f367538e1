package dev.residua.cli;

import picocli.AutoComplete;

/** Prints the completion script for Bash and Zsh, which the build puts in the zip. */
final class Completion {
    private Completion() {}

    public static void main(String[] arguments) {
        System.out.print(AutoComplete.bash("residua", Main.parser("")));
    }
}
