package dev.residua.benchmarks;

import dev.residua.core.Advice;
import dev.residua.core.Diagnosis;
import dev.residua.core.Diagnostics;
import dev.residua.core.Verdict;
import dev.residua.core.check.Cause;
import dev.residua.core.exhibit.Numbers;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Measures how often the default verdict objects, and how often the first advice names the cause. Prints Markdown. */
public final class VerdictStudy {
    private VerdictStudy() {}

    /** Takes {@code correct}, {@code noise}, {@code six} or {@code other}, the number of series, and a seed. */
    public static void main(String[] args) {
        List<Scenario> scenarios = switch (args[0]) {
            case "correct" -> Scenarios.correct();
            case "noise" -> Scenarios.correctButNotGaussian();
            case "six" -> Scenarios.sixFaults();
            case "other" -> Scenarios.otherFaults();
            default -> throw new IllegalArgumentException("choose correct, noise, six or other");
        };
        int count = Integer.parseInt(args[1]);
        long seed = Long.parseLong(args[2]);
        Diagnostics diagnostics = Diagnostics.discover().withThreads(1);
        System.out.println(
                "| scenario | not `adequate`, % | `inadequate`, % | first advice right, % of those caught | commonest other first advice |");
        System.out.println("|---|--:|--:|--:|---|");
        for (Scenario scenario : scenarios) {
            List<Answer> caught = IntStream.range(0, count)
                    .parallel()
                    .mapToObj(number -> Answer.of(diagnostics.run(scenario.draw(seed, number), scenario.model())))
                    .filter(answer -> answer.level() != Verdict.Level.ADEQUATE)
                    .toList();
            long inadequate = caught.stream()
                    .filter(answer -> answer.level() == Verdict.Level.INADEQUATE)
                    .count();
            System.out.println("| " + scenario.name() + " | " + percent(caught.size(), count) + " | "
                    + percent(inadequate, count) + " | " + advice(scenario, caught) + " |");
        }
    }

    private static String advice(Scenario scenario, List<Answer> caught) {
        if (scenario.causes().isEmpty()) {
            return "|";
        }
        Map<Cause, Long> wrong = caught.stream()
                .map(Answer::firstAdvice)
                .filter(cause -> !scenario.causes().contains(cause))
                .collect(Collectors.groupingBy(cause -> cause, TreeMap::new, Collectors.counting()));
        long right = caught.size()
                - wrong.values().stream().mapToLong(Long::longValue).sum();
        String commonest = wrong.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(entry -> entry.getKey().name().toLowerCase(Locale.ROOT).replace('_', ' ') + " "
                        + percent(entry.getValue(), caught.size()))
                .orElse("");
        return percent(right, caught.size()) + " | " + commonest;
    }

    private static String percent(long part, int whole) {
        return Numbers.fixed(100.0 * part / whole, 1);
    }

    private record Answer(Verdict.Level level, Cause firstAdvice) {
        static Answer of(Diagnosis diagnosis) {
            return new Answer(
                    diagnosis.verdict().level(),
                    diagnosis.advice().stream().map(Advice::cause).findFirst().orElse(Cause.OTHER));
        }
    }
}
