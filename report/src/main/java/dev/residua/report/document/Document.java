package dev.residua.report.document;

import java.util.List;

/** What a report says, in order and with nothing on how it looks. All its strings are raw text. */
public record Document(String title, String subtitle, Banner banner, List<Section> sections) {
    public Document {
        sections =
                sections.stream().filter(section -> !section.blocks().isEmpty()).toList();
    }

    /** The answer: a word or two, what they mean, and the evidence. */
    public record Banner(Badge badge, String text, String evidence) {}

    /**
     * Blocks under a title, which may be empty.
     *
     * @param folded whether a page shows only the title until the reader opens it. Text and Markdown print it all the same.
     */
    public record Section(String title, List<Block> blocks, boolean folded) {
        public Section(String title, List<Block> blocks) {
            this(title, blocks, false);
        }

        /** Returns this section behind a fold, for which it needs a title. */
        public Section behindFold() {
            return new Section(title, blocks, true);
        }
    }
}
