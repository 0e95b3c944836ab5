package org.tiltmap.core.support;

/** A notice that may arise at any cell of a map. Once it is reported, reporting it again takes no lock. */
public final class OneTimeNotice {
    private final Notices notices;
    private final Message message;
    private volatile boolean reported;

    public OneTimeNotice(Notices notices, String text) {
        this(notices, Message.of(text));
    }

    public OneTimeNotice(Notices notices, Message message) {
        this.notices = notices;
        this.message = message;
    }

    public void report() {
        if (!reported) {
            notices.add(message);
            reported = true;
        }
    }
}
