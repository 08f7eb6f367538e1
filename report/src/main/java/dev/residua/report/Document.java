package dev.residua.report;

import java.util.List;

/** What a report says, in order and with nothing on how it looks. All its strings are raw text. */
record Document(String title, String subtitle, Banner banner, List<Section> sections) {
    Document {
        sections =
                sections.stream().filter(section -> !section.blocks().isEmpty()).toList();
    }

    /** The answer: a word or two, what they mean, and the evidence. */
    record Banner(Badge badge, String text, String evidence) {}

    /** Blocks under a title, which may be empty. */
    record Section(String title, List<Block> blocks) {}
}
