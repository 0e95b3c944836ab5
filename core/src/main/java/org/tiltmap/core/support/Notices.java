package org.tiltmap.core.support;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The guesses and warnings of one run, each reported once. Safe to use from several threads. */
public final class Notices {
    /** By their stored text, so that one read back from a finished tile is not reported again. */
    private final Map<String, Message> reported = new LinkedHashMap<>();

    private final Consumer<Message> listener;

    public Notices(Consumer<Message> listener) {
        this.listener = listener;
    }

    /** Notices that are only collected. */
    public Notices() {
        this(notice -> {});
    }

    public void add(String notice) {
        add(Message.of(notice));
    }

    public synchronized void add(Message notice) {
        if (reported.putIfAbsent(notice.in(Wording.STORED), notice) == null) {
            listener.accept(notice);
        }
    }

    /** A view of the notices that come after this call, as they are stored. */
    public synchronized Supplier<List<String>> fromNowOn() {
        int earlier = reported.size();
        return () -> all().stream().skip(earlier).toList();
    }

    /** As run.json and reports keep them. */
    public synchronized List<String> all() {
        return List.copyOf(reported.keySet());
    }

    public synchronized List<Message> messages() {
        return List.copyOf(reported.values());
    }

    public List<String> in(Wording wording) {
        return messages().stream().map(notice -> notice.in(wording)).toList();
    }
}
