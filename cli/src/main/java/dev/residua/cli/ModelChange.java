package dev.residua.cli;

import com.google.common.collect.Lists;
import dev.residua.core.ResiduaException;
import dev.residua.core.exhibit.Layer;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import dev.residua.core.series.Span;
import dev.residua.core.series.TimeSeries;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Stack;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** The options after one --then. They change a model that is already settled, and nothing else is chosen again. */
final class ModelChange {
    private static final ModelSpec EMPTY = ModelSpec.arima(0, 0, 0);

    @Mixin
    ModelOptions model;

    @Option(names = "--drop", paramLabel = "LIST")
    List<String> dropped = new ArrayList<>();

    @Option(names = "--span", paramLabel = "FROM..TO")
    List<String> spans = new ArrayList<>();

    /** Takes the options of a change out of the words after --then, and leaves the others to the command. */
    static final class Collector implements IParameterConsumer {
        @Override
        @SuppressWarnings("JdkObsolete") // Picocli's interface has the Stack.
        public void consumeParameters(Stack<String> words, ArgSpec then, CommandSpec command) {
            ModelChange change = new ModelChange();
            CommandLine parser = new CommandLine(change)
                    .setCommandName(command.qualifiedName())
                    .setOverwrittenOptionsAllowed(true)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setExpandAtFiles(false);
            List<String> own = new ArrayList<>();
            List<String> others = new ArrayList<>();
            while (!words.isEmpty() && !List.of("--then", "--").contains(words.peek())) {
                String word = words.pop();
                boolean isOwn = find(word, parser.getCommandSpec()).isPresent();
                List<String> taker = isOwn ? own : others;
                taker.add(word);
                boolean valueFollows = !word.contains("=")
                        && find(word, isOwn ? parser.getCommandSpec() : command)
                                .filter(option -> option.arity().min() > 0)
                                .isPresent();
                if (valueFollows && !words.isEmpty()) {
                    taker.add(words.pop());
                }
            }
            Lists.reverse(others).forEach(words::push);
            if (own.isEmpty()) {
                throw new ResiduaException("--then must be followed by a change of model, such as --order 1,1,1");
            }
            parser.parseArgs(own.toArray(String[]::new));
            change.spans.forEach(Span::parse);
            then.<List<ModelChange>>getValue().add(change);
        }

        private static Optional<OptionSpec> find(String word, CommandSpec command) {
            String name = word.split("=", 2)[0];
            return Optional.ofNullable(command.optionsMap().get(name))
                    .or(() -> Optional.ofNullable(command.negatedOptionsMap().get(name)));
        }
    }

    /** Returns the options that turn one model into another, without repeating what the two share. */
    static String between(ModelSpec base, ModelSpec target) {
        List<Regressor> gone = without(base.regressors(), target.regressors());
        ModelSpec kept = base;
        for (Regressor regressor : gone) {
            kept = kept.minus(regressor);
        }
        ModelSpec from = kept.withRegressors(List.of());
        ModelSpec to = target.withRegressors(without(target.regressors(), base.regressors()));
        if (target.closures().containsAll(base.closures())) {
            from = from.withClosures(List.of());
            to = to.withClosures(without(target.closures(), base.closures()));
        }
        // A mean that was stated outlasts a change of differences, so it is settled apart from the rest.
        boolean hasMean = base.withDifferences(target.differences(), target.seasonalDifferences())
                .hasMean();
        return Stream.of(
                        EMPTY.withRegressors(gone).toOptionsFrom(EMPTY).replaceFirst("^--regressors", "--drop"),
                        to.withDefaultMean().toOptionsFrom(from.withDefaultMean()),
                        hasMean == target.hasMean() ? "" : target.hasMean() ? "--mean" : "--no-mean")
                .filter(options -> !options.isEmpty())
                .collect(Collectors.joining(" "));
    }

    private static <T> List<T> without(List<T> all, List<T> others) {
        return all.stream().filter(each -> !others.contains(each)).toList();
    }

    TimeSeries cut(TimeSeries series) {
        TimeSeries rest = series;
        for (String span : spans) {
            rest = Span.parse(span).cut(rest);
        }
        return rest;
    }

    /** Without dates, positions count from the start of the span, so a cut would move the terms that are kept. */
    void requirePositionsToStay(ModelSpec kept, TimeSeries series, Engine engine) {
        if (series.timeline().isPresent()
                || cut(series.withValues(Layer.sequence(0, series.length()))).value(0) == 0) {
            return;
        }
        ModelSpec after = model.over(kept, engine.diagnostics().catalog());
        List<String> moved = new ArrayList<>();
        kept.regressors().stream()
                .filter(each ->
                        each.onset(series).isPresent() && after.regressors().contains(each))
                .forEach(each -> moved.add(each.name()));
        kept.closures().stream()
                .filter(each -> each.column().isEmpty() && after.closures().contains(each))
                .forEach(each -> moved.add("closed=" + each));
        if (!kept.variance().dates().isEmpty() && after.variance().equals(kept.variance())) {
            moved.add("variance=" + kept.variance());
        }
        if (!moved.isEmpty()) {
            throw new ResiduaException("the series has no dates, so a --span after --then would move "
                    + String.join(", ", moved) + " to other observations; give --span before --then");
        }
    }

    /** Returns a model without the regressors of --drop. In a batch, only some of the models may have them. */
    ModelSpec dropFrom(ModelSpec base, Engine engine, List<String> notes) {
        TermOptions named = new TermOptions();
        named.regressors = dropped;
        ModelSpec spec = base;
        for (Regressor regressor :
                named.applyTo(EMPTY, engine.diagnostics().catalog()).regressors()) {
            if (base.regressors().contains(regressor)) {
                spec = spec.minus(regressor);
            } else if (engine.inBatch()) {
                notes.add("The model has no regressor " + regressor.name() + " for --drop to take out.");
            } else {
                throw new ResiduaException(
                        "--drop cannot take out " + regressor.name() + ", because the model is " + base);
            }
        }
        return spec;
    }
}
