package org.tiltmap.layers.render.html;

import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A piece of a page. Strings enter only as escaped text or attribute values, so users' text stays text. */
public final class Html {
    public static final Html EMPTY = new Html("");

    private final String markup;

    private Html(String markup) {
        this.markup = markup;
    }

    public static Html text(String text) {
        return new Html(escaped(text));
    }

    public static Html paragraph(String text) {
        return paragraph(text(text));
    }

    public static Html paragraph(Html... parts) {
        return element("p", join(parts));
    }

    /** The large paragraph that gives the answer. */
    public static Html lead(Html... parts) {
        return element("p", join(parts), "class", "lead");
    }

    /** Small print. */
    public static Html note(String text) {
        return element("p", text(text), "class", "note");
    }

    public static Html warning(String text) {
        return element("p", text(text), "class", "warning");
    }

    public static Html strong(String text) {
        return element("strong", text(text));
    }

    public static Html subheading(String text) {
        return element("h3", text(text));
    }

    public static Html list(List<String> items) {
        return element(
                "ul", join(items.stream().map(item -> element("li", text(item))).toList()));
    }

    /** A headline figure, for {@link #cards}. */
    public static Html card(String value, String unit, String meaning) {
        Html figure = join(element("b", text(value)), text(" "), element("span", text(unit)));
        return element("div", join(figure, element("small", text(meaning))));
    }

    public static Html cards(List<Html> cards) {
        return element("div", join(cards), "class", "cards");
    }

    /** A picture held in the page itself. */
    public static Html figure(byte[] png, String caption) {
        String source = "data:image/png;base64," + Base64.getEncoder().encodeToString(png);
        Html image = new Html(opening("img", "alt", caption, "src", source));
        return element("figure", join(image, element("figcaption", text(caption))));
    }

    /** Two side by side where there is room, otherwise one under the other. */
    public static Html columns(List<Html> parts) {
        return element("div", join(parts), "class", "columns");
    }

    public static Html join(Html... parts) {
        return join(List.of(parts));
    }

    public static Html join(List<Html> parts) {
        return new Html(parts.stream().map(Html::markup).collect(Collectors.joining()));
    }

    /** @param attributes alternating names and values */
    static Html element(String tag, Html content, String... attributes) {
        return new Html(opening(tag, attributes) + content.markup + "</" + tag + ">");
    }

    String markup() {
        return markup;
    }

    private static String opening(String tag, String... attributes) {
        StringBuilder out = new StringBuilder("<").append(tag);
        for (int i = 0; i < attributes.length; i += 2) {
            out.append(" " + attributes[i] + "=\"" + escaped(attributes[i + 1]) + "\"");
        }
        return out.append('>').toString();
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** Several warnings in one box. */
    public static Html warnings(List<String> texts) {
        return element("div", list(texts), "class", "warning");
    }

    /** Folded away on a screen, and left out in print. */
    public static Html folded(String title, Html content) {
        return element("details", join(element("summary", text(title)), content));
    }

    /**
     * A search box that shows the facts of one entry. It searches each entry's name and first fact.
     *
     * @param entries each a name, and then its facts in the order of the labels. Empty and missing facts are not shown
     */
    public static Html lookup(String prompt, List<String> labels, List<List<String>> entries) {
        // In attributes they are escaped like any other text. Tabs and line breaks separate them.
        Function<List<String>, String> line = texts ->
                texts.stream().map(each -> each.replaceAll("\\p{Cntrl}", " ")).collect(Collectors.joining("\t"));
        Html box = element(
                "label", join(text(prompt + " "), new Html(opening("input", "type", "search", "autocomplete", "off"))));
        return element(
                "div",
                join(
                        box,
                        element("noscript", text("The search needs JavaScript.")),
                        element("div", EMPTY, "aria-live", "polite")),
                "class",
                "lookup",
                "data-labels",
                line.apply(labels),
                "data-entries",
                entries.stream().map(line).collect(Collectors.joining("\n")));
    }

    /** A box of labelled facts, which is not split between pages. */
    public static Html sheet(String title, Map<String, String> facts) {
        List<Html> rows = new ArrayList<>();
        facts.forEach((name, value) -> rows.add(join(element("dt", text(name)), element("dd", text(value)))));
        return element("div", join(subheading(title), element("dl", join(rows))), "class", "sheet");
    }
}
