package dev.residua.report.outline;

import dev.residua.core.Diagnosis;
import dev.residua.core.Verdict;
import dev.residua.core.check.Measure;
import dev.residua.core.model.FittedModel;
import dev.residua.report.document.Block;
import dev.residua.report.document.Block.Paragraph;
import dev.residua.report.document.Detail;
import dev.residua.report.document.Document.Section;
import dev.residua.report.effects.Effect;
import dev.residua.report.effects.Effect.Standing;
import dev.residua.report.effects.Effect.Topic;
import dev.residua.report.effects.Effects;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The section "What the model says", and the choice of the effects that a short one has room for. */
public final class EffectsOutline {
    private static final String TITLE = "What the model says";
    private static final int MOST_LINES = 12;
    private static final int LEAST_LINES_OF_EFFECTS = 7;

    /** What a terminal leaves of a line after the indent. */
    private static final int WIDTH = 78;

    private EffectsOutline() {}

    static List<Section> of(Diagnosis diagnosis, Detail detail, Guidance guidance) {
        return diagnosis
                .model()
                .map(model -> of(model, doubts(diagnosis), detail, guidance))
                .orElse(List.of());
    }

    /** Returns every effect behind a fold, for a report whose subject is something else, such as forecasts. */
    public static Section aside(FittedModel model) {
        Effects effects = Effects.of(model);
        return section(TITLE, effects.all(), effects.notes()).behindFold();
    }

    private static List<String> doubts(Diagnosis diagnosis) {
        if (diagnosis.checks().stream()
                .anyMatch(check -> check.result().measure(Measure.CAVEAT).isPresent())) {
            return List.of("A check doubts these figures: see the warning above.");
        }
        Verdict verdict = diagnosis.verdict();
        return verdict.level() == Verdict.Level.INADEQUATE && verdict.isMaterial()
                ? List.of("The model is inadequate, so these figures are rough.")
                : List.of();
    }

    private static List<Section> of(FittedModel model, List<String> doubts, Detail detail, Guidance guidance) {
        Effects effects = Effects.of(model);
        List<Effect> all = effects.all();
        List<String> notes = new ArrayList<>(all.isEmpty() ? List.of() : doubts);
        notes.addAll(effects.notes());
        if (detail == Detail.FULL) {
            return List.of(section(TITLE, all, notes));
        }
        int linesOfNotes = lines(String.join(" ", notes) + " " + guidance.inFull(all.size() + " more"));
        List<Effect> shown = foremost(all, Math.max(LEAST_LINES_OF_EFFECTS, MOST_LINES - linesOfNotes));
        List<Effect> rest =
                all.stream().filter(effect -> !shown.contains(effect)).toList();
        if (detail == Detail.PAGE) {
            return List.of(
                    section(TITLE, shown, notes),
                    section("More effects", rest, List.of()).behindFold());
        }
        if (!rest.isEmpty()) {
            notes.add(guidance.inFull(rest.size() + " more"));
        }
        return List.of(section(TITLE, shown, notes));
    }

    /** The topics take turns, so that many outliers or holidays cannot crowd out the seasons or a regressor. */
    private static List<Effect> foremost(List<Effect> all, int room) {
        Map<Topic, Integer> taken = new EnumMap<>(Topic.class);
        List<Turn> turns = new ArrayList<>();
        for (Effect effect : all) {
            if (effect.standing() != Standing.DETAIL) {
                int earlier = taken.merge(effect.topic(), 1, Integer::sum) - 1;
                // A cycle's highest and lowest part take one turn together.
                turns.add(new Turn(effect, effect.topic() == Topic.CYCLE ? earlier / 2 : earlier));
            }
        }
        turns.sort(Comparator.comparing(Turn::canWait).thenComparingInt(Turn::round));
        List<Effect> chosen = new ArrayList<>();
        int left = room;
        for (Turn turn : turns) {
            left -= lines(turn.effect().sentence());
            if (left < 0 && !chosen.isEmpty()) {
                break;
            }
            chosen.add(turn.effect());
        }
        return all.stream().filter(chosen::contains).toList();
    }

    private static int lines(String text) {
        int lines = 1;
        int used = -1;
        for (String word : text.split(" ", -1)) {
            used += word.length() + 1;
            if (used > WIDTH) {
                lines++;
                used = word.length();
            }
        }
        return lines;
    }

    private static Section section(String title, List<Effect> effects, List<String> notes) {
        Stream<Block> sentences = effects.stream().map(effect -> Paragraph.of(effect.sentence()));
        Stream<Block> aside = notes.isEmpty() ? Stream.empty() : Stream.of(Paragraph.aside(String.join(" ", notes)));
        return new Section(title, Stream.concat(sentences, aside).toList());
    }

    private record Turn(Effect effect, int round) {
        /** That the user's own regressor has no clear effect is news, but that some holiday has none is not. */
        boolean canWait() {
            return effect.standing() == Standing.UNCLEAR && effect.topic() != Topic.REGRESSOR;
        }
    }
}
