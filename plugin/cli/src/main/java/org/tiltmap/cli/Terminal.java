package org.tiltmap.cli;

import java.io.PrintWriter;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.tiltmap.core.pv.array.Mounting;
import org.tiltmap.core.support.Notices;
import org.tiltmap.core.support.Text;
import org.tiltmap.core.support.Wording;
import org.tiltmap.layers.catalogue.Catalogue;
import org.tiltmap.layers.catalogue.Layer;
import org.tiltmap.layers.catalogue.LayerSummary;
import org.tiltmap.layers.support.Progress;

/** Standard output for results; standard error for notices, progress and errors. */
final class Terminal {
    private static final long REDRAW_NANOS = 200_000_000L;
    /** A log gets a line now and then rather than a moving bar. */
    private static final long LOG_NANOS = 5_000_000_000L;

    private static final int BAR = 24;

    final PrintWriter out;
    final PrintWriter err;
    /** Set once it is known which command runs. */
    volatile Wording wording = Wording.STORED;

    /** The command line as it was typed. */
    volatile List<String> arguments = List.of();

    final Notices notices = new Notices(notice -> line("Note: " + notice.in(wording)));
    private final boolean interactive;
    private int drawn;

    Terminal(PrintWriter out, PrintWriter err, boolean interactive) {
        this.out = out;
        this.err = err;
        this.interactive = interactive;
    }

    /** Writes a line to standard error. Control characters in users' text cannot act on the terminal. */
    synchronized void line(String text) {
        if (drawn > 0) {
            err.print("\r" + " ".repeat(drawn) + "\r");
            drawn = 0;
        }
        err.println(withoutControlCharacters(text));
        err.flush();
    }

    /** Whether a text is an argument, or the value in one such as key=value. */
    boolean wasTyped(String text) {
        return arguments.stream().anyMatch(argument -> argument.equals(text) || argument.endsWith("=" + text));
    }

    /** Writes a line that holds users' text to standard output. */
    void result(String text) {
        out.println(withoutControlCharacters(text));
    }

    private static String withoutControlCharacters(String text) {
        return text.replaceAll("[\\p{Cc}&&[^\\n]]", " ");
    }

    /** A bar with the rate and the time left. */
    Progress progress(String things) {
        return new Progress() {
            private long startNanos;
            private long shownNanos;
            private boolean finished;

            @Override
            public void update(long done, long total) {
                long now = System.nanoTime();
                if (startNanos == 0) {
                    startNanos = now;
                    shownNanos = now;
                } else if (!finished
                        && done > 0
                        && (done == total || now - shownNanos > (interactive ? REDRAW_NANOS : LOG_NANOS))) {
                    shownNanos = now;
                    finished = done == total;
                    show(bar(done, total, (now - startNanos) / 1e9, things), finished);
                }
            }
        };
    }

    static String bar(long done, long total, double seconds, String things) {
        int full = (int) (BAR * done / total);
        long left = Math.round(seconds * (total - done) / done);
        String bar = "#".repeat(full) + "-".repeat(BAR - full);
        String time = Text.format("%d:%02d:%02d", left / 3600, left / 60 % 60, left % 60);
        return Text.format("[%s] %3d %%  %,.0f %s/s  %s left", bar, 100 * done / total, done / seconds, things, time);
    }

    void summarise(List<LayerSummary> summaries) {
        // With many layers, only the main ones are listed.
        Set<Layer> headline = new HashSet<>(
                List.of(Catalogue.TILT, Catalogue.CO2, Catalogue.NPV, Catalogue.BREAK_EVEN, Catalogue.BEST));
        Mounting.ALL.forEach(mounting -> headline.add(Catalogue.yieldOf(mounting)));
        List<LayerSummary> chosen = summaries.stream()
                .filter(each -> headline.contains(each.layer()))
                .toList();
        (summaries.size() <= headline.size() || chosen.isEmpty() ? summaries : chosen)
                .forEach(each ->
                        out.println(Text.format("  %-10s %s", each.layer().name(), each.inWords())));
    }

    private synchronized void show(String bar, boolean last) {
        if (last || !interactive) {
            line(bar);
        } else {
            err.print("\r" + bar + " ".repeat(Math.max(0, drawn - bar.length())));
            err.flush();
            drawn = Math.max(drawn, bar.length());
        }
    }
}
