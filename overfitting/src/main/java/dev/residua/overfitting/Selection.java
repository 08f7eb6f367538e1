package dev.residua.overfitting;

import dev.residua.core.Rivals;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.exhibit.Summary;
import dev.residua.core.exhibit.Table;
import dev.residua.core.model.Comparability;
import dev.residua.core.model.FittedModel;
import dev.residua.overfitting.search.IdentificationPlots;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What an {@link OrderSearch} found. Immutable.
 *
 * @since 1.0
 */
public final class Selection {
    private final Candidate best;
    private final List<Candidate> candidates;

    private final List<String> notes;

    Selection(List<Rivals.Entry> entries, List<String> searchNotes) {
        List<Candidate> ranked = entries.stream().map(Candidate::new).toList();
        best = ranked.get(0);
        candidates = ranked.stream()
                .sorted(Comparator.comparingDouble(Candidate::aicc))
                .toList();

        notes = Stream.concat(searchNotes.stream(), remarks().stream()).toList();
    }

    /** Returns the chosen model: that of the lowest AICC, but a doubtful fit must lead by 10. */
    public FittedModel best() {
        return best.model().orElseThrow();
    }

    /** Returns every model that was tried, by rising AICC, with the failures last. */
    public List<Candidate> candidates() {
        return candidates;
    }

    /** Returns how the transform and differences were chosen, and whatever qualifies the choice of orders. */
    public List<String> notes() {
        return notes;
    }

    /**
     * Returns the search for a renderer. Its kind is {@code selection}, and its table has a row a candidate. Its charts are
     * the ACF and PACF of the series and of its differences.
     */
    public Summary toSummary() {
        Summary.Builder summary = Summary.builder("selection", "Order search", best().series())
                .conclusion(toString())
                .model(best())
                .value("selected", best.spec())
                .value("options", best.spec().toOptions())
                .value("tried", candidates.size())
                .value(
                        "failed",
                        candidates.stream()
                                .filter(each -> each.model().isEmpty())
                                .count())
                .table(table());
        IdentificationPlots.of(best()).forEach(summary::chart);
        notes.forEach(summary::note);
        return summary.build();
    }

    /** Returns one sentence that names the chosen model. */
    @Override
    public String toString() {
        return "Selected " + best.spec() + " by AICC (" + Numbers.fixed(best.aicc(), 1) + ") among " + candidates.size()
                + (candidates.size() == 1 ? " model." : " models.");
    }

    private List<String> remarks() {
        List<String> remarks = new ArrayList<>();
        Candidate lowest = candidates.get(0);
        if (!lowest.equals(best)) {
            remarks.add(lowest.spec() + " has an AICC lower by " + Numbers.fixed(best.aicc() - lowest.aicc(), 1)
                    + " but was passed over: " + lowest.problem().orElse("it ties") + ".");
        }
        best.problem()
                .ifPresent(problem -> remarks.add("The selected fit is doubtful (" + problem
                        + "), but every sound fit has an AICC that is at least 10 higher."));
        if (best.problem().isEmpty() && best().isOnBoundary()) {
            remarks.add("The selected model has a root at 1, so other differences may suit the series better.");
        }
        candidates.stream()
                .filter(each -> each.problem().isEmpty() && each.aicc() - best.aicc() < Comparability.CLEAR_DIFFERENCE)
                .flatMap(each -> each.model().stream())
                .filter(model -> model.parameterCount() < best().parameterCount())
                .min(Comparator.comparingInt(FittedModel::parameterCount))
                .ifPresent(simpler -> remarks.add("There is no clear preference over " + simpler.spec()
                        + ", which is simpler and within 2 of its AICC."));
        return remarks;
    }

    private Table table() {
        Table.Builder table = Table.builder("candidates", "Candidates")
                .guide("Smaller is better, and a difference under 2 is no clear preference.")
                .column("model", "Model")
                .column("parameters", "k")
                .column("logLikelihood", "log L")
                .column("aicc", "AICC")
                .column("aiccDifference", "ΔAICC")
                .column("bic", "BIC")
                .column("status", "Status")
                .column("problem", "Problem");
        for (Candidate candidate : candidates) {
            Optional<FittedModel> model = candidate.model();
            table.row(
                    candidate.spec(),
                    model.map(FittedModel::parameterCount),
                    model.map(FittedModel::logLikelihood),
                    candidate.aicc(),
                    candidate.aicc() - best.aicc(),
                    model.map(fit -> fit.criteria().bic()),
                    status(candidate),
                    candidate.problem());
        }
        return table.build();
    }

    private String status(Candidate candidate) {
        if (candidate.equals(best)) {
            return "selected";
        }
        return candidate.model().isEmpty() ? "failed" : candidate.problem().isPresent() ? "doubtful" : "fitted";
    }
}
