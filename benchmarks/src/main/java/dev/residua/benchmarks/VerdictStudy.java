package dev.residua.benchmarks;

import dev.residua.core.Advice;
import dev.residua.core.Diagnosis;
import dev.residua.core.Diagnostics;
import dev.residua.core.Verdict;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.series.Residuals;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Measures how often the default verdict objects, and how often the first advice names the cause. Prints Markdown. */
public final class VerdictStudy {
    private VerdictStudy() {}

    /** Takes a group of scenarios, the number of series, a seed, and optionally a fixed number of replicates. */
    public static void main(String[] args) {
        List<Scenario> scenarios = switch (args[0]) {
            case "correct" -> Scenarios.correct();
            case "noise" -> Scenarios.correctButNotGaussian();
            case "six" -> Scenarios.sixFaults();
            case "other" -> Scenarios.otherFaults();
            case "inputs" -> Scenarios.otherInputs();
            case "structure" -> StructureScenarios.tuning();
            case "six-held-out" -> Scenarios.sixHeldOut();
            case "structure-held-out" -> StructureScenarios.heldOut();
            default ->
                throw new IllegalArgumentException(
                        "choose correct, noise, six, other, inputs, structure, six-held-out or structure-held-out");
        };
        int count = Integer.parseInt(args[1]);
        long seed = Long.parseLong(args[2]);
        Diagnostics byDefault = Diagnostics.discover().withThreads(1);
        Diagnostics diagnostics = args.length > 3 ? byDefault.withReplicates(Integer.parseInt(args[3])) : byDefault;
        System.out.println(
                "| scenario | its own check alone, % | not `adequate`, % | `inadequate`, % | first advice right, % of those caught | commonest other first advice |");
        System.out.println("|---|--:|--:|--:|--:|---|");
        List<Answer> all = new ArrayList<>();
        for (Scenario scenario : scenarios) {
            List<Answer> answers = IntStream.range(0, count)
                    .parallel()
                    .mapToObj(number -> scenario.draw(seed, number))
                    .map(series -> scenario.isResiduals()
                            ? diagnostics.run(Residuals.of(series))
                            : diagnostics.run(series, scenario.model()))
                    .map(diagnosis -> Answer.of(scenario, diagnosis))
                    .toList();
            print(scenario.name(), answers);
            all.addAll(answers);
        }
        print("all", all);
    }

    private static void print(String name, List<Answer> answers) {
        List<Answer> caught = answers.stream()
                .filter(answer -> answer.level() != Verdict.Level.ADEQUATE)
                .toList();
        Scenario scenario = answers.get(0).scenario();
        System.out.println("| " + name + " | "
                + (scenario.directed().isEmpty() ? "" : percent(answers, Answer::isSeenByItsCheck)) + " | "
                + percent(answers, answer -> answer.level() != Verdict.Level.ADEQUATE) + " | "
                + percent(answers, answer -> answer.level() == Verdict.Level.INADEQUATE) + " | "
                + (scenario.cause().isEmpty() ? "|" : advice(caught)) + " |");
    }

    private static String advice(List<Answer> caught) {
        Map<String, Long> wrong = caught.stream()
                .filter(answer -> !answer.isRight())
                .collect(Collectors.groupingBy(Answer::firstAdvice, TreeMap::new, Collectors.counting()));
        String commonest = wrong.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(entry -> entry.getKey() + " " + Numbers.fixed(100.0 * entry.getValue() / caught.size(), 1))
                .orElse("");
        return percent(caught, Answer::isRight) + " | " + commonest;
    }

    private static String percent(List<Answer> answers, Predicate<Answer> counts) {
        return Numbers.fixed(100.0 * answers.stream().filter(counts).count() / answers.size(), 1);
    }

    private record Answer(Scenario scenario, Verdict.Level level, String firstAdvice, boolean isSeenByItsCheck) {
        static Answer of(Scenario scenario, Diagnosis diagnosis) {
            return new Answer(
                    scenario,
                    diagnosis.verdict().level(),
                    diagnosis.advice().stream().map(Advice::causeId).findFirst().orElse("none"),
                    diagnosis
                            .check(scenario.directed())
                            .filter(check -> check.pValue().orElse(1) <= diagnosis.alpha())
                            .isPresent());
        }

        boolean isRight() {
            return firstAdvice.equals(scenario.cause());
        }
    }
}
