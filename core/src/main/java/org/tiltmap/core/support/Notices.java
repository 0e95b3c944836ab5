package org.tiltmap.core.support;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The guesses and warnings of one run, each told once. Safe to use from several threads. */
public final class Notices {
    private final Set<String> told = new LinkedHashSet<>();
    private final Consumer<String> listener;

    public Notices(Consumer<String> listener) {
        this.listener = listener;
    }

    /** Notices that are only collected. */
    public Notices() {
        this(notice -> {});
    }

    public synchronized void add(String notice) {
        if (told.add(notice)) {
            listener.accept(notice);
        }
    }

    /** A view of the notices that come after this call. */
    public synchronized Supplier<List<String>> fromNowOn() {
        int earlier = told.size();
        return () -> all().stream().skip(earlier).toList();
    }

    public synchronized List<String> all() {
        return List.copyOf(told);
    }
}
