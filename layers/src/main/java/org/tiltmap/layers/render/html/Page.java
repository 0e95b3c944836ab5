package org.tiltmap.layers.render.html;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** One HTML file that needs no network, fits a phone and prints. */
public final class Page {
    private final String title;
    private final String subtitle;
    private final List<Html> sections = new ArrayList<>();

    public Page(String title, String subtitle) {
        this.title = title;
        this.subtitle = subtitle;
    }

    public Page section(String heading, Html... content) {
        return section(heading, List.of(content));
    }

    public Page section(String heading, List<Html> content) {
        sections.add(Html.element("section", Html.join(Html.element("h2", Html.text(heading)), Html.join(content))));
        return this;
    }

    /** The whole file, to be written as UTF-8. */
    public String html() {
        Html header = Html.element("header", Html.join(Html.element("h1", Html.text(title)), Html.paragraph(subtitle)));
        return String.join(
                "\n",
                "<!DOCTYPE html>",
                "<html lang=\"en\"><head><meta charset=\"utf-8\">",
                "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">",
                "<meta name=\"generator\" content=\"Tiltmap\">",
                Html.element("title", Html.text(title)).markup(),
                "<style>" + resource("page.css") + "</style></head><body>",
                header.markup(),
                Html.element("main", Html.join(sections)).markup(),
                "<script>" + resource("sort.js") + resource("lookup.js") + "</script></body></html>",
                "");
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
