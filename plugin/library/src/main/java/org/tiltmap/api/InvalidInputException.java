package org.tiltmap.api;

import java.nio.file.InvalidPathException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tiltmap.core.support.BadInputException;
import org.tiltmap.core.support.Wording;

/** A file or value that Tiltmap refuses. The message names it and gives the remedy, in the terms of this API. */
public final class InvalidInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    InvalidInputException(@Nullable String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    /** Converts the internal exception, which is not part of the API, to this one. */
    static <T> T guard(Supplier<T> work) {
        return guard(MethodWording.INSTANCE, work);
    }

    static <T> T guard(Wording wording, Supplier<T> work) {
        try {
            return work.get();
        } catch (BadInputException e) {
            throw new InvalidInputException(e.message().in(wording), e);
        } catch (InvalidPathException e) {
            throw new InvalidInputException(e.getMessage(), e);
        }
    }
}
