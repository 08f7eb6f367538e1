package dev.residua.report.html;

import com.google.common.base.Joiner;
import com.google.common.collect.Lists;
import dev.residua.report.document.Grid.Cell;
import dev.residua.report.document.Roster;
import dev.residua.report.document.Roster.Member;
import java.util.List;
import java.util.Map;

/** The series of a batch as {@code roster.mustache} reads them. */
final class RosterView {
    private RosterView() {}

    static Map<String, Object> of(Roster roster) {
        return Map.of(
                "guide", roster.guide(),
                "hasPValues", roster.hasPValues(),
                "groups",
                        Lists.transform(
                                roster.groups(),
                                group -> Map.of("badge", HtmlRenderer.badge(group.name()), "size", group.size())),
                "members", Lists.transform(roster.members(), member -> member(member, roster.hasPValues())));
    }

    private static Map<String, Object> member(Member member, boolean hasPValues) {
        List<Cell> numbers = hasPValues ? List.of(member.pValue(), member.falseDiscoveryRate()) : List.of();
        return Map.of(
                "name", member.name(),
                "groups", Joiner.on(' ').join(member.groups()),
                "sketch", HtmlRenderer.ifAny(member.sketch()),
                "badge", HtmlRenderer.badge(member.status()),
                "numbers", Lists.transform(numbers, Cell::text),
                "cause", HtmlRenderer.ifAny(member.cause()),
                "finding", member.finding(),
                "blocks", HtmlRenderer.blocks(member.details()));
    }
}
