package org.tiltmap.core.support;

/** A notice that may fall due at any cell of a map. Once told, telling it again takes no lock. */
public final class OneTimeNotice {
    private final Notices notices;
    private final String text;
    private volatile boolean told;

    public OneTimeNotice(Notices notices, String text) {
        this.notices = notices;
        this.text = text;
    }

    public void tell() {
        if (!told) {
            notices.add(text);
            told = true;
        }
    }
}
