package dev.residua.report.batch;

import com.google.common.collect.LinkedHashMultiset;
import com.google.common.collect.Multiset;
import dev.residua.core.Advice;
import dev.residua.core.Diagnosis;
import dev.residua.core.exhibit.Summary;
import dev.residua.core.math.Tails;
import dev.residua.report.batch.Shared.Member;
import dev.residua.report.document.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Finds the causes for which more verdicts object than false alarms would explain. Of n correct models, a binomial count
 * has a p-value up to any threshold. One cause can have no more series than that, so causes need no further allowance.
 */
final class SharedCauses {
    /** Divisors of α. The stricter ones find a few clear faults, which a large batch's false alarms would outnumber. */
    private static final int[] STRICTNESS = {1, 5, 50};

    private static final int FEWEST_SERIES = 3;

    private final Map<String, List<Case>> casesByCause = new LinkedHashMap<>();
    private int judged;
    private double alpha;

    void add(Member series, Diagnosis diagnosis) {
        if (diagnosis.verdict().pValue().isEmpty()) {
            return;
        }
        countVerdict(diagnosis.alpha());
        for (Advice advice : diagnosis.advice()) {
            // The verdict's own p-value would lend the strength of the worst fault to the lesser ones.
            advice.explains().stream()
                    .flatMap(id -> diagnosis.check(id).stream())
                    .flatMapToDouble(check -> check.adjustedPValue().stream())
                    .min()
                    .ifPresent(p -> add(
                            advice.causeId(),
                            new Case(series, p, advice.options().orElse(""))));
        }
    }

    /** A summary whose model was checked has the values {@code pValue} and {@code alpha}, and may have a {@code cause}. */
    void add(Member series, Summary summary) {
        Map<String, Object> values = summary.values();
        if (values.get("pValue") instanceof Double p && values.get("alpha") instanceof Double level) {
            countVerdict(level);
            if (values.get("cause") instanceof String cause) {
                add(cause, new Case(series, p, ""));
            }
        }
    }

    private void countVerdict(double level) {
        judged++;
        alpha = Math.max(alpha, level);
    }

    private void add(String cause, Case found) {
        casesByCause.computeIfAbsent(cause, first -> new ArrayList<>()).add(found);
    }

    List<Shared> find() {
        List<Shared> found = new ArrayList<>();
        casesByCause.forEach((cause, cases) -> shared(cause, cases).ifPresent(found::add));
        return found;
    }

    private Optional<Shared> shared(String cause, List<Case> cases) {
        for (int divisor : STRICTNESS) {
            double threshold = alpha / divisor;
            List<Case> clear =
                    cases.stream().filter(each -> each.pValue() <= threshold).toList();
            if (clear.size() >= FEWEST_SERIES
                    && binomialTail(clear.size(), threshold) * STRICTNESS.length <= Shared.FALSE_ALARM_RATE) {
                String text = (clear.size() < cases.size() ? "At least " : "") + clear.size() + " of the " + judged
                        + " series have this fault." + commonAdvice(clear);
                List<Member> members = clear.stream().map(Case::series).toList();
                String label = Words.capitalised(Words.cause(cause));
                return Optional.of(new Shared("cause", cause, label, text, members, judged * threshold));
            }
        }
        return Optional.empty();
    }

    /** Returns the chance of at least {@code count}, by the identity that links the binomial to the F distribution. */
    private double binomialTail(int count, double p) {
        double others = judged - count + 1;
        return Tails.fisher(count * (1 - p) / (others * p), 2 * others, 2.0 * count);
    }

    private static String commonAdvice(List<Case> cases) {
        Multiset<String> options = LinkedHashMultiset.create();
        cases.stream().map(Case::options).filter(each -> !each.isEmpty()).forEach(options::add);
        return options.entrySet().stream()
                .max(Comparator.comparingInt(Multiset.Entry::getCount))
                .filter(most -> 2 * most.getCount() >= cases.size())
                .map(most -> " For " + (most.getCount() == cases.size() ? "all" : most.getCount())
                        + " of them the advice is “" + most.getElement() + "”.")
                .orElse("");
    }

    private record Case(Member series, double pValue, String options) {}
}
