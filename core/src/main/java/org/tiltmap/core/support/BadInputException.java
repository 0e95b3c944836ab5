package org.tiltmap.core.support;

import org.jspecify.annotations.Nullable;

/** An error that the user can fix. Front ends show {@link #message}; {@link #getMessage} is for logs. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 2L;

    private final Message message;

    public BadInputException(String text) {
        this(Message.of(text), null);
    }

    public BadInputException(String text, Throwable cause) {
        this(Message.of(text), cause);
    }

    public BadInputException(Message message) {
        this(message, null);
    }

    public BadInputException(Message message, @Nullable Throwable cause) {
        super(message.toString(), cause);
        this.message = message;
    }

    /** Names the file, row and value, and says what to do. */
    public Message message() {
        return message;
    }

    /** The same error, after text that says where it arose. */
    public BadInputException withContext(String context) {
        return new BadInputException(Message.of(context).then(message), this);
    }
}
