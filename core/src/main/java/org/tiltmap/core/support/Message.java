package org.tiltmap.core.support;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An error or a notice: the problem as text, and remedies that refer to settings by {@link Term}. It becomes a string
 * only under a front end's {@link Wording}.
 */
public record Message(List<Part> parts) implements Serializable {
    public static final Message EMPTY = new Message(List.of());

    /** Literal text, or a remedy. */
    public sealed interface Part extends Serializable {}

    private record Literal(String text) implements Part {}

    /** @param otherwise the sentence for a front end that lacks the term; may be empty */
    private record Remedy(String before, Term term, String after, String otherwise) implements Part {
        String in(Wording wording) {
            return (term instanceof Term.ScenarioKey key
                            ? Optional.of(wording.key(key))
                            : wording.setting((Setting) term))
                    .map(name -> before + name + after)
                    .orElse(otherwise);
        }
    }

    public Message {
        parts = List.copyOf(parts);
    }

    public static Message of(String text) {
        return EMPTY.then(text);
    }

    public Message then(String text) {
        return then(new Message(List.of(new Literal(text))));
    }

    public Message then(Message more) {
        return new Message(Stream.concat(parts.stream(), more.parts.stream()).toList());
    }

    /** Adds a sentence around a term. */
    public Message remedy(String before, Term term, String after) {
        return remedy(before, term, after, "");
    }

    /** @param otherwise the sentence for a front end that lacks the term */
    public Message remedy(String before, Term term, String after, String otherwise) {
        return then(new Message(List.of(new Remedy(before, term, after, otherwise))));
    }

    /** The same message with another remedy in place of each that names a setting. */
    public Message replacing(Setting setting, Message replacement) {
        return new Message(parts.stream()
                .flatMap(part -> part instanceof Remedy remedy && remedy.term().equals(setting)
                        ? replacement.parts.stream()
                        : Stream.of(part))
                .toList());
    }

    /** Whether a remedy names a setting, or a scenario key with any value. */
    public boolean refersTo(Term term) {
        return parts.stream()
                .anyMatch(part -> part instanceof Remedy remedy
                        && withoutValue(remedy.term()).equals(withoutValue(term)));
    }

    public String in(Wording wording) {
        StringBuilder text = new StringBuilder();
        for (Part part : parts) {
            if (part instanceof Remedy remedy) {
                String sentence = remedy.in(wording);
                boolean spaced = text.isEmpty() || Character.isWhitespace(text.charAt(text.length() - 1));
                text.append(spaced || sentence.isEmpty() ? "" : " ").append(sentence);
            } else {
                text.append(((Literal) part).text());
            }
        }
        return text.toString();
    }

    /** For logs and tests, with each setting in square brackets. */
    @Override
    public String toString() {
        return in(setting -> Optional.of("[" + Text.word(setting) + "]"));
    }

    private static Term withoutValue(Term term) {
        return term instanceof Term.ScenarioKey key ? new Term.ScenarioKey(key.name(), "") : term;
    }
}
