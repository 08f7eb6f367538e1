package dev.residua.report.outline;

import dev.residua.core.Advice;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.Span;
import dev.residua.report.document.Block;
import dev.residua.report.document.Block.Options;
import dev.residua.report.document.Block.Paragraph;
import dev.residua.report.document.Document.Section;
import dev.residua.report.document.Printable;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * What the program that made a result can tell its reader beside the result itself.
 *
 * @param reasons how the model was chosen
 * @param nextStep a sentence and a command that follow from the result, or nothing
 * @param fullOption the option that gives the full report, or empty text
 */
public record Guidance(
        BiFunction<ModelSpec, Optional<Span>, Optional<String>> commands,
        List<String> reasons,
        Optional<NextStep> nextStep,
        String fullOption) {
    public static final Guidance NONE =
            new Guidance((model, span) -> Optional.empty(), List.of(), Optional.empty(), "");

    /** A command, and the sentence that leads up to it. */
    public record NextStep(String purpose, String command) {}

    public Optional<String> commandFor(ModelSpec model) {
        return commands.apply(model, Optional.empty()).filter(Guidance::canBeShown);
    }

    public Optional<String> commandFor(Advice advice) {
        return advice.options()
                .flatMap(options -> advice.model())
                .flatMap(model -> commands.apply(model, advice.span()))
                .filter(Guidance::canBeShown);
    }

    /** Returns the command that follows the advice or, without one, the options that do. */
    List<Block> toPaste(Advice advice) {
        return commandFor(advice).or(advice::options).<Block>map(Options::new).stream()
                .toList();
    }

    public Section nextStepSection() {
        return new Section(
                "What to do",
                nextStep.filter(step -> canBeShown(step.command()))
                        .map(step -> List.<Block>of(Paragraph.of(step.purpose()), new Options(step.command())))
                        .orElse(List.of()));
    }

    /** Returns a sentence that points to something that a brief report left out. */
    public String inFull(String omitted) {
        return (fullOption.isEmpty() ? "The full report" : fullOption) + " shows " + omitted + ".";
    }

    /** Returns the same as the last line of a report, where there is room to say what to do with the option. */
    public Paragraph lastLine(String omitted) {
        return Paragraph.aside(
                fullOption.isEmpty() ? inFull(omitted) : "Add " + fullOption + " to see " + omitted + ".");
    }

    public Section reasonsSection() {
        return new Section(
                        "How the model was chosen",
                        reasons.stream().<Block>map(Paragraph::of).toList())
                .behindFold();
    }

    /** A control character in a name is shown as its code, and the command would then name something else. */
    private static boolean canBeShown(String command) {
        return Printable.of(command).equals(command);
    }
}
