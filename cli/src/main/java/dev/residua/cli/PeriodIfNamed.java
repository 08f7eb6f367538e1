package dev.residua.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Stack;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Keeps an option whose value may be left out from taking the file for it, as in {@code --total sales.csv}. */
final class PeriodIfNamed implements IParameterPreprocessor {
    @Override
    @SuppressWarnings("JdkObsolete") // Picocli's interface has the Stack.
    public boolean preprocess(Stack<String> words, CommandSpec command, ArgSpec option, Map<String, Object> info) {
        boolean isAttached = "=".equals(info.get("separator"));
        if (!isAttached && !words.isEmpty() && !isPeriod(words.peek(), option)) {
            words.push(((OptionSpec) option).fallbackValue());
        }
        return false;
    }

    /** A misspelt period counts too, so that the error lists the right ones. */
    private static boolean isPeriod(String word, ArgSpec option) {
        for (Object known : option.type().getEnumConstants()) {
            if (known.toString().equalsIgnoreCase(word)) {
                return true;
            }
        }
        return word.matches("\\w+") && !Files.exists(Path.of(word));
    }
}
